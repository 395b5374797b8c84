import { isMissing, isNumber } from '../../../data/numbers.js';
import type { Datum, Field } from '../../../data/options.js';
import { listOf, quote } from '../../../data/problems.js';
import { looseName } from '../../../data/schema.js';
import { KeyIndex, toKey, type Key } from '../../../model/key-index.js';
import { HIDDEN_ROOT } from '../../../model/tree.js';
import { cycleStarts, withoutZeroFraction } from '../../../read/parent-rows.js';
import { inChunks, type Task } from '../../../task.js';
import { CHANCE, type Candidate } from '../candidate.js';
import { scoreOf } from '../weigh.js';
import { NAMED } from './names.js';
import { isYear, nearlyAll, shareOf, type SampledColumn, type Table } from './table.js';

/** How many columns are tried as ids, and how many cells of a column are looked for among them at first. */
const MOST_ID_COLUMNS = 4;
const PROBES = 64;

const keyOf = (cell: unknown): Key | undefined =>
  isMissing(cell) || cell === 'NaN' ? undefined : withoutZeroFraction(toKey(cell));

/** What following one column's cells to another column's ids gives. */
interface Forest {
  id: SampledColumn;
  parent: SampledColumn;
  /** By row, from 1: the row of its parent, or `HIDDEN_ROOT`. */
  parents: Int32Array;
  /** Parents that no row is. */
  unlisted: Set<Key>;
  /** The rows that others name. */
  named: Set<number>;
  /** Rows with an empty cell, and rows that name themselves, 0 or -1. */
  emptyRoots: number[];
  markedRoots: number;
  /** Rows that name a parent which no row is, and rows that repeat an id or lie on a cycle. */
  strays: number;
  misfits: number;
  /** Every row comes after its parent. */
  isOrdered: boolean;
}

/** Each row's place from 1, by its cell, and how many rows repeat an earlier one's. */
function* indexRows(rows: Datum[], { get }: SampledColumn): Task<{ index: KeyIndex; repeats: number }> {
  const index = new KeyIndex();
  index.reserve(rows.length + 1);
  let repeats = 0;
  yield* inChunks(0, rows.length, (from, to) => {
    for (let row = from; row < to; row++) {
      const key = withoutZeroFraction(toKey(get(rows[row])));
      if (key !== undefined && index.add(key, row + 1) !== row + 1) repeats++;
    }
  });
  return { index, repeats };
}

function* follow(
  rows: Datum[],
  id: SampledColumn,
  parent: SampledColumn,
  index: KeyIndex,
  repeats: number,
): Task<Forest> {
  const parents = new Int32Array(rows.length + 1);
  const forest: Forest = {
    id,
    parent,
    parents,
    unlisted: new Set(),
    named: new Set(),
    emptyRoots: [],
    markedRoots: 0,
    strays: 0,
    misfits: repeats,
    isOrdered: true,
  };
  yield* inChunks(1, parents.length, (from, to) => {
    for (let row = from; row < to; row++) {
      const key = keyOf(parent.get(rows[row - 1]));
      const found = key === undefined ? HIDDEN_ROOT : index.get(key);
      if (key === undefined) forest.emptyRoots.push(row);
      else if (found === row || (!found && (key === 0 || key === '-1'))) forest.markedRoots++;
      else if (!found) {
        forest.unlisted.add(key);
        forest.strays++;
      } else {
        parents[row] = found;
        forest.named.add(found);
        if (found > row) forest.isOrdered = false;
      }
    }
  });
  for (const start of forest.isOrdered ? [] : cycleStarts(parents, parents.length)) {
    forest.misfits++;
    for (let row = parents[start]; row !== start; row = parents[row]) forest.misfits++;
  }
  return forest;
}

/** Small whole numbers, such as ratings or departments, are some row's id by chance, and so are years. */
function beatsChance(forest: Forest): boolean {
  const { id, parent, parents, named, emptyRoots, markedRoots, unlisted, misfits, isOrdered } = forest;
  if (id.kind !== 'number') return true;
  if (unlisted.size > 1 || NAMED.amount(parent.name)) return false;
  if (id.cells.every(isYear) && !NAMED.id(id.name)) return false;
  const areSparse = !id.cells.some((cell) => Number(cell) <= 10 * parents.length);
  if (areSparse) return !unlisted.size || named.size > 2;
  if (unlisted.size || misfits || NAMED.measure(parent.name)) return false;
  // Cells that are merely missing would be in rows that nobody names.
  const areTrueRoots = emptyRoots.length > 0 && !markedRoots && emptyRoots.every((row) => named.has(row));
  if (areTrueRoots && (named.size > 1 || parents.length > 4)) return true;
  // With so many parents, random cells would not all point upwards. The ids of another table may, if both grew together.
  return isOrdered && !NAMED.id(parent.name) && named.size >= 8 && new Set(parent.cells).size < parent.cells.length;
}

function candidateFrom(forest: Forest, isKnown: boolean): Candidate | undefined {
  const { id, parent, parents, named, unlisted, emptyRoots, markedRoots, strays, misfits } = forest;
  const isNamed = isKnown || NAMED.parent(parent.name) || NAMED.kin(parent.name);
  const roots = emptyRoots.length + markedRoots;
  const children = parents.length - 1 - roots;
  // A list of parents and children has its root in no row. Otherwise, most parents must be found.
  const isEdgeList = !roots && id.kind === 'text' && (named.size > 0 || isKnown);
  const mostUnlisted = isNamed || isEdgeList ? Math.max(1, named.size) : named.size / 5;
  if ((!named.size && !isEdgeList) || (unlisted.size > mostUnlisted && !(isKnown && isEdgeList))) return undefined;
  // A column that few rows fill, or that mostly repeats the id, says something else about them.
  const isRare = children < roots / 3;
  // So does one that has the same cell throughout, if that happens to be some row's id.
  const isConstant = !isNamed && parent.distinct === 1 && markedRoots > 0;
  return {
    kind: 'parents',
    options: { idField: id.name, parentField: parent.name },
    evidence: {
      fit: Math.max(0, 1 - (2 * misfits + (isEdgeList ? 0 : strays / 2)) / children),
      chance:
        (beatsChance(forest) && !isRare && !isConstant && named.size ? 0 : CHANCE.high) + (unlisted.size ? 0.02 : 0),
      names: isNamed ? 'for' : NAMED.peer(parent.name) ? 'against' : undefined,
    },
    reason: `${quote(parent.name)} names other rows by their ${quote(id.name)}, so it may be their parent.`,
    addedRows: isEdgeList ? [...unlisted].map((key) => ({ [id.name]: String(key) })) : [],
  };
}

function idCandidates({ options, columns, free }: Table): SampledColumn[] {
  const { idField, labelField } = options;
  const is = (field: Field | undefined) => (column: SampledColumn) =>
    typeof field === 'string' && looseName(field) === looseName(column.name);
  if (idField) return columns.filter(is(idField));
  const rank = ({ name }: SampledColumn): number =>
    NAMED.parent(name) ? 3 : NAMED.id(name) ? 0 : NAMED.label(name) ? 1 : 2;
  return [...columns.filter(is(labelField)), ...free]
    .filter(
      ({ name, distinct, cells, filled }) => distinct >= cells.length * 0.9 && filled > (NAMED.id(name) ? 0.6 : 0.75),
    )
    .filter(
      ({ kind, cells }) =>
        kind === 'text' || (kind === 'number' && nearlyAll(cells, (cell) => /^\d+(?:[.,]0+)?$/.test(String(cell)))),
    )
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_ID_COLUMNS);
}

interface Found {
  candidate: Candidate;
  forest: Forest;
}

const byScore = (a: Found, b: Found): number => scoreOf(b.candidate) - scoreOf(a.candidate);

/** The best, and those that give another tree. */
function distinctTrees(found: Found[]): Candidate[] {
  const [best, ...others] = found.sort(byScore);
  // A chain can be read backwards too, which is no other tree.
  const isOther = ({ id, parents }: Forest): boolean =>
    id !== best.forest.parent && parents.some((parent, row) => parent !== best.forest.parents[row]);
  const alternatives = others.filter(({ forest }) => isOther(forest));
  // The manager's id and the manager's name say the same, though a few rows may be out of date.
  const disagrees = ({ parent, parents }: Forest): boolean =>
    parent !== best.forest.parent && shareOf([...parents], (own, row) => own !== best.forest.parents[row]) > 0.1;
  const equals = alternatives.filter(
    ({ candidate, forest }) => scoreOf(candidate) === scoreOf(best.candidate) && disagrees(forest),
  );
  for (const { candidate } of alternatives.filter(
    ({ forest }) => !disagrees(forest) && forest.parent !== best.forest.parent,
  ))
    candidate.evidence.chance = Math.max(candidate.evidence.chance!, CHANCE.even);
  // Of two columns that do it equally well, at least one is not the parent.
  for (const { candidate } of equals.length ? [best, ...equals] : [])
    candidate.evidence.chance = Math.max(candidate.evidence.chance!, 0.36);
  return best ? [best, ...alternatives].map(({ candidate }) => candidate) : [];
}

/** A father's column and a mother's are not two candidates, but one reading. */
function withBothParents(found: Found[]): Candidate[] {
  // "Parent 1" and "Parent 2" are such a pair in any language.
  const stemOf = ({ name }: SampledColumn): string => name.replace(/[\s_]*[12]$/, '');
  const isOneOfTwo = (column: SampledColumn): boolean =>
    NAMED.kin(column.name) ||
    found.some(({ forest: { parent } }) => parent !== column && stemOf(parent) === stemOf(column));
  const [first, ...others] = found.filter(({ forest }) => isOneOfTwo(forest.parent)).sort(byScore);
  const second = others.find(({ forest }) => forest.id === first.forest.id);
  if (!second) return distinctTrees(found);
  const names = found.filter((each) => each === first || each === second).map(({ forest }) => forest.parent.name);
  const both = {
    ...first.candidate,
    options: { ...first.candidate.options, parentField: names.join() },
    reason: `${listOf(names)} name other rows by their ${quote(first.forest.id.name)}, so they may be their parents.`,
  };
  return [both, ...distinctTrees(found.filter(({ forest }) => !names.includes(forest.parent.name)))];
}

/** A column whose cells name other rows and form a forest. With `known`, only the ids that it goes by are looked for. */
export function* inferParents(table: Table, known?: SampledColumn): Task<Candidate[]> {
  const found: Found[] = [];
  for (const id of idCandidates(table)) {
    // One odd id, or the few parents of a small table, can make the two columns differ in kind.
    const hasNumbers = ({ kind, cells }: SampledColumn): boolean => kind === 'number' || cells.some(isNumber);
    const mayRefer = (column: SampledColumn): boolean =>
      column === known || column.kind === id.kind || (hasNumbers(column) && hasNumbers(id));
    const columns = (known ? [known] : table.free).filter((column) => column !== id && mayRefer(column));
    if (!columns.length) continue;
    const { index, repeats } = yield* indexRows(table.rows, id);
    for (const parent of columns) {
      const probes = [...new Set(parent.cells)].slice(0, PROBES).map(keyOf);
      const hits = probes.filter((key) => key !== undefined && index.get(key)).length;
      if (hits * 3 < probes.length && !known) continue;
      const forest = yield* follow(table.rows, id, parent, index, repeats);
      const candidate = candidateFrom(forest, !!known);
      if (candidate) found.push({ candidate, forest });
    }
  }
  return withBothParents(found);
}
