import type { Coloring } from '../color/coloring.js';
import type { Formats } from '../format.js';
import { centerOf, type Box, type Size, type View } from '../geometry.js';
import type { Sort } from '../model/order.js';
import type { Matches } from '../model/search.js';
import { datumOf } from '../model/summary.js';
import type { Tree } from '../model/tree.js';
import type { Datum, Field } from '../read/options.js';
import { Schema } from '../read/schema.js';
import type { Label, Paint, Scene } from '../scene/scene.js';
import type { Styler, TextStyle } from '../scene/styler.js';
import type { Measure } from '../scene/text.js';

/** A label is text, nothing, or HTML of which a chart knows only the size. */
export type LabelContent = string | null | Size;

/** What every chart is drawn from, apart from its own options and the camera. */
export interface ChartContext {
  tree: Tree;
  size: Size;
  current: number;
  /** Undefined for the chart's default, as is `sort`. */
  levels?: number;
  sort?: Sort;
  styler: Styler;
  coloring: Coloring;
  formats: Formats;
  measure: Measure;
  matches?: Matches;
  /** The part names that `class-field` gives, each after a space. */
  classesOf?(node: number): string;
  /** Out of view, HTML is not made and its size may be a guess. Node -1, an "N more" mark, gives '' or null. */
  labelOf(node: number, inView: boolean): LabelContent;
  /** Whether the node is known to have children that are not loaded. */
  hasUnloaded(node: number): boolean;
  moreText(count: number): string;
}

/** The tree that the keyboard walks and a screen reader hears. */
export interface Outline {
  /** Node 0 stands for several roots. */
  top: number;
  /** -1 above the top. */
  parentOf(node: number): number;
  childrenOf(node: number): readonly number[];
  isOpen(node: number): boolean;
  /** What lies below a closed node cannot have the focus. Otherwise the camera can still bring it out. */
  hidesClosed: boolean;
}

/** A chart laid out for one state. Only the camera is left to choose. */
export interface Plan {
  outline: Outline;
  /** During a gesture, detail too fine to see may be left out. */
  scene(view: View, isGesture?: boolean): Scene;
  /** The nearest view that keeps the picture in sight. */
  constrain(view: View): View;
  /** The view that shows a node well; undefined if the node is not laid out. */
  viewOf(node: number): View | undefined;
  /** The view nearest to the given one that has a node in sight. */
  show(node: number, view: View): View;
  /** The view that shows everything. */
  fit(): View;
}

/** A node's states and classes as part names. */
export function statesOf(context: ChartContext, node: number, hidesMatch = false): string {
  const { tree, matches } = context;
  let states = tree.firstChild[node] || context.hasUnloaded(node) ? 'group' : 'leaf';
  if (node === context.current) states += ' current';
  if (matches?.has(node)) states += ' match';
  if (hidesMatch) states += ' has-match';
  return context.classesOf ? states + context.classesOf(node) : states;
}

const DASH = [3, 2];

/** The outline of a match, or the dashed one of a mark that hides matches. */
export function matchStroke(
  { matches, styler }: ChartContext,
  isMatch: boolean,
  hidesMatch: boolean,
): Paint | undefined {
  if (!matches || !(isMatch || hidesMatch)) return undefined;
  return { stroke: styler.theme.ink, strokeWidth: isMatch ? 2 : 1.5, dash: isMatch ? undefined : DASH };
}

/** Turns a field of records into part names, each after a space. */
export function classReader(records: readonly unknown[], field: Field | undefined): (datum: Datum) => string {
  if (!field) return () => '';
  const get = new Schema(records).getter(field);
  return (datum) => {
    const names = [get(datum) || ''].flat().join(' ').trim();
    return names && ' ' + names.replace(/\s+/g, ' ');
  };
}

export function nodeClassReader(tree: Tree, field: Field | undefined): ChartContext['classesOf'] {
  const read = classReader(tree.data, field);
  return field ? (node) => (node ? read(datumOf(tree, node)) : '') : undefined;
}

/** The place for a label that the page renders. */
export const htmlLabel = (box: Box, text: string, { color, opacity }: TextStyle): Label => ({
  ...box,
  text,
  runs: [],
  html: true,
  color,
  opacity,
});

/** A node that is not yet there, or no longer, sits on the one it comes from. */
export function atAnchor(mark: Box, _here: Box, there: Box): Box {
  const { x, y } = centerOf(there);
  return { x: x - mark.width / 2, y: y - mark.height / 2, width: mark.width, height: mark.height };
}
