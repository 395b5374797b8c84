import { DEFAULT_NAMES, type Datum } from '../../data/options.js';
import { looseName, Schema } from '../../data/schema.js';
import { ownAmount, shownAmount } from '../../model/amounts.js';
import { LONG_ID } from '../../model/ids.js';
import { linksFromParents } from '../../model/parents.js';
import { datumOf } from '../../model/summary.js';
import { linksWith } from '../../model/topology.js';
import { HIDDEN_ROOT, type Tree } from '../../model/tree.js';
import { withCells } from '../edits/cells.js';
import { formOf } from '../edits/row-form.js';
import { statedIn } from '../formats/row-store.js';
import { childrenDropper } from './save.js';

/** The cell that gives a node its value, if its own fields do not. */
function valueCell(tree: Tree, node: number, own: Datum): Datum {
  const { counted, parentValue, valueKey = DEFAULT_NAMES.value[0] } = tree.fields;
  const stated = statedIn(tree, [own]);
  const isParent = !!tree.firstChild[node];
  if (counted || (isParent && parentValue === 'ignore') || (Number.isNaN(stated) && !ownAmount(tree, node))) return {};
  const amount = isParent && parentValue === 'total' ? shownAmount(tree, node) : ownAmount(tree, node);
  return Math.abs(stated - amount) <= Math.abs(amount) * 1e-12 || (stated < 0 && !amount) ? {} : { [valueKey]: amount };
}

/** The same for its label. Beside ids that are paths, a field that was only guessed would not be guessed again. */
function labelCell(tree: Tree, node: number, own: Datum): Datum {
  const { label, labelKey = DEFAULT_NAMES.label[0], isLabelGuessed } = tree.fields;
  const text = tree.label(node);
  if (isLabelGuessed) return { [DEFAULT_NAMES.label[0]]: text };
  return String(label(own) ?? tree.ids.given.keys[node] ?? '') === text ? {} : { [labelKey]: text };
}

/** Any tree as rows with `id` and `parent` before each node's own fields. A node of a graph has a row for each link to it. */
export function parentRows(tree: Tree): Datum[] {
  const { root } = tree;
  const { keys } = formOf(tree);
  const getId = new Schema(tree.data).getter(tree.origin.structure.idField, DEFAULT_NAMES.id);
  const dropChildren = childrenDropper(tree);
  const nodes = new Set<unknown>(tree.data);
  // A root without a name has no id to be named by. Its children read back as the same tree without it.
  const hasNoRow = (node: number): boolean =>
    node === HIDDEN_ROOT ||
    (node === root && tree.ids.of(root) === '' && tree.childCount(root) > 1 && !tree.ownValue(root));
  const idOf = (node: number): unknown => {
    const [cell, id] = [getId(tree.data[node]), tree.ids.of(node)];
    if (hasNoRow(node)) return null;
    // The paths of a deep chain would together grow with the square of its length.
    if (id.length > LONG_ID && tree.ids.given.keys[node] === undefined) return `#${node + 1}`;
    return String(cell) === id ? cell : id || '#1';
  };
  const parentsOf = (node: number): number[] => {
    if (!tree.graph) return [tree.parent[node]];
    const sources = linksWith(tree, 'target', node).map(({ source }) => source);
    // The row of a root keeps a cycle through it from being cut.
    return tree.parent[node] && sources.length ? sources : [HIDDEN_ROOT, ...sources];
  };
  const parentCell = (node: number): unknown => {
    const ids = linksFromParents(tree, node).map(({ source }) => idOf(source));
    return ids.length > 1 ? ids : (ids[0] ?? null);
  };
  // Columns that can no longer say where a node is would say something false.
  const stale = keys.filter((key) => key !== tree.fields.labelKey);
  const withoutPlace = (datum: Datum): Datum =>
    Object.fromEntries(Object.entries(datum).filter(([name]) => !stale.includes(name)));
  return Array.from(tree.order).flatMap((node) => {
    if (hasNoRow(node)) return [];
    const datum = withoutPlace(dropChildren(datumOf(tree, node)));
    const own = withCells(datum, { ...labelCell(tree, node, datum), ...valueCell(tree, node, datum) });
    const cells = Object.entries(own).filter(
      ([name, cell]) => !['id', 'parent'].includes(looseName(name)) && !nodes.has(cell),
    );
    return parentsOf(node).map((parent) => ({
      id: idOf(node),
      parent: tree.graph ? idOf(parent) : parentCell(node),
      ...Object.fromEntries(cells),
    }));
  });
}
