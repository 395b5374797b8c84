import {
  byDistinct,
  countLeaves,
  gathersRows,
  identifiesRows,
  isAside,
  leafRank,
  nesting,
  type Level,
} from './levels.js';
import { NAMED } from './names.js';

// Two ways to put columns in order: as they nest, and as they together name the rows.

const MOST_CROSSING = 5;

/** For each leaf, the longest run of `outers` down to it in which each divides the one before. The best comes first. */
export function chainsOf(outers: Level[], leaves: Level[]): Level[][] {
  // Of two that are as long, one that starts with real groups, then one that fits exactly, and then the leftmost.
  const weakness = (top: Level): number => (isAside(top) ? 0.9 : gathersRows(top, 0.8) ? 0 : 0.5);
  const above = new Map<Level, Level[]>();
  const chainTo = (inner: Level, isLeaf: boolean): Level[] => {
    let best = { chain: [] as Level[], score: 0 };
    for (const outer of outers.filter((each) => above.get(each)?.includes(inner) === false)) {
      const fit = nesting(outer, inner);
      if (!fit || (fit === 'loosely' && !isLeaf)) continue;
      const chain = above.get(outer)!;
      const score = chain.length - weakness(chain[0]) - (fit === 'exactly' ? 0 : 0.05);
      if (score > best.score) best = { chain, score };
    }
    return [...best.chain, inner];
  };
  for (const level of outers.toSorted(byDistinct)) above.set(level, chainTo(level, false));
  const isFull = (chain: Level[]): number => Number(chain.at(-1)!.column.filled > 0.5 || !isAside(chain.at(-1)!));
  const byLeaf = (a: Level, b: Level): number => leafRank(a) - leafRank(b) || (isAside(a) ? byDistinct(b, a) : 0);
  return leaves
    .map((leaf) => chainTo(leaf, true))
    .filter((chain) => chain.length > 1)
    .sort((a, b) => isFull(b) - isFull(a) || b.length - a.length || byLeaf(a.at(-1)!, b.at(-1)!));
}

/** The levels in their order, as far as each tells more rows apart. */
function dividing(levels: Level[]): Level[] {
  const run: Level[] = [];
  for (const level of levels)
    if (!run.length || countLeaves([...run, level]) > countLeaves(run) * 1.02) run.push(level);
  return run;
}

/** Columns that cross, but together name each row: as the file has them, or else below the chain that there is. */
export function keyOf(levels: Level[], chain: Level[]): Level[] | undefined {
  const isDownwards = (run: Level[]): boolean =>
    !NAMED.label(run[0].column.name) &&
    run[0].distinct <= run.at(-1)!.distinct * 1.5 &&
    run.every((inner, index) => run.slice(index + 1).every((later) => !nesting(later, inner)));
  const inOrder = dividing(levels);
  const runs = [
    ...(inOrder.length && isDownwards(inOrder) ? [inOrder] : []),
    ...(chain.length ? levels.map((level) => [...chain, level]) : [dividing(levels.toSorted(byDistinct))]),
  ];
  const least = chain.length ? countLeaves(chain) / 0.97 : 0;
  return runs.find(
    (run) =>
      run.length > 1 &&
      run.length <= MOST_CROSSING &&
      run.slice(0, -1).every((level) => gathersRows(level)) &&
      countLeaves(run) > least &&
      identifiesRows(run),
  );
}
