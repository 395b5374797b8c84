const WORDS = (
  'alder amber aspen basalt birch cedar cobalt coral delta dune ember fern flint garnet grove hazel heath iris jade ' +
  'juniper kelp larch lichen maple marl moss ochre onyx opal pine quartz reed rowan sage slate spruce tarn umber willow yew'
).split(' ');

/** Seeded random numbers in [0, 1). */
export function random(seed = 1) {
  let state = seed;
  return () => (state = (state * 48271) % 2147483647) / 2147483647;
}

/** A generated tree of `count` nodes, with 2 to 18 children per parent and skewed values on the leaves. */
export function generateTree(count, seed = 1) {
  const next = random(seed * 7919);
  const nodes = [{ name: 'generated' }];
  for (let parent = 0; nodes.length < count; parent++) {
    const children = [];
    for (let left = 2 + Math.floor(next() * 17); left > 0 && nodes.length < count; left--) {
      const node = { name: `${WORDS[Math.floor(next() * WORDS.length)]} ${nodes.length}` };
      children.push(node);
      nodes.push(node);
    }
    nodes[parent].children = children;
  }
  for (const node of nodes) if (!node.children) node.value = Math.ceil(10 / (next() + 1e-4) ** 0.9);
  return nodes[0];
}

const SECTORS = ['Technology', 'Finance', 'Health care', 'Energy', 'Industry', 'Retail', 'Utilities', 'Materials'];

/** Generated rows of a stock market: made-up symbols with a size and the day's change. */
export function generateMarket(count = 240, seed = 1) {
  const next = random(seed * 104729);
  const moods = SECTORS.map(() => (next() - 0.45) * 3);
  const letter = () => String.fromCharCode(65 + Math.floor(next() * 26));
  return Array.from({ length: count }, () => {
    const sector = Math.floor(next() ** 1.7 * SECTORS.length);
    return {
      sector: SECTORS[sector],
      symbol: Array.from({ length: next() < 0.5 ? 3 : 4 }, letter).join(''),
      cap: Math.round(8e9 / (next() + 0.004) ** 1.05),
      change: `${(moods[sector] + (next() + next() - 1) * 3.5).toFixed(2)}%`,
    };
  });
}
