import type { Datum, ReadContext, ReadOptions } from '../../../data/options.js';
import { toDatum } from '../../../data/packed-rows.js';
import type { Records } from '../../../data/records.js';
import { isDatum } from '../../../data/schema.js';
import { checkNodes } from '../../../read/limits.js';
import { CHANCE, DECLARED, type Evidence } from '../candidate.js';
import type { Reader } from '../reader.js';

/** Turns what some tool holds or writes into one of the plain shapes. Undefined if the value is something else. */
export type Converter = (value: unknown, options: ReadContext) => Records | undefined;

const readerOf =
  (evidence: Evidence) =>
  (convert: Converter): Reader =>
  ({ value, text, builder: { options, records } }) => {
    const converted = text || records.columns ? undefined : convert(value, options);
    return converted ? [{ kind: 'format', evidence, read: () => converted }] : [];
  };

/** A reader for objects that have the marks of one tool. */
export const ofTool = readerOf(DECLARED);
/** A reader for objects that have a certain form, which others may have by chance. */
export const ofForm = readerOf({ chance: CHANCE.some });

export const isListOfObjects = (value: unknown): value is Datum[] => Array.isArray(value) && isDatum(value[0]);

/** Rows from a header and lists of cells. */
export function tableOf(header: readonly unknown[], rows: readonly (readonly unknown[])[]): Records {
  const columns = header.map((name) => String(name ?? '').trim());
  return { value: rows.map((cells) => toDatum(columns, cells)), columns };
}

/** Copies a tree without recursion. `copy` gives a node's own fields, and its children as they are in the source. */
export function copyTree<Source>(
  roots: Source[],
  options: ReadOptions,
  copy: (source: Source) => [fields: Datum, children?: Source[]],
): Datum[] {
  const result: Datum[] = [];
  const pending: [sources: Source[], copies: Datum[]][] = [[roots, result]];
  let count = 0;
  while (pending.length) {
    const [sources, copies] = pending.pop()!;
    // This also ends the copying of an object that contains itself.
    count += sources.length;
    checkNodes(count, options);
    for (const source of sources) {
      const [fields, children] = copy(source);
      copies.push(fields);
      if (!children?.length) continue;
      fields.children = [];
      pending.push([children, fields.children]);
    }
  }
  return result;
}
