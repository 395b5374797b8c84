import type { Formats } from '../data/number-formats.js';
import { fillIn } from '../fill-in.js';
import type { Box, View } from '../geometry.js';
import type { Link } from '../model/tree.js';
import type { Scene } from './scene.js';

/** The tree that the keyboard walks and a screen reader hears. */
export interface ItemTree {
  /** `HIDDEN_ROOT` stands for several roots. */
  top: number;
  /** `NO_NODE` above the top. */
  parentOf(node: number): number;
  childrenOf(node: number): readonly number[];
  isOpen(node: number): boolean;
  /** Whether a closed node leads on to others, apart from those whose first parent it is. */
  leadsOn?(node: number): boolean;
  /** What lies below a closed node cannot have the focus. Otherwise the camera can still bring it out. */
  hidesClosed: boolean;
}

export const LEFT_OUT_WORDS = {
  furtherOut: '{count} more further out',
  unreachable: '{count} not reachable from here',
  inClosedBranches: '{count} more in closed branches',
};

export type LeftOut = Partial<Record<keyof typeof LEFT_OUT_WORDS, number>>;

/** The reasons that apply, each in words. */
export function wordLeftOut(
  leftOut: LeftOut | undefined,
  words: typeof LEFT_OUT_WORDS,
  formats: Formats,
): Partial<typeof LEFT_OUT_WORDS> {
  const reasons = (Object.entries(leftOut ?? {}) as [keyof LeftOut, number][]).filter(([, count]) => count);
  return Object.fromEntries(
    reasons.map(([reason, count]) => [reason, fillIn(words[reason], { count: formats.number(count) })]),
  );
}

/** A node in an overview. A dot has no size. */
export interface Sketched extends Box {
  node: number;
  /** The one that it hangs from. */
  parent?: Sketched;
  /** It stands for some children of `node`. */
  isMore?: boolean;
}

/** A chart laid out for one state. Only the camera is left to choose. */
export interface Plan {
  items: ItemTree;
  /** The picture has no mark for its top, so the heading gives the value of the current node. */
  omitsTop?: boolean;
  /** How many nodes the picture leaves out with no mark to stand for them, by the reason. */
  leftOut?: LeftOut;
  /** On a sheet of paper: the dotted lines that are not drawn, since one of their ends lies elsewhere. */
  looseLinks?: Link[];
  /** The direction in which the picture is longer than its box, so that the wheel scrolls it. */
  scrolls?: 'x' | 'y';
  /** For a plan that is laid out only as far as a view shows it: does that ahead of the scene, so that a frame can come between. */
  layOut?(view: View): void;
  /** During a gesture, detail too fine to see may be left out. */
  scene(view: View, isGesture?: boolean): Scene;
  /** Everything that is open, at its natural size times `scale`. Without it, that is the picture at rest. */
  whole?(scale?: number): Scene;
  /** The scene of a view with all that lies outside it too. Without it, the camera is taken to magnify the whole picture. */
  uncut?(view: View): Scene;
  /** Every node that is laid out, as it lies at rest. */
  sketch?(): Sketched[];
  /** The nearest view that keeps the picture in sight. */
  constrain(view: View): View;
  /** The view that shows a node well; undefined if the node is not laid out. */
  viewOf(node: number): View | undefined;
  /** The view nearest to the given one that has a node in sight. */
  show(node: number, view: View): View;
  /** The view that shows everything. */
  fit(): View;
}
