import type { Datum } from '../../data/options.js';
import { DataError } from '../../data/problems.js';
import { perVersion, type Tree } from '../../model/tree.js';
import { runToEnd } from '../../task.js';
import { areSameRows } from '../edits/compare.js';
import { ParsedTable } from '../formats/read-any.js';
import { parts, tables, type Part } from '../rows/part.js';
import { readLike, tableOfTree } from '../rows/split-table.js';
import { rowsOfTree } from './export-rows.js';
import { lacksCells, withMissingCells } from './uncut/restoration.js';
import { uncut } from './uncut/uncut.js';

/** All rows of a table, with the edited ones in the places of those that were chosen. New ones come after the last of those. */
function merged({ rows, places, cells }: Part, edited: Datum[]): Datum[] {
  const chosen = new Set(places);
  // Rows without a period belong to every one, and stay so. Rows that are new come after them.
  let shared = places.filter((place) => lacksCells(rows[place], cells)).length;
  const waiting = edited
    .map((row) => (lacksCells(row, cells) && shared-- <= 0 ? withMissingCells(row, cells) : row))
    .reverse();
  let placesLeft = places.length;
  const all = rows.flatMap((row, place) => {
    if (!chosen.has(place)) return [row];
    const isDeleted = placesLeft-- > waiting.length && !areSameRows([row], waiting.slice(-1));
    return isDeleted ? [] : waiting.splice(placesLeft ? -1 : 0).reverse();
  });
  return all.concat(waiting.reverse());
}

/** An edited tree that was read from some rows of a table, read again with all of them. */
function unsplit(edited: Tree, part: Part): Tree {
  const rows = merged(part, rowsOfTree(edited).rows);
  const { records } = tableOfTree(part.whole);
  const { tree, problems } = runToEnd(readLike(edited, new ParsedTable({ ...records, value: rows }), [...rows.keys()]));
  if (!tree) throw new DataError(problems[0].code, problems[0].message);
  tables.set(tree, { rows, version: tree.version });
  return tree;
}

const wholes = perVersion((tree): Tree => {
  const part = parts.get(tree)!;
  if (tree.version === part.version) return wholeOf(part.whole);
  if (!part.cut) return unsplit(tree, part);
  const [whole, outer] = [uncut(tree, part), parts.get(part.whole)];
  return outer ? unsplit(whole, outer) : whole;
});

/** A tree with its edits, and with the rows that `where`, `rowFilter` or a period has left out of it. */
export const wholeOf = (tree: Tree): Tree => (parts.has(tree) ? wholes(tree) : tree);
