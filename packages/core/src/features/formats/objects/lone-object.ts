import { isJit } from '../../../data/jit.js';
import { DEFAULT_NAMES, namesStructure, NAMING } from '../../../data/options.js';
import { listOf } from '../../../data/problems.js';
import { isDatum, Schema } from '../../../data/schema.js';
import type { Tree } from '../../../model/tree.js';
import { childrenGetter } from '../../../read/named-fields.js';
import { readNested } from '../../../read/nested.js';
import type { Task } from '../../../task.js';
import { CHANCE, DECLARED, type Candidate } from '../candidate.js';
import { childrenCandidates } from '../infer/children.js';
import type { Offer, Reader } from '../reader.js';
import { isListOfObjects } from './converter.js';
import { isNode, isRecord } from './keyed.js';

/** One object: a root, with its children under any name or with none, or else a table of one row. */
export const loneObject: Reader = ({ value, builder }) => {
  if (!isDatum(value)) return [];
  const { options, mayInfer, log } = builder;
  const schema = new Schema([value]);
  const asRoot = (candidate: Candidate): Offer => ({ ...candidate, read: () => readNested(builder, [value], false) });
  if (childrenGetter(builder, schema)(value) !== undefined) return [asRoot({ kind: 'nested', evidence: DECLARED })];

  const lists = schema.names.filter((name) => isListOfObjects(value[name]) && !(name === 'data' && isJit([value])));
  // JSON Lines with one line look like one object.
  const isLink = schema.has(DEFAULT_NAMES.source) && schema.has(DEFAULT_NAMES.target);
  const isRow = namesStructure(options) || isLink || (schema.has(DEFAULT_NAMES.path) && !schema.has(NAMING));
  const rows = schema.names.length ? [value] : [];
  if (!rows.length || (isRow && !lists.length))
    return [{ kind: 'format', evidence: { chance: CHANCE.even }, read: () => ({ value: rows }) }];

  const guesses = mayInfer && !options.childrenField ? childrenCandidates([value], options).map(asRoot) : [];
  // Without a cell of its own, the object may as well be keyed by name.
  if (!isRecord(value)) for (const { evidence } of guesses) evidence.chance ||= CHANCE.even;
  function* readAlone(): Task<Tree> {
    const missing = lists.length > 0 && schema.missing('children-field', options.childrenField);
    if (missing) log.warn('unknown-field', `${missing} Its children may be in ${listOf(lists)}.`);
    return yield* readNested(builder, [value], false);
  }
  return options.labelField || isNode(value, options)
    ? [...guesses, { kind: 'list', evidence: { chance: CHANCE.some }, read: readAlone }]
    : guesses;
};
