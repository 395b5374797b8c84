import { isMissing, toNumber } from '../../data/numbers.js';
import type { Datum } from '../../data/options.js';
import type { Schema } from '../../data/schema.js';
import { HIDDEN_ROOT, type Tree } from '../../model/tree.js';
import { inChunks, type Task } from '../../task.js';
import type { TreeBuilder } from '../tree-builder.js';
import { stepOf } from './path-rows.js';

// Rows that name no parent, since their level or their number tells where they belong.

/** Reads the rows of an outline in their order, each under the last one of a lower level. */
export function* readDepthRows(builder: TreeBuilder, rows: Datum[], schema: Schema): Task<Tree> {
  const { tree } = builder;
  const getDepth = builder.field('depthField', schema);
  builder.addRows(rows);
  builder.chooseFields(schema);
  const open: { node: number; depth: number }[] = [];
  yield* inChunks(1, tree.size, (from, to) => {
    for (let node = from; node < to; node++) {
      // A row without a level is a root.
      const depth = toNumber(getDepth(tree.data[node]), '.') ?? NaN;
      while (open.length && !(open.at(-1)!.depth < depth)) open.pop();
      tree.parent[node] = open.at(-1)?.node ?? HIDDEN_ROOT;
      open.push({ node, depth });
    }
  });
  yield* builder.renameRepeats(yield* builder.readIds(builder.field('idField', schema)));
  return yield* builder.finishRows();
}

/** A code in the form in which it starts its children's: "1.0" and "1." are "1", and "1.02" is "1.2". */
export function outlineCode(cell: unknown, separator: string): string {
  const steps = stepOf(cell).split(separator);
  if (!steps.every((step) => /^\d*$/.test(step))) return steps.join(separator);
  while (steps.length > 1 && !Number(steps.at(-1))) steps.pop();
  return steps.map((step) => step.replace(/^0+\B/, '')).join(separator);
}

export const parentCode = (code: string, separator: string): string =>
  code.slice(0, Math.max(0, code.lastIndexOf(separator)));

/** Reads rows whose ids start with that of their parent. A row without a label is named by the rest of its id. */
export function* readCodedRows(builder: TreeBuilder, rows: Datum[], schema: Schema): Task<Tree> {
  const { tree, notes } = builder;
  const separator = builder.options.pathSeparator!;
  const getId = builder.field('idField', schema);
  notes.use({ pathSeparator: separator });
  builder.addRows(rows);
  builder.chooseFields(schema);
  const codes = tree.data.map((row) => outlineCode(getId(row), separator));
  const nodes = new Map(codes.map((code, node) => [code, code ? node : HIDDEN_ROOT]));
  yield* inChunks(1, tree.size, (from, to) => {
    for (let node = from; node < to; node++) {
      const above = parentCode(codes[node], separator);
      const label = tree.fields.label(tree.data[node]);
      const isNamedByCode = isMissing(label) || label === getId(tree.data[node]);
      tree.parent[node] = nodes.get(above) ?? HIDDEN_ROOT;
      if (above && isNamedByCode && !/^[\d.-]+$/.test(codes[node]))
        tree.setLabel(node, codes[node].slice(above.length + 1));
    }
  });
  yield* builder.renameRepeats(yield* builder.readIds(getId));
  return yield* builder.finishRows();
}
