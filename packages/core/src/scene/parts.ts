import type { Datum, Field } from '../data/options.js';
import { Schema } from '../data/schema.js';
import { childrenUnder } from '../model/merged.js';
import { hasChildren } from '../model/parents.js';
import { datumOf } from '../model/summary.js';
import type { Tree } from '../model/tree.js';
import type { ChartContext } from './context.js';
import type { Merged } from './mark.js';
import type { Paint } from './paint.js';

/** A node's states and classes as part names, or those of its children that are drawn as one. */
export function statesOf(context: ChartContext, node: number, hidesMatch = false, more?: Merged): string {
  const { tree, matches } = context;
  if (more) return hidesMatch ? 'more has-match' : 'more';
  let states = hasChildren(tree, node) || context.hasUnloaded(node) ? 'group' : 'leaf';
  if (node === context.current) states += ' current';
  if (context.selected?.has(node)) states += ' selected';
  if (matches?.has(node)) states += ' match';
  if (hidesMatch) states += ' has-match';
  if (tree.onlyOnRoute?.has(node)) states += ' via';
  if (tree.comparison?.statusOf(node)) states += ` ${tree.comparison.statusOf(node)}`;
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

/** What the charts of areas know of a mark before they paint it. */
export interface AreaState {
  node: number;
  more?: Merged;
  /** The top has none. */
  parent?: unknown;
  open: boolean;
}

/** Whether there are matches among what a closed mark or an "N more" stands for. */
export function holdsHiddenMatch({ tree, matches }: ChartContext, { node, more, open }: AreaState): boolean {
  if (!matches || open) return false;
  if (!more) return matches.below(node) > 0;
  return childrenUnder(tree, node, more).some((child) => matches.within[child] > 0);
}

/** A fill as a search leaves it, with the outline of a match or of the current leaf among its siblings. */
export function areaPaint(
  context: ChartContext,
  fill: string,
  { node, more, parent, open }: AreaState,
  isHiding: boolean,
): Paint {
  const { styler, matches, current } = context;
  const isMatch = !more && !!matches?.has(node);
  const isRinged = node === current && !!parent && !open && !more;
  return {
    fill: matches?.nodes.length && !isMatch && !isHiding ? styler.tint(fill, 0.35) : fill,
    ...(isRinged ? { stroke: styler.theme.ink, strokeWidth: 3 } : matchStroke(context, isMatch, isHiding)),
  };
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
