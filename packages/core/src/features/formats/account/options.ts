import { isSet, shapeOptionsIn } from '../../../data/options.js';
import { attributeOf } from '../../../data/problems.js';
import type { DataShape } from '../../../data/reading.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';

const SHAPE_WORDS: Partial<Record<DataShape, string>> = {
  nested: 'it is nested objects',
  links: 'it is nodes and links',
};

/** Warns of the options for the structure that the page has set, and that the reading does not go by. */
export function checkOptions({ notes, log }: TreeBuilder): void {
  const { fields, shape } = notes.reading;
  const names = [...shapeOptionsIn(notes.given), 'childrenField', 'idField'] as const;
  const [first] = names.filter((name) => name in fields && isSet(notes.given[name]) && name !== 'idField');
  const cause = first ? `${attributeOf(first)} goes first` : (SHAPE_WORDS[shape!] ?? 'it has another structure');
  for (const name of names.filter((each) => isSet(notes.given[each]) && !(each in fields)))
    log.warn('invalid-option', `${attributeOf(name)} was not used for this data, since ${cause}.`);
}
