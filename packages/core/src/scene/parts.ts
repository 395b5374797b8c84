import type { Datum, Field } from '../data/options.js';
import { Schema } from '../data/schema.js';
import { hasChildren } from '../model/parents.js';
import { datumOf } from '../model/summary.js';
import type { Tree } from '../model/tree.js';
import type { ChartContext } from './context.js';
import type { Paint } from './paint.js';

/** A node's states and classes as part names. */
export function statesOf(context: ChartContext, node: number, hidesMatch = false): string {
  const { tree, matches } = context;
  let states = hasChildren(tree, node) || context.hasUnloaded(node) ? 'group' : 'leaf';
  if (node === context.current) states += ' current';
  if (context.selected?.has(node)) states += ' selected';
  if (matches?.has(node)) states += ' match';
  if (hidesMatch) states += ' has-match';
  if (tree.onlyOnRoute?.has(node)) states += ' via';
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
