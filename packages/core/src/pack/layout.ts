import { packEnclose, packSiblings } from 'd3-hierarchy';
import { atLeast, boundsOf, centerOf, type Box, type Point, type Size } from '../geometry.js';
import { soleSubgroup } from '../model/chains.js';
import { mergeSmall, valueUnder, type RestOf } from '../model/merged.js';
import { sortNodes, type Sort } from '../model/order.js';
import type { Ceiling } from '../model/structure.js';
import { HIDDEN_ROOT, type Tree } from '../model/tree.js';
import type { Drill } from '../scene/drill.js';
import type { More } from '../scene/mark.js';
import { DENSITY, estimatedRadii, radiusAround } from './estimate.js';

export interface PackOptions {
  padding?: number;
  minBlockArea?: number;
  excludeRoot?: boolean;
}

export interface PackState extends Drill, Size {
  /** No node deeper than this is drawn, counting the root as 0. */
  lastDepth: number;
  restOf?: RestOf;
  sort?: Sort;
  rtl?: boolean;
  /** The px at the top of a large group that are kept for its name. */
  band: number;
}

/** A circle in px of the picture at rest. */
export interface Circle {
  /** For an "N more" circle, the parent of those it stands for. */
  node: number;
  more?: More;
  parent?: Circle;
  depth: number;
  x: number;
  y: number;
  r: number;
  /** The radius of a leaf inside it that has the value 1. */
  scale: number;
  band: number;
  /** The zoom from which it shows what it holds. */
  opensAt: number;
  children?: Circle[];
}

/** A group opens once it has the area of so many of the smallest circles, and holds one that is no smaller. */
const LEAST_GROUP = 24;
/** A band takes at most this share of the radius, and a group with room for less than the second share of one has none. */
const BAND = { ofRadius: 0.45, least: 0.7 };
const MOST_NESTING = 200;
/** The zoom opens a crowd only as far as so many members. */
const MOST_MEMBERS = 10_000;
/** Paddings are in px, so the packing is repeated until its scale is about what they went by. */
const ROUNDS = { most: 4, tolerance: 0.06 };

export const boxOf = ({ x, y, r }: Circle): Box => ({ x: x - r, y: y - r, width: 2 * r, height: 2 * r });

/** Scales a circle that lies about the origin, with all in it, and moves that origin to a point. */
function place(circle: Circle, origin: Point, factor: number): void {
  const { x, y, r, scale, band } = circle;
  Object.assign(circle, {
    x: origin.x + x * factor,
    y: origin.y + y * factor,
    r: r * factor,
    scale: scale * factor,
    band: band * factor,
  });
  for (const child of circle.children ?? []) place(child, circle, factor);
}

/**
 * Packs what shows at rest from the leaves up, so that all of those compare by area. A closed circle keeps about the
 * room that it needs, and is packed when the camera comes near.
 */
export class PackLayout {
  readonly top: Circle;
  readonly drawsTop: boolean;
  readonly #tree: Tree;
  readonly #state: PackState;
  readonly #radii: Float64Array;
  readonly #padding: number;
  readonly #leastRadius: number;
  readonly #lastDepth: number;

  constructor(tree: Tree, options: PackOptions, state: PackState) {
    const { top, width, height } = state;
    const depth = tree.path(top).length - 1;

    this.#tree = tree;
    this.#state = state;
    this.#radii = estimatedRadii(tree);
    this.#padding = atLeast(0, options.padding, 2);
    this.#leastRadius = Math.sqrt(atLeast(0, options.minBlockArea, 24) / Math.PI);
    this.drawsTop = top !== HIDDEN_ROOT && !(options.excludeRoot && top === tree.root && tree.firstChild[top]);
    this.#lastDepth = Math.min(Math.max(state.lastDepth, this.drawsTop ? 0 : 1), depth + MOST_NESTING);
    // A top that is not drawn may reach beyond the box, so long as its children do not.
    const boundsIn = (circle: Circle): Box => boundsOf(((!this.drawsTop && circle.children) || [circle]).map(boxOf));
    const fitOf = (box: Box): number =>
      Math.min(Math.max(1, width - 2) / box.width, Math.max(1, height - 2) / box.height);
    let circle = this.#circle(top, undefined, depth, 1);
    // Without any value there is nothing to compare it with.
    circle.r ||= 1;
    for (let round = 0; round < ROUNDS.most && circle.opensAt <= 1; round++) {
      const factor = fitOf(boundsIn(circle));
      if (round && Math.abs(factor - 1) < ROUNDS.tolerance) break;
      circle = this.#circle(top, undefined, depth, circle.scale * factor);
      circle.r = this.#pack(circle, true);
    }
    const factor = fitOf(boundsIn(circle));
    const { x, y } = centerOf(boundsIn(circle));
    this.top = circle;
    place(circle, { x: width / 2 - x * factor, y: height / 2 - y * factor }, factor);
  }

  /** Which of a circle's children are in it. */
  #ceilingOf({ more, parent }: Pick<Circle, 'more' | 'parent'>): Ceiling | undefined {
    return (more as Ceiling | undefined) ?? (parent ? undefined : this.#state.ceiling);
  }

  /** A closed circle, of the size that it is expected to need. */
  #circle(node: number, parent: Circle | undefined, depth: number, scale: number, more?: More): Circle {
    const tree = this.#tree;
    const ceiling = this.#ceilingOf({ more, parent });
    const value = more?.value ?? valueUnder(tree, node, ceiling);
    const circle = {
      node,
      more,
      parent,
      depth,
      x: 0,
      y: 0,
      r: scale * Math.sqrt(value),
      scale,
      band: 0,
      opensAt: Infinity,
    };
    if (!tree.firstChild[node] || (depth >= this.#lastDepth && !more) || !value) return circle;
    const r = scale * (ceiling ? radiusAround(tree, this.#radii, node, ceiling) : this.#radii[node]);
    const largest =
      r * Math.sqrt((more?.largest ?? mergeSmall({ tree, parent: node, ceiling }, Infinity).merged.largest) / value);
    const opensAt = this.#leastRadius / Math.min(r / Math.sqrt(LEAST_GROUP), largest * Math.sqrt(DENSITY) || r);
    return { ...circle, r, opensAt: more ? Math.max(opensAt, 1.25) : parent ? opensAt : 0 };
  }

  /** Gives a circle its children, round the origin, and returns the radius that it needs for them. */
  #pack(circle: Circle, isAtRest: boolean): number {
    const { node, more, scale, r } = circle;
    const tree = this.#tree;
    const { sort = 'value', band, rtl } = this.#state;
    const siblings = {
      tree,
      parent: node,
      ceiling: this.#ceilingOf(circle),
      restOf: more ? undefined : this.#state.restOf,
    };
    const total = valueUnder(tree, node, siblings.ceiling);
    let split = mergeSmall(siblings, isAtRest ? (total * (this.#leastRadius / r) ** 2) / DENSITY : 0);
    if (!isAtRest && split.kept.length > MOST_MEMBERS) split = mergeSmall(siblings, total / MOST_MEMBERS);
    const depth = circle.depth + (more ? 0 : 1);
    const children = sortNodes(tree, split.kept, sort).map((child) => this.#circle(child, circle, depth, scale));
    if (split.merged.count) children.push(this.#circle(node, circle, depth, scale, { ...split.merged, side: 'after' }));
    for (const child of children) {
      if (child.more && !isAtRest) child.opensAt = Infinity;
      if (isAtRest && child.opensAt <= 1) child.r = this.#pack(child, true);
    }
    circle.children = sort === 'value' ? children.sort((a, b) => b.r - a.r) : children;
    // A chain of only children is one circle with one name.
    if (!children.length || (!more && children[0].children && soleSubgroup(tree, node))) return children[0]?.r ?? r;

    const gap = Math.min(this.#padding / 2, isAtRest ? Infinity : (0.03 * r) / Math.sqrt(children.length));
    const packed = packSiblings(children.map((child) => ({ r: child.r + gap })));
    const own = siblings.ceiling ? 0 : tree.ownValue(node);
    const inner = Math.hypot(packEnclose(packed).r + gap, scale * Math.sqrt(own));
    const room = Math.min(band, inner * BAND.ofRadius);
    circle.band = isAtRest && room >= BAND.least * band && (circle.parent || this.drawsTop) ? room : 0;
    packed.forEach(({ x, y }, index) => Object.assign(children[index], { x: rtl ? -x : x, y: y + circle.band / 2 }));
    return inner + circle.band / 2;
  }

  /** What a circle shows at a zoom. */
  childrenOf(circle: Circle, k: number): Circle[] {
    if (!circle.children && circle.opensAt <= k && k > 1) {
      const factor = Math.min(1, circle.r / this.#pack(circle, false));
      for (const child of circle.children!) place(child, circle, factor);
    }
    return (circle.opensAt <= k && circle.children) || [];
  }

  /** The circles in a part of the picture at a zoom, parents first. */
  circles(k = 1, isWanted: (circle: Circle) => boolean = () => true): Circle[] {
    const circles = [this.top];
    for (const circle of circles)
      for (const child of this.childrenOf(circle, k)) if (isWanted(child)) circles.push(child);
    return circles;
  }

  /** The circle of a node at a zoom, or else the smallest that holds it. */
  locate(node: number, k = Infinity): Circle {
    const path = new Set(this.#tree.path(node));
    let circle = this.top;
    while (circle.node !== node || circle.more) {
      const children = this.childrenOf(circle, k);
      const next = children.find((child) => !child.more && path.has(child.node)) ?? children.find(({ more }) => more);
      if (!next) break;
      circle = next;
    }
    return circle;
  }
}
