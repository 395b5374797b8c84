import { attributeOf, NO_NODE, unknownField, unknownId, type Tree } from '@hierarchy-elements/core';
import { fstatSync, statSync } from 'node:fs';
import { UsageError, type Request } from './request.js';

const STANDARD_INPUT = 0;

/** The options that name a field which the reader does not look at. */
const DRAWN_FIELD = /^(?:class|edgeClass|edgeLabel|image|subtitle|assistant|level|crossLink|partner)Field$/;

/** Refuses an output that is the input or the baseline under any name, or the file on standard input. */
export function checkOutput({ input, output, attributes }: Request): void {
  const target = output && statSync(output, { bigint: true, throwIfNoEntry: false });
  if (!target) return;
  const source = input ? statSync(input, { bigint: true }) : fstatSync(STANDARD_INPUT, { bigint: true });
  const baseline = attributes['baseline-src'] ? statSync(attributes['baseline-src'], { bigint: true }) : undefined;
  for (const [name, file] of Object.entries({ input: source, baseline }))
    if (target.isFile() && target.dev === file?.dev && target.ino === file.ino)
      throw new UsageError(`The output would overwrite the ${name}.`);
}

function idsIn(name: string, value: unknown): unknown[] {
  if (name === 'crossLinks')
    return (value as Record<string, unknown>[]).flatMap((link) => [link?.source, link?.target]);
  return ['rootId', 'selected', 'expanded'].includes(name) ? [value].flat() : [];
}

/** Refuses an option that names a field or a node which the data does not have. An element would only warn. */
export function checkNames(tree: Tree, options: Request['options']): void {
  // Nodes that a page loads later may have them.
  if (options.nodeSrc) return;
  for (const [name, value] of Object.entries(options)) {
    const id = idsIn(name, value)
      .map(String)
      .find((each) => tree.ids.find(each) === NO_NODE);
    if (id !== undefined) throw new UsageError(unknownId(id, `, which --${attributeOf(name)} names`).message);
    const problem = DRAWN_FIELD.test(name) && unknownField(tree, name, String(value));
    if (problem) throw new UsageError(problem.message);
  }
}
