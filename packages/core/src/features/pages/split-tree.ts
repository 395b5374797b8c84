import type { ChartContext } from '../../scene/context.js';
import type { Task } from '../../task.js';
import { childrenInOrder, Panel, type TreeJob } from './panel.js';

/** No sheet that can be read holds more cards for each of its units². */
const MOST_CARDS_PER_AREA = 1 / 2000;
/** A branch with up to so many nodes below its top stays with that top if there is room, and needs no panel. */
const SMALL_BRANCH = 8;
/** Each try takes a layout. */
const MOST_SMALL_TRIES = 8;

/** Some children of a node that are still to get their cards. */
interface Rest {
  top: number;
  family: number[];
}

/** Splits a tree by its branches into panels that each fit a sheet. Every node has its card on one of them. */
class TreeSplitter {
  readonly #job: TreeJob;
  readonly #homes = new Map<number, Panel>();
  readonly #mostCards: number;
  /** Whether a branch fits on a sheet of its own. */
  readonly #fitsAlone = new Map<number, boolean>();
  /** That of the last panel, as a guess for the next. */
  #scale = 0.8;

  constructor(job: TreeJob) {
    this.#job = job;
    this.#mostCards = Math.ceil(job.room.width * job.room.height * MOST_CARDS_PER_AREA);
  }

  #childrenLeft(node: number): number[] {
    return childrenInOrder(this.#job.context, node).filter((child) => !this.#homes.has(child));
  }

  /** Some nodes and all below them that has no card yet. It stops once they are more than `most`. */
  #branches(tops: readonly number[], most = this.#mostCards): number[] {
    const nodes = new Set(tops);
    for (const node of nodes) if (nodes.size <= most) for (const child of this.#childrenLeft(node)) nodes.add(child);
    return [...nodes];
  }

  #panel(top: number, nodes: Iterable<number>): Panel {
    const guess = { leastScale: this.#scale, textHeight: 0 };
    let panel = new Panel(this.#job, this.#homes, top, nodes, guess);
    // A layout for a better guess may stack its cards in another way.
    if (
      !panel.fits &&
      (panel.leastScale !== guess.leastScale || panel.sizeAt(panel.leastScale).width <= this.#job.room.width)
    )
      panel = new Panel(this.#job, this.#homes, top, panel.nodes, panel);
    this.#scale = panel.leastScale;
    return panel;
  }

  /** Undefined if the nodes do not fit. */
  *#try(top: number, nodes: number[]): Task<Panel | undefined> {
    if (nodes.length > this.#mostCards) return undefined;
    yield undefined;
    const panel = this.#panel(top, nodes);
    return panel.fits ? panel : undefined;
  }

  /** As much of a family as fits, and at least one. */
  *#withMostOf({ top, family }: Rest): Task<Panel> {
    let best = yield* this.#try(top, family);
    if (best) return best;
    for (let [low, high] = [1, Math.min(family.length - 1, this.#mostCards)]; low <= high;) {
      const count = (low + high) >> 1;
      const panel = yield* this.#try(top, family.slice(0, count));
      best = panel ?? best;
      [low, high] = panel ? [count + 1, high] : [low, count - 1];
    }
    return best ?? this.#panel(top, family.slice(0, 1));
  }

  /** The nodes of a panel that have children, and none of them there. */
  #closedIn({ own, nodes, top }: Panel): number[] {
    const isClosed = (children: number[]): boolean =>
      children.length > 0 && !children.some((child) => nodes.has(child));
    return own.filter((node) => node !== top && isClosed(this.#childrenLeft(node)));
  }

  *#hasLargeBranch(tops: number[]): Task<boolean> {
    for (const top of tops) {
      if (!this.#fitsAlone.has(top))
        this.#fitsAlone.set(top, !!(yield* this.#try(top, this.#branches(this.#childrenLeft(top)))));
      if (!this.#fitsAlone.get(top)) return true;
    }
    return false;
  }

  /** Everything if that fits. Otherwise level after level, until what is left of each branch fits a sheet, and then small branches. */
  *#panelFor(rest: Rest): Task<Panel> {
    const { top, family } = rest;
    const whole = yield* this.#try(top, this.#branches(family));
    if (whole) return whole;
    let panel = yield* this.#withMostOf(rest);
    const withMore = (nodes: number[]): Task<Panel | undefined> => this.#try(top, [...panel.nodes, ...nodes]);
    if (panel.nodes.size < family.length) return panel;
    for (let closed = this.#closedIn(panel); yield* this.#hasLargeBranch(closed); closed = this.#closedIn(panel)) {
      const deeper = yield* withMore(closed.flatMap((node) => this.#childrenLeft(node)));
      if (!deeper) break;
      panel = deeper;
    }
    const small = this.#closedIn(panel)
      .map((node) => this.#branches(this.#childrenLeft(node), SMALL_BRANCH))
      .filter(({ length }) => length <= SMALL_BRANCH)
      .sort((a, b) => a.length - b.length);
    for (const branch of small.slice(0, MOST_SMALL_TRIES)) panel = (yield* withMore(branch)) ?? panel;
    return panel;
  }

  /** Each panel is followed by the rest of its family, and then by those of its branches. */
  *split(): Task<Panel[]> {
    const { top: root } = this.#job;
    const panels: Panel[] = [];
    const open: Rest[] = [{ top: root, family: this.#childrenLeft(root) }];
    for (let rest; (rest = open.pop());) {
      const { top } = rest;
      const family = rest.family.filter((node) => !this.#homes.has(node));
      if (!family.length && panels.length) continue;
      const panel = yield* this.#panelFor({ top, family });
      if (panel.own.length) panels.push(panel);
      for (const node of panel.own) this.#homes.set(node, panel);
      for (const node of inTreeOrder(panel.own, this.#job.context).reverse())
        if (node !== top) open.push({ top: node, family: this.#childrenLeft(node) });
      open.push({ top, family: family.filter((node) => !panel.nodes.has(node)) });
    }
    return panels;
  }
}

/** Each node before its branch, and that before its later siblings. */
function inTreeOrder(nodes: number[], context: ChartContext): number[] {
  const left = new Set(nodes);
  const visit = (node: number): number[] =>
    left.delete(node) ? [node, ...childrenInOrder(context, node).flatMap(visit)] : [];
  return nodes.flatMap(visit);
}

export const splitTree = (job: TreeJob): Task<Panel[]> => new TreeSplitter(job).split();
