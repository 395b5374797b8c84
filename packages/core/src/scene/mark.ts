import { inView, type Box, type Size } from '../geometry.js';
import type { Members } from '../model/amounts.js';
import type { Tree } from '../model/tree.js';
import type { Label } from './label.js';
import type { Paint } from './paint.js';

/** A parent can have two "N more" marks, one on either side of its drawn children. */
export type MoreSide = 'before' | 'after';

/** Siblings that are drawn as one mark. It has a ceiling where they were merged for being small. */
export interface Merged extends Members {
  count: number;
}

export interface More extends Merged {
  side: MoreSide;
  /** It also stands for children that are not loaded, whose number is unknown. */
  isOpenEnded?: boolean;
}

/** A node as drawn, in px of the view. A chart extends it with what its renderer needs. */
export class Mark implements Box {
  // Engines rework every object of a class when a field that held whole numbers first gets a fraction. NaN counts as
  // a fraction, so the numbers start as that.
  x = NaN;
  y = NaN;
  width = NaN;
  height = NaN;
  opacity = NaN;
  /** Of its corners, or of its symbol. */
  radius = NaN;
  /** How much its label is magnified. */
  scale = NaN;
  /** The whole model, whatever is filtered. */
  tree: Tree;
  /** The node; for an "N more" mark, the parent of those it stands for. */
  node: number;
  paint: Paint;
  more?: More = undefined;
  /** The mark that this one lies in or hangs from. */
  parent?: this = undefined;
  /** Marks are painted in rising order of this. */
  layer = 0;
  label?: Label = undefined;
  /** Its children are drawn. */
  open = false;
  /** Of its children, how many there are to draw; if not given, those of the model. */
  childCount?: number = undefined;
  /** It holds a place but is not drawn. */
  hidden = false;
  /** It is detail too fine to see while the picture moves. */
  minor = false;
  /** It is painted, but another mark stands for its node: it is the fainter side of a cross-fade. */
  isEcho = false;

  constructor(tree: Tree, node: number, box: Box, paint: Paint) {
    this.tree = tree.whole;
    this.node = node;
    this.paint = paint;
    this.x = box.x;
    this.y = box.y;
    this.width = box.width;
    this.height = box.height;
    this.opacity = 1;
    this.radius = 0;
    this.scale = 1;
  }
}

/** A copy of the same class, so that a renderer's loops see one kind of object. */
export function copyMark<Kind extends Mark>(mark: Kind): Kind {
  const Class = mark.constructor as typeof Mark;
  return Object.assign(new Class(mark.tree, mark.node, mark, mark.paint), mark);
}

const SIDE_NUMBERS = { after: 1, before: 2 };

/** A number that is unique among the marks of one tree. */
export const markKey = (node: number, more?: More): number => node * 3 + (more ? SIDE_NUMBERS[more.side] : 0);

export const isDrawn = (mark: Mark): boolean => !mark.hidden && mark.opacity > 0;

/** Of marks that are fading, only those more than half there can be pointed at. */
export const canBeHit = (mark: Mark): boolean => !mark.hidden && !mark.isEcho && mark.opacity >= 0.5;

/** Whether a mark shows in this frame. While the picture moves, fine detail is left out. */
export const isPainted = (mark: Mark, view: Size, moving: boolean): boolean =>
  isDrawn(mark) && !(moving && mark.minor) && inView(mark, view);
