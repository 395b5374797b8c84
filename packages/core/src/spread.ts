/**
 * The places nearest to some wanted ones that keep their order and their distances, by pooling adjacent violators (Ayer and others, 1955).
 * `starts` are the places that they would have if packed as closely as they may be.
 */
export function spread(wanted: readonly number[], starts: readonly number[], weights?: readonly number[]): number[] {
  const pools: { sum: number; weight: number; count: number }[] = [];
  wanted.forEach((place, index) => {
    const weight = weights?.[index] ?? 1;
    const pool = { sum: (place - starts[index]) * weight, weight, count: 1 };
    while (pools.length && pools.at(-1)!.sum / pools.at(-1)!.weight > pool.sum / pool.weight) {
      const last = pools.pop()!;
      pool.sum += last.sum;
      pool.weight += last.weight;
      pool.count += last.count;
    }
    pools.push(pool);
  });
  const places: number[] = [];
  for (const { sum, weight, count } of pools)
    for (let left = count; left > 0; left--) places.push(sum / weight + starts[places.length]);
  return places;
}
