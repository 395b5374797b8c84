import { DEFAULT_NAMES, NAMING, type Datum, type ReadOptions } from '../../../data/options.js';
import { quote } from '../../../data/problems.js';
import { isCell, isDatum, Schema } from '../../../data/schema.js';
import { CHANCE, type Candidate } from '../candidate.js';
import { isKeyedFamily, isNode, keyedFamily } from '../objects/keyed.js';
import { NAMED } from './names.js';
import type { Inference } from './table.js';

const MOST_LEVELS = 12;
const MOST_FIELDS = 200;
/** Records are looked for inside so many objects or lists that have no name. */
const MOST_WRAPPERS = 2;
const SAMPLE = 200;

/** A field of some nodes that holds records. */
export interface RecordList {
  /** With dots, if it lies inside wrappers. */
  field: string;
  /** A sample of them, from all the nodes. */
  records: Datum[];
  /** They have a field that is called a name, an id or a key. */
  areNamed: boolean;
  /** They have that field themselves. */
  comesBack: boolean;
}

/** The records that a field holds: as a list, or by name. */
function recordsIn(content: unknown): Datum[] {
  if (Array.isArray(content)) return content.slice(0, SAMPLE).filter(isDatum);
  const isKeyed = isDatum(content) && isKeyedFamily(content) && Object.values(content).every(isDatum);
  return isKeyed ? keyedFamily(content).slice(0, SAMPLE) : [];
}

/** The lists of records in some nodes. It looks inside those that have no names, such as the marriages of a person. */
export function listsIn(nodes: Datum[], options: ReadOptions, above: string[] = []): RecordList[] {
  const naming = typeof options.labelField === 'string' ? options.labelField.split(',') : NAMING;
  return new Schema(nodes).names.slice(0, MOST_FIELDS).flatMap((name) => {
    const contents = nodes.map((node) => node[name]).filter((content) => !isCell(content));
    // A comma in a name would part it from the next in an option.
    if (!contents.length || (above.length && name.includes(','))) return [];
    const path = [...above, name];
    const inner = new Schema(contents.flatMap(recordsIn));
    const isList = contents.some(Array.isArray);
    const areNamed = isList && (inner.has([...naming, 'key']) || inner.names.some(NAMED.label));
    const list = { field: path.join('.'), records: inner.sample, areNamed, comesBack: inner.has([path[0]]) };
    if (areNamed || list.comesBack) return [list];
    const wrappers = isList ? inner.sample : contents.filter((each) => isDatum(each) && !isNode(each, options));
    const deeper = above.length < MOST_WRAPPERS ? listsIn(wrappers, options, path) : [];
    return deeper.length || !isList || !inner.sample.length ? deeper : [list];
  });
}

/** The lists that may be the children. If some come back in what they hold, only those, and others of the same nodes. */
function childLists(nodes: Datum[], options: ReadOptions): RecordList[] {
  const found = listsIn(nodes, options).filter(({ areNamed, comesBack }) => areNamed || comesBack);
  const recurring = found.filter(({ comesBack }) => comesBack);
  return recurring.length ? recurring : found;
}

/** Whether several nodes hold the same record, as they do tags. Children have one parent. */
export function areShared({ records }: RecordList): boolean {
  const ids = records.map(new Schema(records).getter(undefined, DEFAULT_NAMES.id)).filter((id) => id != null);
  return new Set(ids).size < ids.length;
}

/** Children under another name than `children`, which may differ from level to level: regions, countries, towns. */
export function childrenCandidates(roots: Datum[], options: ReadOptions): Candidate[] {
  const first = childLists(roots, options);
  return first.map((list) => {
    const names = new Set<string>();
    for (let level = 0, lists = [list]; level < MOST_LEVELS && lists.length === 1; level++) {
      names.add(lists[0].field);
      lists = childLists(lists[0].records.slice(0, SAMPLE), options);
    }
    const isTags = /^(?:tags|labels|categories)$/i.test(list.field) && names.size === 1 && roots.length > 1;
    const isSure = first.length === 1 && !isTags && !areShared(list);
    return {
      kind: 'nested',
      options: { childrenField: [...names].join() },
      evidence: { chance: isSure ? 0 : CHANCE.high },
      reason: `${quote(list.field)} could hold the children.`,
    };
  });
}

export const inferChildren: Inference = ({ schema, options, builder }) =>
  options.childrenField || builder.records.columns ? [] : childrenCandidates(schema.sample, options);
