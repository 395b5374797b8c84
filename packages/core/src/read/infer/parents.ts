import { INTEGER, isMissing } from '../../data/numbers.js';
import type { Datum, Field } from '../../data/options.js';
import { quote } from '../../data/problems.js';
import { looseName } from '../../data/schema.js';
import { KeyIndex, toKey, type Key } from '../../model/key-index.js';
import { HIDDEN_ROOT } from '../../model/tree.js';
import { CHUNK, inChunks, type Task } from '../../task.js';
import { cycleStarts, withoutZeroFraction } from '../shapes/parent-rows.js';
import { labelOption } from './label.js';
import { NAMED } from './names.js';
import type { Guess, SampledColumn, Table } from './table.js';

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
  /** Every row comes after its parent. */
  isOrdered: boolean;
}

/** Each row's place from 1, by its cell. Undefined if the cells are not all different. */
function* indexRows(rows: Datum[], { get }: SampledColumn): Task<KeyIndex | undefined> {
  const index = new KeyIndex();
  index.reserve(rows.length + 1);
  let hasRepeats = false;
  for (let start = 0; start < rows.length && !hasRepeats; start += CHUNK) {
    for (let row = start; row < Math.min(rows.length, start + CHUNK); row++) {
      const key = toKey(get(rows[row]));
      if (key !== undefined && index.add(key, row + 1) !== row + 1) hasRepeats = true;
    }
    yield undefined;
  }
  return hasRepeats ? undefined : index;
}

function* follow(rows: Datum[], id: SampledColumn, parent: SampledColumn, index: KeyIndex): Task<Forest | undefined> {
  const parents = new Int32Array(rows.length + 1);
  const forest: Forest = {
    id,
    parent,
    parents,
    unlisted: new Set(),
    named: new Set(),
    emptyRoots: [],
    markedRoots: 0,
    isOrdered: true,
  };
  yield* inChunks(1, parents.length, (from, to) => {
    for (let row = from; row < to; row++) {
      const key = keyOf(parent.get(rows[row - 1]));
      const found = key === undefined ? HIDDEN_ROOT : index.get(key);
      if (key === undefined) forest.emptyRoots.push(row);
      else if (found === row || (!found && (key === 0 || key === '-1'))) forest.markedRoots++;
      else if (!found) forest.unlisted.add(key);
      else {
        parents[row] = found;
        forest.named.add(found);
        if (found > row) forest.isOrdered = false;
      }
    }
  });
  return forest.isOrdered || !cycleStarts(parents, parents.length).length ? forest : undefined;
}

/** Small whole numbers, such as ratings or departments, are some row's id by chance. */
function beatsChance({ id, parent, parents, named, emptyRoots, markedRoots, unlisted, isOrdered }: Forest): boolean {
  if (id.kind !== 'number') return true;
  if (unlisted.size > 1 || NAMED.amount(parent.name) || NAMED.measure(parent.name)) return false;
  const ids = id.cells.map(Number);
  const areSparse = Math.min(...ids) > 10 * parents.length;
  if (areSparse) return !unlisted.size || named.size > 2;
  // Cells that are merely missing would be in rows that nobody names.
  const areTrueRoots = emptyRoots.length > 0 && !markedRoots && emptyRoots.every((row) => named.has(row));
  if (areTrueRoots && !unlisted.size && (named.size > 1 || parents.length > 4)) return true;
  // With so many parents, random cells would not all point upwards.
  return isOrdered && named.size >= 8 && !unlisted.size && new Set(parent.cells).size < parent.cells.length;
}

function guessFrom(table: Table, forest: Forest, isKnown: boolean): Guess | undefined {
  const { id, parent, named, unlisted, emptyRoots, markedRoots } = forest;
  const isNamed = isKnown || NAMED.parent(parent.name);
  const hasRoots = emptyRoots.length + markedRoots > 0;
  // A list of parents and children has its root in no row. Otherwise, most parents must be found.
  const isEdgeList = !hasRoots && id.kind === 'text' && (named.size > 0 || isKnown);
  const mostUnlisted = isNamed || isEdgeList ? Math.max(1, named.size) : named.size / 5;
  if ((!named.size && !isEdgeList) || (unlisted.size > mostUnlisted && !(isKnown && isEdgeList))) return undefined;
  const isLabel = id.kind === 'text' && !NAMED.id(id.name) && !id.cells.every((cell) => /\d/.test(String(cell)));
  return {
    shape: 'parents',
    options: { idField: id.name, parentField: parent.name, ...(!isLabel && labelOption(table, [id, parent])) },
    isProven: isNamed || beatsChance(forest),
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
    .filter((column) => column.distinct === column.cells.length && column.filled > 0.6)
    .filter(
      ({ kind, cells }) => kind === 'text' || (kind === 'number' && cells.every((cell) => INTEGER.test(String(cell)))),
    )
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MOST_ID_COLUMNS);
}

/** Of several proven parents that give different trees, such as a manager and a mentor, only a name can pick one. */
function rankGuesses(found: { guess: Guess; forest: Forest }[]): Guess[] {
  const score = ({ guess, forest }: (typeof found)[number]): number =>
    (guess.isProven ? 8 : 0) +
    (NAMED.parent(forest.parent.name) ? 4 : 0) +
    (forest.named.size ? 2 : 0) +
    (forest.unlisted.size ? 0 : 1);
  const [best, ...others] = found.sort((a, b) => score(b) - score(a));
  // A chain can be read backwards too, which is no other tree.
  const isRival = ({ id, parents }: Forest): boolean =>
    id !== best.forest.parent && parents.some((parent, row) => parent !== best.forest.parents[row]);
  const rivals = others.filter(({ forest }) => isRival(forest));
  if (rivals.some((rival) => score(rival) === score(best) && rival.forest.parent !== best.forest.parent))
    best.guess.isProven = false;
  return best ? [best.guess, ...rivals.map(({ guess }) => ({ ...guess, isProven: false }))] : [];
}

/** A column whose cells name other rows and form a forest. With `known`, only the ids that it goes by are looked for. */
export function* inferParents(table: Table, known?: SampledColumn): Task<Guess[]> {
  const found: { guess: Guess; forest: Forest }[] = [];
  for (const id of idCandidates(table)) {
    const mayRefer = (column: SampledColumn): boolean => column !== id && (column === known || column.kind === id.kind);
    const candidates = (known ? [known] : table.free).filter(mayRefer);
    const index = candidates.length ? yield* indexRows(table.rows, id) : undefined;
    for (const parent of index ? candidates : []) {
      const probes = [...new Set(parent.cells)].slice(0, PROBES).map(keyOf);
      const hits = probes.filter((key) => key !== undefined && index!.get(key)).length;
      const forest = hits * 3 >= probes.length || known ? yield* follow(table.rows, id, parent, index!) : undefined;
      const guess = forest && guessFrom(table, forest, !!known);
      if (guess) found.push({ guess, forest });
    }
  }
  return rankGuesses(found);
}
