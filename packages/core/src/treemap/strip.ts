/** A child as a tiling function sees it; the same as in d3-hierarchy. */
export interface TilingNode {
  value: number;
  depth: number;
  data: unknown;
  children?: TilingNode[];
  parent?: TilingNode;
  x0: number;
  y0: number;
  x1: number;
  y1: number;
}

/**
 * The ordered strip treemap of Bederson, Shneiderman and Wattenberg, "Ordered and Quantum Treemaps" (2002). Children
 * fill horizontal strips in order; a strip ends when one more child would raise its mean aspect ratio. With the
 * paper's lookahead, a strip takes in the next one if that makes them better together, which avoids a thin last strip.
 */
export function treemapStrip(parent: TilingNode, x0: number, y0: number, x1: number, y1: number): void {
  const nodes = parent.children ?? [];
  const width = x1 - x0;
  const areaPerValue = parent.value ? (width * (y1 - y0)) / parent.value : 0;
  const sums = [0];
  for (const node of nodes) sums.push(sums.at(-1)! + node.value);

  /** The sum of the aspect ratios of the children from `start` up to `end`, laid in one strip. */
  const ratios = (start: number, end: number): number => {
    const total = sums[end] - sums[start];
    const height = (total * areaPerValue) / width;
    let sum = 0;
    for (let i = start; i < end; i++) {
      const ratio = (nodes[i].value / total) * (width / height);
      sum += ratio > 0 ? Math.max(ratio, 1 / ratio) : 1;
    }
    return sum;
  };
  const endOfStrip = (start: number): number => {
    let end = start + 1;
    for (let mean = ratios(start, end); end < nodes.length; end++) {
      // A child without area joins whichever strip is open.
      if (!nodes[end].value) continue;
      const next = ratios(start, end + 1) / (end + 1 - start);
      if (next > mean && sums[end] > sums[start]) break;
      mean = next;
    }
    return end;
  };

  let top = y0;
  for (let start = 0; start < nodes.length;) {
    let end = areaPerValue ? endOfStrip(start) : nodes.length;
    const further = end < nodes.length ? endOfStrip(end) : end;
    if (further > end && ratios(start, further) < ratios(start, end) + ratios(end, further)) end = further;
    const total = sums[end] - sums[start];
    const bottom = parent.value ? y0 + ((y1 - y0) * sums[end]) / parent.value : y0;
    for (let i = start; i < end; i++) {
      const edge = (index: number): number => (total ? x0 + (width * (sums[index] - sums[start])) / total : x0);
      Object.assign(nodes[i], { x0: edge(i), x1: edge(i + 1), y0: top, y1: bottom });
    }
    start = end;
    top = bottom;
  }
}
