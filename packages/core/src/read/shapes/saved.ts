import { toNumber } from '../../data/numbers.js';
import type { Datum, Field } from '../../data/options.js';
import { DataError, quote } from '../../data/problems.js';
import { describeField, FORMAT, type SavedData } from '../../data/saved-format.js';
import { isDatum, Schema } from '../../data/schema.js';
import { toKey, type Key } from '../../model/key-index.js';
import { NO_DATUM, type Tree } from '../../model/tree.js';
import type { Task } from '../../task.js';
import { chooseFields } from '../fields.js';
import type { TreeBuilder } from '../tree-builder.js';
import { finishTree, netted, readNodeValues, readValues } from '../values.js';
import { finishGraph } from './graph.js';
import { cutCycles } from './parent-rows.js';

export const isSaved = (value: Datum): value is SavedData => value.format === FORMAT && Array.isArray(value.nodes);

/** Reads what `exportData()` gave. Its structure stands whatever the options say. */
export function* readSaved(builder: TreeBuilder, saved: SavedData): Task<Tree> {
  const { tree, options } = builder;
  builder.notes.shape = 'saved';
  if (saved.version !== 1) {
    throw new DataError(
      'unknown-version',
      `The data was saved in format version ${quote(saved.version)}. Update hierarchy-elements to open it.`,
    );
  }
  const nodeAt = (index: unknown): number => {
    if (typeof index === 'number' && saved.nodes[index]) return index + 1;
    throw new DataError(
      'damaged',
      `The saved data is damaged: it refers to node ${quote(index)}, which it does not hold.`,
    );
  };
  const differs = (field: Field | undefined, used: string | null | undefined): boolean =>
    !!field && describeField(field) !== used;
  const labels: (string | undefined)[] = [];
  tree.labels = labels;
  const steps: (string | undefined)[] = [];
  tree.steps = steps;
  const repeats: [number, Key][] = [];
  saved.nodes.forEach((entry, index) => {
    const node = nodeAt(index);
    builder.add(isDatum(entry.datum) ? entry.datum : NO_DATUM, entry.parent == null ? 0 : nodeAt(entry.parent));
    steps[node] = String(entry.label ?? '');
    if (!differs(options.labelField, saved.fields?.label)) labels[node] = steps[node];
    const key = toKey(entry.id);
    if (key !== undefined && tree.ids.given.add(key, node) !== node) repeats.push([node, key]);
    if (Array.isArray(entry.rows) && entry.rows.every(isDatum)) tree.rows.set(node, entry.rows);
  });
  tree.fit();
  builder.rowIndexOf = (node) => node - 1;
  yield* builder.renameRepeats(repeats);
  // Summed rows and later edits go by the fields that the data was first read with.
  const named = (used: unknown): string | undefined =>
    typeof used === 'string' && used !== describeField(String) ? used : undefined;
  options.labelField ??= named(saved.fields?.label);
  options.valueField ??= named(saved.fields?.value);
  chooseFields(builder, new Schema(tree.data), { labels: 'default', infersValue: false });

  const { parentValue } = options;
  if (differs(options.valueField, saved.fields?.value)) {
    yield* readNodeValues(builder);
    const { value, decimal, counted } = tree.fields;
    for (const [node, rows] of tree.rows)
      tree.value[node] = rows.reduce((sum, row) => netted(sum, counted ? 1 : toNumber(value(row), decimal) || 0), 0);
    builder.hasNegatives ||= tree.value.some((sum) => sum < 0);
  } else {
    const fields = tree.fields;
    tree.fields = { ...fields, value: (entry) => entry.value };
    yield* readValues(builder, [NO_DATUM, ...saved.nodes], 1, tree.value, (node, detail) => builder.at(node, detail));
    tree.fields = { ...tree.fields, value: fields.value };
    // Saved values are each node's own, however parents' values were meant at first.
    options.parentValue = 'add';
  }
  if (Array.isArray(saved.links)) {
    const links = saved.links.map((link) => ({
      source: nodeAt(link?.source),
      target: nodeAt(link?.target),
      datum: isDatum(link.datum) ? link.datum : NO_DATUM,
    }));
    yield* finishGraph(builder, links);
  } else {
    cutCycles(builder);
    tree.link();
    yield* finishTree(builder);
  }
  // Later edits go by the option again.
  options.parentValue = parentValue;
  if (!saved.links) tree.fields.parentValue = !parentValue || parentValue === 'auto' ? 'total' : parentValue;
  return tree;
}
