import { cached } from '../../cached.js';
import type { Datum, Field } from '../../data/options.js';
import type { Route } from '../../edges/edge.js';
import { boundsOf, boundsOfPoints, centerOf, contains, grow, overlaps, type Box, type Point } from '../../geometry.js';
import { nodeFieldReader } from '../../model/node-fields.js';
import { idOfRef, resolveRef, type NodeRef } from '../../model/node.js';
import { HIDDEN_ROOT, NO_NODE, type Link, type Tree } from '../../model/tree.js';
import { markKey } from '../../scene/mark.js';
import { isShown, type Card } from '../cards/card.js';
import { findDetour } from './detour.js';
import type { TidyLayout } from '../tidy/tidy-layout.js';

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

/** The ids in a cell: one, a list, or text with commas or semicolons between them. */
function idsIn(tree: Tree, cell: unknown): unknown[] {
  if (Array.isArray(cell)) return cell;
  if (cell == null || cell === '') return [];
  if (typeof cell !== 'string' || tree.ids.find(cell) !== NO_NODE) return [cell];
  return cell
    .split(/[,;]/)
    .map((id) => id.trim())
    .filter(Boolean);
}

const lastRead = new WeakMap<Tree, { version: number; field: Field; found: [node: number, id: unknown][] }>();

/** Every id that a field names, with the node that names it. It is kept until the tree is edited. */
function idsInField(tree: Tree, field: Field): [node: number, id: unknown][] {
  const last = lastRead.get(tree);
  if (last?.version === tree.version && last.field === field) return last.found;
  const cellOf = nodeFieldReader(tree, field)!;
  const found: [number, unknown][] = [];
  for (let node = 1; node < tree.size; node++)
    if (tree.has(node)) for (const id of idsIn(tree, cellOf(node))) found.push([node, id]);
  lastRead.set(tree, { version: tree.version, field, found });
  return found;
}

/** The dotted lines that the options ask for, and the ids among them that no node has. */
export function readCrossLinks(
  tree: Tree,
  { crossLinkField, crossLinks }: CrossLinkOptions,
): { links: Link[]; unknown: string[] } {
  const links: Link[] = [];
  const unknown: string[] = [];
  const find = (ref: unknown): number => {
    const node = ref == null ? NO_NODE : resolveRef(tree.whole, ref as NodeRef);
    if (node === NO_NODE) unknown.push(ref == null ? '' : idOfRef(ref as NodeRef));
    return node;
  };
  const add = (source: number, target: number, datum: Datum): void => {
    if ([source, target].every((node) => node > HIDDEN_ROOT && tree.has(node))) links.push({ source, target, datum });
  };
  for (const [node, id] of crossLinkField ? idsInField(tree.whole, crossLinkField) : [])
    if (tree.has(node)) add(node, find(id), {});
  for (const link of Array.isArray(crossLinks) ? crossLinks : []) add(find(link?.source), find(link?.target), link);
  return { links, unknown };
}

export interface DottedLine {
  link: Link;
  source: Card;
  target: Card;
}

/** How far round its ends the way of a dotted line is looked for. */
const REACH = 160;

/** The dotted lines of one layout. One whose node has no card ends at the card that hides it. */
export class DottedLines {
  readonly all: DottedLine[] = [];
  readonly #layout: TidyLayout;
  readonly #margin: number;
  readonly #ways = new Map<DottedLine, Point[]>();
  readonly #treeRouteTo: (card: Card) => Route;

  /** `gap` is the least distance between two cards. */
  constructor(tree: Tree, links: readonly Link[], layout: TidyLayout, gap: number, treeRouteTo: (card: Card) => Route) {
    this.#layout = layout;
    this.#margin = Math.min(4, gap / 2);
    this.#treeRouteTo = treeRouteTo;
    const seen = new Set<string>();
    for (const link of links) {
      const [source, target] = [link.source, link.target].map((node) => this.#cardFor(tree, node));
      if (!source || !target || source === target) continue;
      // Lines into closed branches are drawn once, however many they stand for.
      const isOwn = source.node === link.source && target.node === link.target;
      const key = `${markKey(source.node, source.more)} ${markKey(target.node, target.more)}`;
      if (isOwn || !seen.has(key)) this.all.push({ link, source, target });
      seen.add(key);
    }
  }

  #cardFor(tree: Tree, node: number): Card | undefined {
    const { byNode, childrenOf } = this.#layout;
    const path = tree.path(node);
    const depth = path.findLastIndex((step) => byNode.has(step));
    const card = byNode.get(path[depth]);
    if (!card?.children.length || card.node === node) return card;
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
    const toCards = cards.filter(({ parent }) => parent && isShown(parent));
    const courses = toCards.map((card) => this.#treeRouteTo(card).map((piece) => piece.at(-1)!));
    return [...courses, ...this.#ways.values()]
      .flatMap((points) => points.slice(1).map((point, index) => boundsOfPoints([points[index], point])))
      .filter((box) => Math.min(box.width, box.height) < 0.01 && overlaps(grow(box, 1), region));
  }
}
