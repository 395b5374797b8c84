import { shownAmount } from '../../model/amounts.js';
import { covers, remainder } from '../../model/totals.js';
import { HIDDEN_ROOT, type Tree } from '../../model/tree.js';
import { ownRows, statedIn } from '../formats/row-store.js';

// Where parents' values are read as totals, an edit changes either the cells above it or what the parents are worth.

export const isClose = (a: number, b: number): boolean => Math.abs(a - b) <= Math.abs(a) * 1e-12;

/** What a node's own rows say that it amounts to, or NaN. */
export const statedAt = (tree: Tree, node: number): number => statedIn(tree, ownRows(tree, node));

export const readsTotals = ({ fields }: Tree): boolean =>
  fields.parentValue === 'total' && !fields.counted && !fields.countsRows;

/**
 * Whether it is more than a guess that the cells of parents are totals: the page or the format says so, or each is
 * exactly the sum of its children. A parent that equals its only child is no evidence, since two salaries may be equal.
 */
export function hasKnownTotals(tree: Tree): boolean {
  if (tree.fields.options.parentValue === 'total' || tree.origin.totals) return true;
  if (!readsTotals(tree)) return false;
  let hasEvidence = false;
  for (let node = 1; node < tree.size; node++) {
    const stated = tree.firstChild[node] && tree.has(node) ? statedAt(tree, node) : NaN;
    if (Number.isNaN(stated)) continue;
    const parts = tree.children(node).map((child) => shownAmount(tree, child));
    if (
      !isClose(
        stated,
        parts.reduce((sum, part) => sum + part),
      )
    )
      return false;
    hasEvidence ||= parts.filter(Boolean).length > 1;
  }
  return hasEvidence;
}

/** Some nodes and their ancestors, each after those of them that lie below it. */
export function withAncestors(tree: Tree, nodes: Iterable<number>): number[] {
  const seen = new Set<number>();
  const ways = Array.from(nodes, (start) => {
    const way: number[] = [];
    for (let node = start; node > HIDDEN_ROOT && tree.has(node) && !seen.has(node); node = tree.parent[node]) {
      seen.add(node);
      way.push(node);
    }
    return way;
  });
  return ways.reverse().flat();
}

/**
 * Makes nodes worth what their cells say, where those are only guessed to be totals. `nodes` come from `withAncestors`.
 * Returns false if all values must be read again, as when children now exceed a cell and so speak against the guess.
 */
export function followCells(tree: Tree, nodes: number[]): boolean {
  const cells = nodes.map((node) => statedAt(tree, node));
  if (cells.every(Number.isNaN)) return true;
  let holds = !tree.ownAmounts.size;
  nodes.forEach((node, index) => {
    const [stated, sum] = [cells[index], tree.sumOfChildren(node)];
    if (!Number.isNaN(stated)) tree.setOwnValue(node, remainder(stated, sum));
    tree.value[node] = (tree.ownValues?.[node] ?? 0) + sum;
    holds &&= Number.isNaN(stated) || covers(stated, sum);
  });
  tree.value[HIDDEN_ROOT] = tree.sumOfChildren(HIDDEN_ROOT);
  return holds;
}
