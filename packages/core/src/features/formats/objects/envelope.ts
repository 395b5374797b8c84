import { isJit } from '../../../data/jit.js';
import { DEFAULT_NAMES, namedColumns, namesStructure, type Datum, type ReadOptions } from '../../../data/options.js';
import { listOf } from '../../../data/problems.js';
import { hint } from '../../../data/reading.js';
import { isCell, isDatum, Schema } from '../../../data/schema.js';
import { childrenGetter } from '../../../read/named-fields.js';
import { CHANCE, DECLARED } from '../candidate.js';
import type { Offer, Reader } from '../reader.js';
import { isListOfObjects } from './converter.js';
import { isNode, isRecord } from './keyed.js';

/** The names under which APIs and exports hold their data. */
const ENVELOPES = /^(?:data|rows|records|results?|values|tree|root|graph)$/i;

/** The object inside an answer such as `{status: "ok", data: {...}}`. */
export const wrapper: Reader = ({ value, builder }) => {
  if (!isDatum(value) || childrenGetter(builder, new Schema([value]))(value) !== undefined) return [];
  const inner = Object.entries(value).filter(([, content]) => !isCell(content));
  const [name, content] = inner[0] ?? [];
  if (inner.length !== 1 || !isDatum(content)) return [];
  // Beside a title or the like, an object of lists is the data under any name.
  const holdsLists =
    isRecord(value) && Object.values(content).length > 1 && Object.values(content).every(isListOfObjects);
  if (!ENVELOPES.test(name) && !holdsLists) return [];
  // A folder may be called "data" too, but it holds no list of objects.
  const isWrapper = Object.values(content).some(isListOfObjects) && !new Schema([value]).has(['id', 'name', 'label']);
  return isWrapper ? [{ kind: 'format', evidence: DECLARED, read: () => ({ value: content }) }] : [];
};

/** Default names that say how rows hang together, so that they need no root. */
const OF_ROWS = [...DEFAULT_NAMES.parent, ...DEFAULT_NAMES.path, ...DEFAULT_NAMES.source];

/** Whether the rows have the columns by which the options shape a tree. */
function hasSetColumns(rows: Schema, options: ReadOptions): boolean {
  const { groupBy, parentField, pathField, depthField } = options;
  const columns = namedColumns({ groupBy, parentField, pathField, depthField });
  return columns.length > 0 && columns.every((name) => rows.has([name]));
}

/** The rows inside an answer such as `{count: 2, rows: [...]}`. Any other list beside them is left out. */
export const envelope: Reader = ({ value, builder }) => {
  if (!isDatum(value)) return [];
  const { options, mayInfer } = builder;
  const outer = new Schema([value]);
  const isRoot = isNode(value, options);
  const isEmpty = !Object.values(value).some((content) => Array.isArray(content) && content.length);
  const holdsRows = (name: string): boolean => {
    if (!Array.isArray(value[name]) || (name === 'data' && isJit([value]))) return false;
    if (!value[name].length) return !isRoot && isEmpty && (ENVELOPES.test(name) || options.under !== undefined);
    return ENVELOPES.test(name) && !isRoot ? !isCell(value[name][0]) : isDatum(value[name][0]);
  };
  const lists = childrenGetter(builder, outer)(value) === undefined ? outer.names.filter(holdsRows) : [];
  const hasLinks = Array.isArray(outer.getter(undefined, ['links', 'edges'])(value));
  return lists.flatMap((name): Offer[] => {
    const inner = new Schema(value[name]);
    const isSet = hasSetColumns(inner, options);
    const needsNoRoot = ENVELOPES.test(name) || (lists.length === 1 && (namesStructure(options) || inner.has(OF_ROWS)));
    // A name that comes back inside is that of the children.
    const isLikely =
      (isRoot ? mayInfer && needsNoRoot : needsNoRoot || lists.length === 1) && !(mayInfer && inner.has([name]));
    if (!isSet && (!isLikely || hasLinks)) return [];
    const describesRows = (other: string): boolean => value[other].every((each: Datum) => inner.has([`${each?.name}`]));
    const others = lists.filter((other) => other !== name && !isSet && value[other].length && !describesRows(other));
    const count = others.reduce((sum, other) => sum + value[other].length, 0);
    const hints = count
      ? [hint(`${listOf(others)} could hold rows too.`, { childrenField: [name, ...others].join() })]
      : [];
    const leftOut = [{ count, things: `the records in ${listOf(others)}`, advice: hints[0]?.message }];
    // Lists of cells may have their header beside them, as a data frame does.
    const evidence = Array.isArray(value[name][0]) ? { chance: CHANCE.even } : DECLARED;
    return [{ kind: 'format', evidence, read: () => ({ value: value[name], leftOut, hints }) }];
  });
};
