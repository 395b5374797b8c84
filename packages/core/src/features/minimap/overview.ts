import { boundsOf, centerOf, grow, type Box, type Point, type Size } from '../../geometry.js';
import { HIDDEN_ROOT, NO_NODE } from '../../model/structure.js';
import type { ChartContext } from '../../scene/context.js';
import type { Paint } from '../../scene/paint.js';
import type { Sketched } from '../../scene/plan.js';
import type { Surface } from '../../scene/surface.js';

/** The px that an overview may take, and the least that it takes either way, however long and thin the picture is. */
const ROOM = { width: 190, height: 140, least: 56, share: 0.3 };
/** The px round the picture, which hold the marks of matches at its rim. */
const PADDING = 6;
const LEAST_MARK = 1.5;
const SPOT_RADIUS = 3;
/** Among more nodes than this, lines would hide them. */
const MOST_LINKED = 1500;

/** A whole picture in a small box. One that is very long or very flat is stretched, so that its levels can be told apart. */
export class Overview {
  readonly size: Size;
  /** Of the picture at rest. */
  readonly bounds: Box;
  readonly #nodes: Sketched[];
  readonly #scale: Point;

  /** `view` is the size of the viewport. */
  constructor(nodes: Sketched[], view: Size) {
    const bounds = grow(boundsOf(nodes), 1);
    const [width, height] = [
      Math.min(ROOM.width, view.width * ROOM.share),
      Math.min(ROOM.height, view.height * ROOM.share),
    ];
    const scale = Math.min(width / bounds.width, height / bounds.height);
    this.#nodes = nodes;
    this.bounds = bounds;
    this.size = {
      width: Math.round(Math.max(bounds.width * scale, Math.min(ROOM.least, width))) + 2 * PADDING,
      height: Math.round(Math.max(bounds.height * scale, Math.min(ROOM.least, height))) + 2 * PADDING,
    };
    this.#scale = {
      x: (this.size.width - 2 * PADDING) / bounds.width,
      y: (this.size.height - 2 * PADDING) / bounds.height,
    };
  }

  /** Where a box of the picture at rest lies in the overview. It is at least `least` px either way. */
  place({ x, y, width, height }: Box, least = 0): Box {
    const scale = this.#scale;
    const size = { width: Math.max(least, width * scale.x), height: Math.max(least, height * scale.y) };
    return {
      x: PADDING + (x + width / 2 - this.bounds.x) * scale.x - size.width / 2,
      y: PADDING + (y + height / 2 - this.bounds.y) * scale.y - size.height / 2,
      ...size,
    };
  }

  /** The point of the picture at rest that one of the overview stands for. */
  pointAt({ x, y }: Point): Point {
    return { x: this.bounds.x + (x - PADDING) / this.#scale.x, y: this.bounds.y + (y - PADDING) / this.#scale.y };
  }

  /** `parentOf` leads from a node that is not drawn to the one that hides it. */
  draw(
    surface: Surface,
    { styler, coloring, matches, selected }: ChartContext,
    parentOf: (node: number) => number,
  ): void {
    const { ink, accent, background } = styler.theme;
    const drawn = new Map(this.#nodes.filter(({ isMore }) => !isMore).map((each) => [each.node, each]));
    const line = { stroke: styler.grey(0.25), strokeWidth: 0.75 };
    for (const each of this.#nodes.length <= MOST_LINKED ? this.#nodes : []) {
      if (!each.parent?.node) continue;
      const [from, to] = [each.parent, each].map((box) => centerOf(this.place(box)));
      const path = surface.path(line, 1);
      path.moveTo(from.x, from.y);
      path.lineTo(to.x, to.y);
    }
    const spot = (box: Box, paint: Paint, radius: number): void =>
      surface.rect(grow({ ...centerOf(this.place(box)), width: 0, height: 0 }, radius), radius, paint, 1);
    // Of thousands of nodes on one pixel, one is enough.
    const taken = new Set<number>();
    for (const each of drawn.values()) {
      const box = this.place(each, LEAST_MARK);
      const pixel = Math.round(box.y) * this.size.width + Math.round(box.x);
      if (!each.node || taken.has(pixel)) continue;
      taken.add(pixel);
      surface.rect(
        box,
        0,
        styler.paint('', { fill: coloring.of(each.node) ?? styler.grey(0.5) }),
        matches?.nodes.length ? 0.45 : 1,
      );
    }
    const marksOf = (nodes: Iterable<number>): Sketched[] => {
      const passed = new Set<number>();
      for (const start of nodes)
        for (
          let node = start;
          node > HIDDEN_ROOT && !passed.has(node);
          node = drawn.has(node) ? NO_NODE : parentOf(node)
        )
          passed.add(node);
      return [...passed].flatMap((node) => drawn.get(node) ?? []);
    };
    const found = marksOf(matches?.nodes ?? []);
    for (const each of found) spot(each, { fill: ink }, found.length > 100 ? 1 : SPOT_RADIUS - 1);
    for (const each of marksOf(selected ?? []))
      spot(each, { fill: accent, stroke: background, strokeWidth: 1 }, SPOT_RADIUS + 1);
  }
}
