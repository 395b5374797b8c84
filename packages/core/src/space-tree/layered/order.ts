import type { Tie, Unit } from './units.js';

const SWEEPS = 4;

const upperEnd = ({ upper, from }: Tie): number => upper.rank + from;
const lowerEnd = ({ lower, to }: Tie): number => lower.rank + to;

/** The pairs of ties below a level that cross, counted as the inversions of a merge sort. */
function crossingsBelow(level: Unit[]): number {
  const ties = level.flatMap(({ below }) => below);
  let ends = ties.sort((a, b) => upperEnd(a) - upperEnd(b) || lowerEnd(a) - lowerEnd(b)).map(lowerEnd);
  let count = 0;
  for (let width = 1; width < ends.length; width *= 2) {
    const merged: number[] = [];
    for (let start = 0; start < ends.length; start += 2 * width) {
      const [middle, end] = [Math.min(ends.length, start + width), Math.min(ends.length, start + 2 * width)];
      for (let left = start, right = middle; left < middle || right < end;) {
        const takesRight = left === middle || (right < end && ends[right] < ends[left]);
        if (takesRight) count += middle - left;
        merged.push(ends[takesRight ? right++ : left++]);
      }
    }
    ends = merged;
  }
  return count;
}

const countCrossings = (levels: Unit[][]): number => levels.reduce((sum, level) => sum + crossingsBelow(level), 0);

function setOrder(level: Unit[], units: Unit[]): void {
  units.forEach((unit, rank) => {
    level[rank] = unit;
    unit.rank = rank;
  });
}

/** Sorts the units of a level by the mean place of their neighbours on one side. One that has none keeps its place. */
function sortByNeighbors(level: Unit[], side: 'above' | 'below'): void {
  const endOf = side === 'above' ? upperEnd : lowerEnd;
  const tied = level.filter((unit) => unit[side].length);
  const sorted = tied
    .map((unit) => ({ unit, mean: unit[side].reduce((sum, tie) => sum + endOf(tie), 0) / unit[side].length }))
    .sort((a, b) => a.mean - b.mean);
  let next = 0;
  setOrder(
    level,
    level.map((unit) => (unit[side].length ? sorted[next++].unit : unit)),
  );
}

function turnRound(unit: Unit): void {
  unit.cards.reverse();
  for (const tie of unit.above) tie.to = -tie.to;
  for (const tie of unit.below) tie.from = -tie.from;
}

/** Partners change sides where each then stands nearer to their own parents, or else to their own children. */
function turnToKin(unit: Unit): void {
  const ends =
    new Set(unit.above.map(({ to }) => to)).size > 1
      ? unit.above.map((tie) => [tie.to, upperEnd(tie)])
      : unit.below.map((tie) => [tie.from, lowerEnd(tie)]);
  const mean = ends.reduce((sum, [, far]) => sum + far, 0) / ends.length;
  if (ends.reduce((sum, [own, far]) => sum + own * (far - mean), 0) < -1e-9) turnRound(unit);
}

/**
 * Reduces crossings by the barycentre method of Sugiyama, Tagawa and Toda (1981). An order is taken only if it has fewer
 * than the best so far, so that of the data stays where it is as good.
 */
export function spareCrossings(levels: Unit[][]): void {
  const couples = levels.flat().filter(({ cards }) => cards.length > 1);
  const snapshot = (): { order: Unit[][]; firsts: unknown[]; crossings: number } => ({
    order: levels.map((level) => [...level]),
    firsts: couples.map(({ cards }) => cards[0]),
    crossings: countCrossings(levels),
  });
  let best = snapshot();
  for (let sweep = 0; sweep < SWEEPS && best.crossings; sweep++) {
    for (const level of sweep % 2 ? levels.toReversed() : levels) sortByNeighbors(level, sweep % 2 ? 'below' : 'above');
    couples.forEach(turnToKin);
    const next = snapshot();
    if (next.crossings < best.crossings) best = next;
  }
  levels.forEach((level, index) => setOrder(level, best.order[index]));
  couples.filter(({ cards }, index) => cards[0] !== best.firsts[index]).forEach(turnRound);
}
