import { cached } from '../../cached.js';
import type { Field } from '../../data/options.js';
import { boundsOf, boundsOfPoints, centerOf, contains, grow, overlaps, type Box, type Point } from '../../geometry.js';
import type { NodeRef } from '../../model/node.js';
import type { Link, Tree } from '../../model/tree.js';
import { markKey } from '../../scene/mark.js';
import { isShown, type Card } from '../cards/card.js';
import { findDetour } from './detour.js';
import type { Layout } from '../layout.js';
import { linksInField, resolveLinks, type NamedLinks } from '../named-nodes.js';
import { routeThrough } from './route.js';

/** A dotted line between two nodes that are not parent and child. */
export interface CrossLink {
  source: NodeRef;
  target: NodeRef;
  label?: string;
}

export interface CrossLinkOptions {
  crossLinkField?: Field;
  crossLinks?: readonly CrossLink[];
}

/** The dotted lines that the options name. */
export function readCrossLinks(tree: Tree, { crossLinkField, crossLinks }: CrossLinkOptions): NamedLinks {
  const listed = (Array.isArray(crossLinks) ? crossLinks : []).map((link) => ({
    source: link?.source,
    target: link?.target,
    datum: link,
  }));
  const [first, second] = [linksInField(tree, crossLinkField), resolveLinks(tree, listed)];
  return { links: first.links.concat(second.links), unknown: first.unknown.concat(second.unknown) };
}

/** A line that finds its own way round the cards. */
export interface DottedLine {
  link: Link;
  /** One that the page has given, a link that closes a cycle, or partners that do not stand side by side. */
  kind: 'cross' | 'cycle' | 'partner';
  source: Card;
  target: Card;
}

/** How far round its ends the way of a dotted line is looked for. */
const REACH = 160;

/** The dotted lines of one layout. One whose node has no card ends at the card that hides it. */
export class DottedLines {
  readonly all: DottedLine[] = [];
  readonly #layout: Layout;
  readonly #margin: number;
  readonly #ways = new Map<DottedLine, Point[]>();

  /** `gap` is the least distance between two cards. */
  constructor(tree: Tree, links: Record<DottedLine['kind'], Iterable<Link>>, layout: Layout, gap: number) {
    this.#layout = layout;
    this.#margin = Math.min(4, gap / 2);
    const seen = new Set<string>();
    const kinds = Object.keys(links) as DottedLine['kind'][];
    for (const [kind, link] of kinds.flatMap((each) => Array.from(links[each], (one) => [each, one] as const))) {
      const [source, target] = [link.source, link.target].map((node) => this.#cardFor(tree, node));
      if (!source || !target || source === target) continue;
      // Lines into closed branches are drawn once, however many they stand for.
      const isOwn = source.node === link.source && target.node === link.target;
      const key = `${markKey(source.node, source.more)} ${markKey(target.node, target.more)}`;
      if (isOwn || !seen.has(key)) this.all.push({ link, kind, source, target });
      seen.add(key);
    }
  }

  #cardFor(tree: Tree, node: number): Card | undefined {
    const { byNode, childrenOf } = this.#layout;
    if (byNode.has(node)) return byNode.get(node);
    const path = tree.path(node);
    const depth = path.findLastIndex((step) => byNode.has(step));
    const card = byNode.get(path[depth]);
    if (!card?.children.length) return card && isShown(card) ? card : undefined;
    return childrenOf(card.node).indexOf(path[depth + 1]) < card.window!.start
      ? card.children[0]
      : card.children.at(-1);
  }

  /** The part of the layout that a line may pass through. */
  static regionOf({ source, target }: DottedLine): Box {
    return grow(boundsOf([source, target]), REACH);
  }

  wayOf(line: DottedLine): Point[] {
    return cached(this.#ways, line, () => this.#find(line));
  }

  #find(line: DottedLine): Point[] {
    const { source, target } = line;
    const cards = this.#layout.cards.filter(isShown);
    // A way that leaves the region may meet cards that were not reckoned with, so it is looked for again among more.
    for (let region = DottedLines.regionOf(line); ; region = grow(region, REACH + region.width / 4)) {
      const near = cards.filter((card) => overlaps(card, region));
      const way = findDetour(source, target, {
        cards: near,
        lines: this.#linesAmong(near, region),
        margin: this.#margin,
      });
      if (!way) return [centerOf(source), centerOf(target)];
      if (near.length === cards.length || way.every(({ x, y }) => contains(region, x, y))) return way;
    }
  }

  /** The level and upright pieces of the lines that are there already. */
  #linesAmong(cards: Card[], region: Box): Box[] {
    const courses = cards.flatMap((card) =>
      this.#layout.linesTo(card).map((line) => routeThrough(line.source, card, line, 1).map((piece) => piece.at(-1)!)),
    );
    return [...courses, ...this.#ways.values()]
      .flatMap((points) => points.slice(1).map((point, index) => boundsOfPoints([points[index], point])))
      .filter((box) => Math.min(box.width, box.height) < 0.01 && overlaps(grow(box, 1), region));
  }
}
