/** The radius of each ring, from the centre's 0, given that of the outermost. */
export type RingSpacing = (outer: number) => number[];

/** The px that the second ring keeps from the first, and each further one from the one before, where they give way. */
const LEAST_GAP = { second: 26, further: 9 };
/** Rings with names between them are at least this far apart, where there is room. */
const NAMED_GAP = 48;

export const evenRings =
  (rings: number): RingSpacing =>
  (outer) =>
    Array.from({ length: rings + 1 }, (_, ring) => ring && (outer * ring) / rings);

/** Rings that are no further apart than the names after each need, which leaves the full ones as long as can be. */
export const ringsForNames =
  (needs: number[]): RingSpacing =>
  (outer) => {
    const radii = [outer];
    for (let inner = needs.length - 2; inner > 0; inner--)
      radii.unshift(radii[0] - Math.min(radii[0] / (inner + 1), Math.max(NAMED_GAP, needs[inner])));
    return [0, ...radii];
  };

/** A first ring with at least the radius that it needs. The others share what is left, by how many nodes each has. */
export function firstRingFirst(need: number, counts: number[]): RingSpacing {
  const others = counts.slice(2);
  const gaps = others.map((_, index) => (index ? LEAST_GAP.further : LEAST_GAP.second));
  const weights = others.map(Math.sqrt);
  const [allGaps, allWeights] = [gaps, weights].map((list) => list.reduce((sum, each) => sum + each, 0));
  const share = Math.max(1 / (counts.length - 1), Math.sqrt(counts[1]) / (Math.sqrt(counts[1]) + allWeights));
  return (outer) => {
    const radii = [0, Math.max(outer * share, Math.min(need, outer - allGaps))];
    const left = outer - radii[1];
    const kept = Math.min(1, left / allGaps);
    gaps.forEach((gap, index) =>
      radii.push(radii.at(-1)! + gap * kept + ((left - allGaps * kept) * weights[index]) / allWeights),
    );
    return radii;
  };
}
