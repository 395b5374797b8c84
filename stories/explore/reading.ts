import { html, nothing, type TemplateResult } from 'lit';
import { attributeOf, Schema, type DataShape, type Hint, type Reading } from '../../packages/core/src/index.js';
import type { HierarchyNode } from '../../src/index.js';

const SHAPES: Record<DataShape, string> = {
  nested: 'objects that hold their children',
  parents: 'rows that name their parent',
  codes: 'rows with outline numbers',
  depths: 'rows with a level',
  paths: 'paths',
  groups: 'rows in groups',
  links: 'nodes and links',
  list: 'a flat list',
  saved: 'a saved chart',
};

export const toAttributes = (options: object): Record<string, string> =>
  Object.fromEntries(Object.entries(options).map(([name, value]) => [attributeOf(name), String(value)]));

/** The fields of the data that hold a word or a number. */
export function columnsOf(root: HierarchyNode): string[] {
  const nodes = [root];
  // Down one branch and across each family, which meets both groups and leaves however large the tree.
  for (let node = root; node && nodes.length < 2000; node = node.children[0])
    nodes.push(...node.children.slice(0, 200));
  const { names, sample } = new Schema(nodes.map(({ datum }) => datum));
  return names.filter((name) => sample.some((datum) => datum[name] != null && typeof datum[name] !== 'object'));
}

/** How a file was understood, with a button for each other way to read it. */
export function renderReading(name: string, reading: Reading | null, follow: (hint: Hint) => void): TemplateResult {
  if (!reading) return html`<p><b>${name}</b></p>`;
  const { format, shape, fields, inferred, hints } = reading;
  const found = inferred.map(attributeOf);
  return html`<p class="reading">
      <span><b>${name}</b> was read as ${format}: ${shape ? SHAPES[shape] : 'no hierarchy was found'}.</span>
      ${Object.entries(toAttributes(fields)).map(
        ([attribute, value]) =>
          html`<span><code>${attribute}="${value}"</code>${found.includes(attribute) ? ' (found)' : ''}</span> `,
      )}
    </p>
    ${
      hints.length
        ? html`<div class="row hints" role="group" aria-label="Other readings">
            ${hints.map((hint) => html`<button @click=${() => follow(hint)}>${hint.message}</button>`)}
          </div>`
        : nothing
    }`;
}
