import { cached } from '../../cached.js';
import type { Field } from '../../data/options.js';
import { boundsOf, grow, type Box, type Point, type Size } from '../../geometry.js';
import type { NodeRef } from '../../model/node.js';
import type { Link, Tree } from '../../model/tree.js';
import { markKey } from '../../scene/mark.js';
import { isShown, type Card } from '../cards/card.js';
import type { Layout } from '../layout.js';
import { linksInField, resolveLinks, type NamedLinks } from '../named-nodes.js';
import { routeThrough } from './route.js';
import { Router, type LabelSpot } from './router.js';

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
  /** One that the page has given, a link that closes a cycle, partners that do not stand side by side, or a link from a parent far above. */
  kind: 'cross' | 'cycle' | 'partner' | 'descent';
  source: Card;
  target: Card;
}

/** How far round its ends the way of a dotted line is expected. */
const REACH = 160;

/** The dotted lines of one layout. One whose node has no card ends at the card that hides it. */
export class DottedLines {
  readonly all: DottedLine[] = [];
  readonly #layout: Layout;
  readonly #margin: number;
  readonly #ways = new Map<DottedLine, Point[]>();
  readonly #spots = new Map<DottedLine, LabelSpot>();
  #router?: Router;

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
    this.#router ??= this.#makeRouter();
    return cached(this.#ways, line, () => this.#router!.find(line.source, line.target));
  }

  spotOf(line: DottedLine, { width, height }: Size): LabelSpot {
    const way = this.wayOf(line);
    return cached(this.#spots, line, () => this.#router!.placeLabel(way, { width, height }));
  }

  #makeRouter(): Router {
    const cards = this.#layout.cards.filter(isShown);
    const courses = (): Point[][] =>
      cards.flatMap((card) =>
        this.#layout
          .linesTo(card)
          .map((line) => routeThrough(line.source, card, line, 1).map((piece) => piece.at(-1)!)),
      );
    return new Router(cards, courses, this.#margin, this.all.length);
  }
}
