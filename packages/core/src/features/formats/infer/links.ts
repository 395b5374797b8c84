import { INTEGER } from '../../../data/numbers.js';
import { DEFAULT_NAMES, type Datum, type Getter } from '../../../data/options.js';
import { quote } from '../../../data/problems.js';
import { isCell, isDatum } from '../../../data/schema.js';
import { toKey } from '../../../model/key-index.js';
import type { Task } from '../../../task.js';
import { CHANCE, type Candidate } from '../candidate.js';
import { stepOf } from '../steps.js';
import { NAMED } from './names.js';
import { holdsNames, shareOf, type Inference, type SampledColumn, type Table } from './table.js';

const MOST_COLUMNS = 12;

/** The rows of the sample that name two different things. */
const linksIn = ({ schema }: Table, ends: SampledColumn[]): string[][] =>
  schema.sample
    .map((row) => ends.map(({ get }) => stepOf(get(row))))
    .filter(([source, target]) => source && target && source !== target);

const namesAt = (links: string[][], end: number): Set<string> => new Set(links.map((link) => link[end]));

/** The share of the names in the poorer column that the other has too. */
function overlapOf(links: string[][]): number {
  const [sources, targets] = [namesAt(links, 0), namesAt(links, 1)];
  return [...sources].filter((name) => targets.has(name)).length / Math.min(sources.size, targets.size);
}

/** Whether groups would repeat a name, whichever column came first. */
const areCrossed = (links: string[][]): boolean =>
  new Set(links.map((link) => link.join('\n'))).size > Math.max(namesAt(links, 0).size, namesAt(links, 1).size);

function candidateFor(table: Table, left: SampledColumn, right: SampledColumn, isOnlyPair: boolean): Candidate[] {
  const { options, columns, isHeadless } = table;
  const isBackwards = NAMED.source(right.name) || (NAMED.parent(right.name) && !NAMED.parent(left.name));
  const [source, target] = isBackwards ? [right, left] : [left, right];
  const isNamed = NAMED.source(source.name) && NAMED.target(target.name);
  const links = linksIn(table, [source, target]);
  const overlap = links.length * 2 < table.schema.sample.length ? 0 : overlapOf(links) || 0;
  const areNumbers = source.kind === 'number';
  if (source.kind !== target.kind || (areNumbers && !(overlap && (isNamed || isOnlyPair)))) return [];
  // In a graph, even two columns of different things are links, rather than groups that would repeat a node.
  const areSameThings = isNamed || overlap >= 0.3 || (isHeadless && columns.length === 2);
  if (!areSameThings && !(isOnlyPair && options.graph && areCrossed(links))) return [];
  return [
    {
      kind: 'links',
      options: { sourceField: source.name, targetField: target.name },
      // A tree can draw only some of the links, but all of the groups.
      evidence: options.graph
        ? { chance: areSameThings ? 0 : 0.45, names: isNamed || isHeadless ? 'for' : undefined }
        : { chance: areNumbers && !isNamed ? CHANCE.high : 0.7 },
      reason: `${quote(source.name)} and ${quote(target.name)} could be the ends of links.`,
    },
  ];
}

/** Two columns that hold the same names, such as origin and destination. */
export function* inferLinks(table: Table): Task<Candidate[]> {
  const full = table.free.filter(({ filled }) => filled > 0.9);
  const names = full.filter(holdsNames).slice(0, MOST_COLUMNS);
  const holdsIds = ({ cells }: SampledColumn): boolean => cells.every((cell) => INTEGER.test(String(cell)));
  const ids = full.filter(holdsIds).slice(0, MOST_COLUMNS);
  yield undefined;
  const pairsOf = (columns: SampledColumn[], isOnlyPair: boolean): Candidate[] =>
    columns.flatMap((left, index) =>
      columns.slice(index + 1).flatMap((right) => candidateFor(table, left, right, isOnlyPair)),
    );
  const candidates = [
    ...pairsOf(names, names.length === 2),
    ...pairsOf(ids, !names.length && table.columns.length <= 3),
    // Without a header, a list of links has its ends first.
    ...(table.isHeadless && table.options.graph && !names.length ? pairsOf(ids.slice(0, 2), true) : []),
  ];
  return candidates.sort((a, b) => Number(!!b.evidence.names) - Number(!!a.evidence.names)).slice(0, 2);
}

/** The links from each row to those in a list that it has. Undefined unless those are the ids of rows. */
export function linksInLists({ list, schema, options }: Table, get: Getter): unknown[][] | undefined {
  const getId = schema.getter(options.idField, [...DEFAULT_NAMES.id, ...DEFAULT_NAMES.label]);
  const rows = list.filter(isDatum);
  const ids = new Set(rows.map((row) => toKey(getId(row))));
  const linksOf = (row: Datum): unknown[][] =>
    [get(row)].filter(Array.isArray).flatMap((ends) => ends.map((target) => [getId(row), target]));
  const areIds =
    shareOf(schema.sample.flatMap(linksOf), ([, target]) => isCell(target) && ids.has(toKey(target))) >= 0.8;
  return areIds ? rows.flatMap(linksOf) : undefined;
}

/** A field in which each row lists others, such as its reports. Unless each has one parent, they may be mere references. */
export const inferListedIds: Inference = (table) =>
  table.free.flatMap(({ name, get, cells }): Candidate[] => {
    const links = cells.every(Array.isArray) && !table.options.childrenField ? linksInLists(table, get) : undefined;
    if (!links) return [];
    const isForest =
      new Set(links.map(([, target]) => target)).size === links.length && links.length < table.list.length;
    const isSure = NAMED.child(name) || (isForest && !NAMED.peer(name) && links.length * 2 >= table.list.length);
    const evidence = { chance: isSure ? 0 : CHANCE.high };
    return [
      {
        kind: 'links',
        options: { childrenField: name },
        evidence,
        links,
        reason: `${quote(name)} could list the children.`,
      },
    ];
  });
