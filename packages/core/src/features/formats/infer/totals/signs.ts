import { isMissing } from '../../../../data/numbers.js';
import { BLANK, DEFAULT_NAMES, groupFields } from '../../../../data/options.js';
import { Schema } from '../../../../data/schema.js';
import { hasChildren } from '../../../../model/parents.js';
import { HIDDEN_ROOT, type Tree } from '../../../../model/tree.js';
import { namesTotal } from '../../../../read/totals/words.js';
import type { TreeBuilder } from '../../../../read/tree-builder.js';
import { columnsOf } from '../table.js';
import { wordsBesideTotal, type Sign } from './members.js';

const FILE_NAME = /^\S+\.[a-z]\w*$/i;

/** Finds what, apart from its sum, makes a node look like a total. */
export type SignReader = (node: number) => Sign | undefined;

/** Whether a label has a word that names neither a total nor the node's parent or a sibling. */
export function saysMoreThanTotal(tree: Tree, node: number): boolean {
  const near = [tree.parent[node], ...tree.children(tree.parent[node])].filter((other) => other !== node);
  return wordsBesideTotal(tree.label(node)).some((word) => !near.some((other) => tree.label(other).includes(word)));
}

export function signReader({ tree, options, records, notes }: TreeBuilder, schema: Schema): SignReader {
  const levels = groupFields(options.groupBy).length;
  // An empty cell is evidence only in a column that other rows fill. The parent of a root is no such cell.
  const isParent = (name: string): boolean =>
    name === options.parentField || new Schema([], [name]).has(DEFAULT_NAMES.parent);
  const rowCount = schema.sample.length;
  const texts = levels
    ? []
    : columnsOf(schema).filter(
        ({ name, kind, cells }) => kind !== 'other' && cells.length * 2 > rowCount && !isParent(name),
      );
  const isEmpty = (label: string): boolean => label === BLANK || isMissing(label);
  const labelOf = (node: number): string => tree.steps?.[node] ?? tree.label(node);

  const signOfLeaf = (node: number): Sign | undefined => {
    const label = labelOf(node);
    // A file may be called anything. A listing of them has its total at the top level.
    if (FILE_NAME.test(label) || (records.totals !== undefined && tree.parent[node] !== HIDDEN_ROOT)) return undefined;
    const cells = texts.map(({ get }) => get(tree.data[node]));
    if (namesTotal(label) || cells.some((cell) => typeof cell === 'string' && isEmpty(label) && namesTotal(cell)))
      return 'name';
    const endsEarly = levels > 0 && tree.path(node).filter((step) => step !== HIDDEN_ROOT).length < levels;
    // `du -c` and `wc` end with a total in the user's language, under the folders that they were given.
    const closesListing = records.totals !== undefined && node === tree.size - 1 && isOnlyFile(tree, node);
    // A row that names a parent, or is named as one, is a node however little else is known of it.
    const isLinked = notes.shape === 'parents' && (tree.parent[node] > 0 || hasChildren(tree, node));
    const hasGaps = !isLinked && cells.some(isMissing);
    return isEmpty(label) || endsEarly || closesListing || hasGaps ? 'gap' : undefined;
  };
  return (node) => {
    if (!tree.firstChild[node]) return signOfLeaf(node);
    // In grouped rows, a total can fill several columns: "Total, Total", or "NULL, Oslo" from a cube.
    if (!levels) return undefined;
    const label = labelOf(node);
    const inner = tree.children(node).map(labelOf);
    const holdsOnlyTotals = inner.every((each) => namesTotal(each) || isEmpty(each));
    if (namesTotal(label)) return 'name';
    if (label !== BLANK) return isEmpty(label) ? 'gap' : undefined;
    return holdsOnlyTotals ? 'name' : undefined;
  };
}

/** Whether all other roots are folders. */
const isOnlyFile = (tree: Tree, node: number): boolean =>
  tree.parent[node] === HIDDEN_ROOT &&
  tree.children(HIDDEN_ROOT).every((root) => root === node || tree.firstChild[root]);
