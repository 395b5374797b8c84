import { isMissing, toNumber } from '../../../data/numbers.js';
import type { Datum } from '../../../data/options.js';
import { quote } from '../../../data/problems.js';
import type { Schema } from '../../../data/schema.js';
import { HIDDEN_ROOT, type Tree } from '../../../model/tree.js';
import { chooseFields } from '../../../read/fields.js';
import { readIds, renameRepeats } from '../../../read/given-ids.js';
import { namedField } from '../../../read/named-fields.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';
import { finishRows } from '../../../read/values.js';
import { inChunks, type Task } from '../../../task.js';
import { Codes } from '../codes.js';
import { ODD_LEVEL, TOTAL_ROW, WRONG_TOTAL } from '../faults.js';
import { lineReader, type StatementLine } from '../statement/line.js';
import { statementOf } from '../statement/statement.js';

// Rows that name no parent, since their level, their number or their heading says where they belong.

/** Reads the rows of an outline in their order, each under the last one of a lower level. */
export function* readDepthRows(builder: TreeBuilder, rows: Datum[], schema: Schema): Task<Tree> {
  const { tree } = builder;
  const getDepth = namedField(builder, 'depthField', schema);
  builder.addRows(rows);
  chooseFields(builder, schema);
  // Levels that a page names may be in any unit.
  const isGuessed = builder.notes.wasInferred('depthField');
  const open: { node: number; depth: number }[] = [];
  yield* inChunks(1, tree.size, (from, to) => {
    for (let node = from; node < to; node++) {
      // A row without a level is a root.
      const depth = toNumber(getDepth(tree.data[node]), '.') ?? NaN;
      while (open.length && !(open.at(-1)!.depth < depth)) open.pop();
      tree.parent[node] = open.at(-1)?.node ?? HIDDEN_ROOT;
      if (isGuessed && depth > (open.at(-1)?.depth ?? depth) + 1) builder.log.fault(ODD_LEVEL, builder.at(node));
      open.push({ node, depth });
    }
  });
  yield* renameRepeats(builder, yield* readIds(builder, namedField(builder, 'idField', schema)));
  return yield* finishRows(builder);
}

/** Reads rows whose ids start with that of their parent. A row without a label is named by the rest of its id. */
export function* readCodedRows(builder: TreeBuilder, rows: Datum[], schema: Schema): Task<Tree> {
  const { tree, notes, log } = builder;
  const separator = builder.options.pathSeparator ?? '';
  const getId = namedField(builder, 'idField', schema);
  notes.use({ pathSeparator: separator });
  builder.addRows(rows);
  chooseFields(builder, schema);
  const codes = yield* Codes.of(rows, getId, separator);
  yield* inChunks(1, tree.size, (from, to) => {
    for (let node = from; node < to; node++) {
      const code = codes.all[node - 1];
      const above = codes.above(code);
      if (!above) continue;
      tree.parent[node] = (codes.parentRow(code) ?? -1) + 1;
      if (!codes.hasParent(code)) log.fault(ODD_LEVEL, builder.at(node, `there is no ${quote(above)}`));
      const label = tree.fields.label(tree.data[node]);
      const isNamedByCode = isMissing(label) || label === getId(tree.data[node]);
      if (separator && isNamedByCode && !/^[\d.-]+$/.test(code)) tree.setLabel(node, code.slice(above.length + 1));
    }
  });
  yield* renameRepeats(builder, yield* readIds(builder, getId));
  return yield* finishRows(builder);
}

/** Reads a statement: a row with a name and no amount, or with the sum of the rows under it, starts a group. */
export function* readHeadedRows(builder: TreeBuilder, all: Datum[], schema: Schema): Task<Tree> {
  const { tree, notes, options, log } = builder;
  notes.shape = 'headings';
  notes.use({ headingRows: true });
  chooseFields(builder, schema);
  const toLine = lineReader(schema, tree.fields.label, builder.amounts, options);
  const lines: StatementLine[] = [];
  yield* inChunks(0, all.length, (from, to) => lines.push(...all.slice(from, to).map(toLine)));
  const { parents, ends, totals, wrong } = yield* statementOf(lines, !options.withoutInference);
  for (const row of wrong.map((line) => builder.rowAt(line))) log.fault(WRONG_TOTAL, () => ({ row }));
  const leftOut = new Map(Array.from(totals, (line) => [all[line], quote(lines[line].name)]));
  builder.addRows(
    builder.keepRows(
      all,
      (row): row is Datum => !leftOut.has(row as Datum),
      (total, row) => log.fault(TOTAL_ROW, () => ({ row, detail: leftOut.get(total as Datum) })),
    ),
  );
  const nodes = new Int32Array(all.length);
  for (let line = 0, node = 0; line < all.length; line++) {
    if (totals.has(line)) continue;
    nodes[line] = ++node;
    tree.parent[node] = nodes[parents[line]] ?? HIDDEN_ROOT;
    // Inside a group that a total closes, nothing shows where one without a total ends.
    const [above, outer] = [parents[line], parents[parents[line]]];
    if (lines[line].amount && above >= 0 && !ends[above] && ends[outer] > 0 && line > above + 2) notes.doubt();
  }
  yield* renameRepeats(builder, yield* readIds(builder, namedField(builder, 'idField', schema)));
  return yield* finishRows(builder);
}
