export type ChildAlign = 'center' | 'start' | 'end';

/** A node to place. `breadth` is its size across the levels; `offset` receives its centre, measured from the root's. */
export interface TidyNode {
  breadth: number;
  children: readonly TidyNode[];
  offset: number;
  /** If given, it lies `at` this distance from the middle of this child, whatever the alignment. */
  pivot?: { child: TidyNode; at: number };
}

export interface TidyOptions {
  siblingGap: number;
  subtreeGap: number;
  align: ChildAlign;
}

/** The two sides of a subtree, level by level. The deepest comes first, so a parent is added with one push. */
interface Contour {
  low: number[];
  high: number[];
  /** Added to every entry to measure it from the subtree's root. */
  shift: number;
}

const sideAt = (contour: Contour, side: 'low' | 'high', level: number): number =>
  contour[side][contour.low.length - 1 - level] + contour.shift;

/** Places subtrees one after another, each as close as the gaps allow. `direction` -1 works back from the last. */
function pack(contours: Contour[], direction: 1 | -1, { siblingGap, subtreeGap }: TidyOptions): number[] {
  const [facing, trailing] = direction > 0 ? (['low', 'high'] as const) : (['high', 'low'] as const);
  const places = contours.map(() => 0);
  /** The subtrees placed so far that still show on the open side, tallest first. */
  const exposed: number[] = [];
  for (let count = 0; count < contours.length; count++) {
    const index = direction > 0 ? count : contours.length - 1 - count;
    const contour = contours[index];
    const height = contour.low.length;
    let distance = count ? -Infinity : 0;
    for (let level = 0; exposed.length; exposed.pop()) {
      const other = exposed.at(-1)!;
      const otherHeight = contours[other].low.length;
      for (; level < Math.min(height, otherHeight); level++) {
        const touching = places[other] + sideAt(contours[other], trailing, level) - sideAt(contour, facing, level);
        distance = Math.max(distance, touching * direction + (level ? subtreeGap : siblingGap));
      }
      if (otherHeight > height) break;
    }
    places[index] = distance * direction;
    exposed.push(index);
  }
  return places;
}

/** Joins placed subtrees. The tallest is reused, so the work is that of the others' heights. */
function join(contours: Contour[], places: number[]): Contour {
  const tallest = contours.reduce(
    (best, contour, index) => (contour.low.length > contours[best].low.length ? index : best),
    0,
  );
  const joined = contours[tallest];
  joined.shift += places[tallest];
  contours.forEach((contour, index) => {
    for (let level = 0; index !== tallest && level < contour.low.length; level++) {
      const at = joined.low.length - 1 - level;
      joined.low[at] = Math.min(joined.low[at], sideAt(contour, 'low', level) + places[index] - joined.shift);
      joined.high[at] = Math.max(joined.high[at], sideAt(contour, 'high', level) + places[index] - joined.shift);
    }
  });
  return joined;
}

/**
 * A tidy tree in linear time and without recursion, after Reingold and Tilford, "Tidier Drawings of Trees" (1981).
 * Centred families take the mean of packing from either end, which spreads small subtrees evenly between large ones
 * (Kennedy, "Drawing Trees", 1996). d3's tidy trees can only centre a parent.
 */
export function tidy(root: TidyNode, options: TidyOptions): void {
  const nodes = [root];
  for (const node of nodes) for (const child of node.children) nodes.push(child);
  const contours = new Map<TidyNode, Contour>();
  for (let i = nodes.length - 1; i >= 0; i--) {
    const { children, breadth, pivot } = nodes[i];
    let contour: Contour = { low: [], high: [], shift: 0 };
    if (children.length) {
      const below = children.map((child) => contours.get(child)!);
      const forwards = pack(below, options.align === 'end' ? -1 : 1, options);
      const backwards = options.align === 'center' ? pack(below, -1, options) : forwards;
      const places = forwards.map((place, index) => (place + backwards[index]) / 2);
      const first = places[0];
      const last = places.at(-1)!;
      const aligned = {
        start: first + (breadth - children[0].breadth) / 2,
        end: last - (breadth - children.at(-1)!.breadth) / 2,
        center: (first + last) / 2,
      }[options.align];
      const own = pivot ? places[children.indexOf(pivot.child)] + pivot.at : aligned;
      children.forEach((child, index) => {
        places[index] -= own;
        child.offset = places[index];
      });
      contour = join(below, places);
    }
    contour.low.push(-breadth / 2 - contour.shift);
    contour.high.push(breadth / 2 - contour.shift);
    contours.set(nodes[i], contour);
  }
  root.offset = 0;
  for (const node of nodes) for (const child of node.children) child.offset += node.offset;
}
