import { toNumber } from '../../data/numbers.js';
import { COUNT_ROWS, MAX_VALUE, type Datum, type Field, type Getter } from '../../data/options.js';
import { quote } from '../../data/problems.js';
import { datumOf } from '../../model/summary.js';
import { remainder, resum } from '../../model/totals.js';
import { NO_DATUM, type Link, type ParentLink, type Tree } from '../../model/tree.js';
import { stepOf } from '../formats/steps.js';
import { withCells } from './cells.js';
import { formOf, type RowPlace } from './row-form.js';
import { RowWriter } from './row-writer.js';
import { keepOwnValue, type Undo } from './tree-edits.js';

/** What a patch changes. */
export interface Patch {
  /** The cells to write as they are. */
  cells: Datum;
  label?: string;
  step?: string;
  amount?: number;
  parent: number;
  /** The links from all its parents, if it names those. */
  links?: ParentLink[];
}

/** What a patch says of one field: by that field's own name, or else by a common one. */
function patched(get: Getter, field: Field | undefined, old: Datum, patch: Datum, common: unknown): unknown {
  if (typeof field !== 'function') return get(patch) ?? common;
  const next = get({ ...old, ...patch });
  return next === get(old) ? common : next;
}

/** Rows keep their own columns, so `name`, `label` and `value` stand for the fields that they have for those. */
export function withoutCommonNames(tree: Tree, cells: Datum): Datum {
  const { columns } = formOf(tree);
  const { shape } = tree.origin;
  const { labelKey, labelKeys, valueKey, labels } = tree.fields;
  const hasOwnName = !!(labelKey ?? labelKeys) || labels !== 'field';
  const isStandIn = (name: string): boolean =>
    !columns.includes(name) && (name === 'value' ? !!valueKey : (name === 'name' || name === 'label') && hasOwnName);
  return shape === 'nested' ? cells : Object.fromEntries(Object.entries(cells).filter(([name]) => !isStandIn(name)));
}

/** Finds what a patch changes in a node. It throws a RangeError if that cannot be done. */
export function readPatch(tree: Tree, node: number, patch: Datum): Patch {
  const { fields } = tree;
  const { keys, placeOf } = formOf(tree);
  const old = datumOf(tree, node);
  // The datum of summed rows has their means, which must not be written back into them.
  const changes = Object.fromEntries(
    Object.entries(patch).filter(([name, cell]) => cell !== old[name] || !(name in old)),
  );
  const stated = patched(
    fields.value,
    fields.options.valueField,
    old,
    changes,
    fields.options.valueField === COUNT_ROWS ? undefined : changes.value,
  );
  const amount = toNumber(stated, fields.decimal);
  if (amount !== undefined && !((amount >= 0 || fields.hasMagnitudes) && Math.abs(amount) < MAX_VALUE))
    throw new RangeError(`The value ${String(stated)} for "${tree.ids.of(node)}" is not a number of at least 0.`);
  const moved = keys.find((key) => key in changes && stepOf(changes[key]) !== stepOf(old[key]));
  if (moved && !placeOf) throw new RangeError(`${quote(moved)} says where a row is. Use moveNode() to change it.`);
  const place: RowPlace = moved ? placeOf!(node, withCells(old, changes)) : { parent: tree.parent[node] };
  const step = place.step === tree.steps?.[node] ? undefined : place.step;
  const label = patched(
    fields.label,
    fields.labelKeys ? fields.label : fields.options.labelField,
    old,
    changes,
    changes.label ?? changes.name,
  );
  const isWritten = ([name]: [string, unknown]): boolean =>
    (!keys.includes(name) || !!place.links) && !(tree.rows.has(node) && name === fields.valueKey);
  const cells = Object.fromEntries(Object.entries(withoutCommonNames(tree, changes)).filter(isWritten));
  // A cell that is emptied leaves the node without a value.
  const isEmptied =
    amount === undefined && fields.valueKey !== undefined && fields.valueKey in changes && !fields.counted;
  return {
    cells,
    step,
    label: label == null ? undefined : String(label),
    amount: isEmptied ? NaN : amount,
    parent: place.parent,
    links: place.links,
  };
}

/** A parent's value means what `parent-value` says. */
export function setValue(tree: Tree, node: number, amount: number): Undo {
  const { parentValue } = tree.fields;
  const restore = keepOwnValue(tree, node);
  const before = tree.ownAmounts.get(node);
  const setAmount = (own: number | undefined): unknown =>
    own === undefined ? tree.ownAmounts.delete(node) : tree.ownAmounts.set(node, own);
  const value = Math.abs(amount) || 0;
  const sum = tree.sumOfChildren(node);
  const own =
    !tree.firstChild[node] || parentValue === 'add' ? value : parentValue === 'total' ? remainder(value, sum) : 0;
  setAmount(amount < 0 && own ? -own : undefined);
  tree.setOwnValue(node, own);
  resum(tree, node);
  return () => {
    setAmount(before);
    restore();
  };
}

/** The links of a graph, in which those that lead to a node come from the given parents. */
function withParents(all: Link[], target: number, parents: ParentLink[]): Link[] {
  const linkFrom = ({ parent: source }: ParentLink): Link =>
    all.find((link) => link.source === source && link.target === target) ?? { source, target, datum: NO_DATUM };
  return all.filter((link) => link.target !== target).concat(parents.map(linkFrom));
}

/** Writes all of a patch but the new parent. */
export const patchNode = (tree: Tree, node: number, { cells, label, step, amount, links }: Patch): Undo =>
  RowWriter.edit(tree, (writer) => {
    const { counted, countsRows } = tree.fields;
    // Ids that are paths of labels outlast the new name.
    if (label !== undefined) tree.ids.freeze(tree.parent[node]);
    if (tree.linkRows) writer.rows.writeDatum(node, cells);
    if (Object.keys(cells).length) writer.rows.write(node, () => cells);
    if (links && tree.graph) writer.editLinks((all) => withParents(all, node, links));
    else if (links) writer.setParents(node, links.slice(1), links[0] ?? {});
    if (step !== undefined) writer.setStep(node, step);
    if (label !== undefined) writer.rename(node, label);
    else if (writer.form.idKey! in cells || tree.linkRows) writer.place(node);
    if (amount === undefined) return () => undefined;
    if (!Number.isNaN(amount)) writer.values.setAmount(node, amount);
    // In a table of links, this may have given a root its first row, which must name it.
    if (tree.linkRows) writer.place(node);
    if (counted || countsRows) writer.values.recount();
    writer.values.changed(node);
    return setValue(tree, node, amount);
  });
