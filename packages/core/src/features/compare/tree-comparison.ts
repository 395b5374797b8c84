import { cached, lazily } from '../../cached.js';
import type { Formats } from '../../data/number-formats.js';
import { fillIn } from '../../fill-in.js';
import { amountOf, ownAmount } from '../../model/amounts.js';
import type { ChangeFigures, Comparison, ComparisonWords, Status } from '../../model/comparison.js';
import { childrenUnder } from '../../model/merged.js';
import { HIDDEN_ROOT, NO_NODE, type Ceiling } from '../../model/structure.js';
import type { Tree } from '../../model/tree.js';
import { netted } from '../formats/netted.js';
import type { Diff } from './diff.js';
import { withGhosts } from './ghosts.js';

export const STATUSES: readonly Status[] = ['added', 'removed', 'moved'];

/** What a comparison goes by, whatever is filtered. */
export interface Basis {
  diff: Diff;
  /** Such as the two periods, or the two columns. */
  names: { now?: string; baseline?: string };
  words: ComparisonWords;
  /** The nodes of the baseline by their ghosts. Empty in a chart of areas. */
  ghosts: Map<number, number>;
  /** The changes at the two ends of the colour scale. */
  scale(): [low: number, high: number];
}

/** What has gone from a branch. Of a removed branch, only the top is counted. */
export interface Gone {
  count: number;
  amount: number;
  /** The largest few, as nodes of the baseline. */
  largest: number[];
}

const MOST_NAMED = 3;

/** A change to a tenth of a per cent, unless that would make it none or everything. */
function rounded(change: number): number {
  const tenths = +change.toFixed(3);
  if (tenths === -1 && change > -1) return -0.999;
  return tenths || +change.toPrecision(1);
}

/** What the filters have left of a tree, against what they have left of its baseline. Every figure comes from sums. */
export class TreeComparison implements Comparison {
  readonly withoutGhosts: Tree;
  readonly baseline: Tree;
  readonly basis: Basis;
  /** The tree to draw, with any ghosts. */
  readonly drawn: Tree;

  constructor(basis: Basis, shown = basis.diff.now, baseline = basis.diff.then) {
    const { diff, ghosts } = basis;
    this.basis = basis;
    this.withoutGhosts = shown;
    this.baseline = baseline;
    this.drawn = ghosts.size && !shown.isEmpty ? withGhosts(shown, baseline, diff, ghosts) : shown;
  }

  /** Makes this the `comparison` of its trees. */
  attach(): this {
    this.drawn.comparison = this;
    this.withoutGhosts.comparison = this;
    return this;
  }

  get names(): { now: string; baseline: string } {
    const { names, words } = this.basis;
    return { now: names.now || words.comparedNow, baseline: names.baseline || words.comparedBaseline };
  }

  get title(): string {
    return fillIn(this.basis.words.compared, this.names);
  }

  /** The node of the baseline, or `NO_NODE`. */
  twinOf(node: number): number {
    const twin = this.basis.ghosts.get(node) ?? this.basis.diff.twins[node] ?? NO_NODE;
    return this.baseline.has(twin) ? twin : NO_NODE;
  }

  figuresOf(node: number, more?: Partial<Ceiling>): ChangeFigures & { baseline: number; difference: number } {
    const { withoutGhosts: tree } = this;
    let [amount, baseline] = [0, 0];
    for (const each of more ? childrenUnder(tree, node, more) : [node]) {
      if (tree.has(each)) amount += amountOf(tree, each);
      if (this.twinOf(each) !== NO_NODE) baseline += amountOf(this.baseline, this.twinOf(each));
    }
    const difference = netted(amount, -baseline) + 0;
    return { baseline, difference, change: baseline ? difference / Math.abs(baseline) : null };
  }

  statusOf(node: number): Status | null {
    const { ghosts, diff } = this.basis;
    return ghosts.has(node) ? 'removed' : diff.added.has(node) ? 'added' : diff.moved.has(node) ? 'moved' : null;
  }

  readonly #ghostsById = lazily(
    () => new Map(Array.from(this.basis.ghosts.keys(), (ghost) => [this.drawn.ids.of(ghost), ghost])),
  );

  ghostWith(id: string): number | undefined {
    return this.#ghostsById().get(id);
  }

  write(
    figure: keyof ChangeFigures,
    node: number,
    more: Partial<Ceiling> | undefined,
    formats: Formats,
  ): string | undefined {
    const { baseline, difference, change } = this.figuresOf(node, more);
    if (figure === 'baseline') return formats.value(baseline);
    if (figure === 'difference') return (difference > 0 ? '+' : '') + formats.value(difference).replace(/^\+/, '');
    if (change !== null) return formats.change(rounded(change));
    return difference ? this.basis.words.changeNew : undefined;
  }

  /** The changed nodes that are drawn or could be, in the order of the tree. */
  readonly changed = lazily((): number[] => {
    const { diff, ghosts } = this.basis;
    const { drawn } = this;
    const hasAny = diff.added.size || diff.moved.size || ghosts.size;
    return hasAny ? Array.from(drawn.order.filter((node) => drawn.has(node) && this.statusOf(node))) : [];
  });

  readonly #changesWithin = lazily((): Int32Array => {
    const { order, parent, size } = this.drawn;
    const counts = new Int32Array(size);
    for (const node of this.changed()) counts[node] = 1;
    for (let place = order.length - 1; place > 0; place--) counts[parent[order[place]]] += counts[order[place]];
    return counts;
  });

  /** How many changed nodes some branches hold, with their tops. */
  changesIn(tops: readonly number[]): number {
    return this.changed().length && tops.reduce((sum, top) => sum + this.#changesWithin()[top], 0);
  }

  /** How many nodes have each status, in words. Those that none has are left out. */
  countsInWords({ number }: Formats): [Status, string][] {
    const { diff, words } = this.basis;
    const shown = (nodes: Iterable<number>, tree: Tree): number => [...nodes].filter((node) => tree.has(node)).length;
    this.#counts ??= {
      added: shown(diff.added, this.withoutGhosts),
      removed: shown(diff.removed, this.baseline),
      moved: shown(diff.moved, this.withoutGhosts),
    };
    return STATUSES.flatMap((status): [Status, string][] =>
      this.#counts![status]
        ? [[status, fillIn(words[`${status}Count`], { count: number(this.#counts![status]) })]]
        : [],
    );
  }

  #counts?: Record<Status, number>;

  /** By node of the baseline. */
  readonly #gone = lazily((): Map<number, Gone> => {
    const { baseline } = this;
    const { removed, heirs } = this.basis.diff;
    const gone = new Map<number, Gone>();
    const addTo = (node: number, { count, amount, largest }: Gone): void => {
      const sum = cached(gone, node, (): Gone => ({ count: 0, amount: 0, largest: [] }));
      sum.count += count;
      sum.amount += amount;
      sum.largest = [...sum.largest, ...largest]
        .sort((a, b) => baseline.value[b] - baseline.value[a])
        .slice(0, MOST_NAMED);
    };
    // What has moved out of a removed branch is not gone.
    const amounts = new Map<number, number>();
    for (const node of removed.filter((each) => baseline.has(each)).reverse()) {
      const parent = baseline.parent[node];
      const amount = (amounts.get(node) ?? 0) + ownAmount(baseline, node);
      if (heirs[parent] === NO_NODE) amounts.set(parent, (amounts.get(parent) ?? 0) + amount);
      else addTo(parent, { count: 1, amount, largest: [node] });
    }
    for (const node of gone.size ? baseline.order.subarray(1).toReversed() : [])
      if (gone.has(node)) addTo(baseline.parent[node], gone.get(node)!);
    return gone;
  });

  /** What a node's branch has lost. The only root also speaks for the roots that were beside it. */
  goneFrom(node: number): Gone | undefined {
    const { withoutGhosts: tree } = this;
    return tree.graph ? undefined : this.#gone().get(node === tree.root ? HIDDEN_ROOT : this.twinOf(node));
  }
}

export const comparisonOf = ({ comparison }: Tree): TreeComparison | undefined =>
  comparison as TreeComparison | undefined;
