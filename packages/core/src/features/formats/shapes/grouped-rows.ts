import { cached } from '../../../cached.js';
import { isMissing } from '../../../data/numbers.js';
import { BLANK, groupFields, isSet, type Datum, type Getter } from '../../../data/options.js';
import { quote } from '../../../data/problems.js';
import { hint } from '../../../data/reading.js';
import type { Schema } from '../../../data/schema.js';
import type { Tree } from '../../../model/tree.js';
import { chooseFields } from '../../../read/fields.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';
import type { Task } from '../../../task.js';
import { SIMILAR_GROUPS, TOTAL_ROW } from '../faults.js';
import { isWrittenOnce, stepOf } from '../steps.js';
import { readRoutes } from './path-rows.js';

const FILL_SAMPLE = 3000;
const MOST_COMPARED = 50_000;

/** What a database writes where a row has no such level. */
const NULL = /^(?:NULL|null|\\N|#N\/A)$/;

/** The words that stand for no level. "NA" and "None" may be names, unless a row has one in its last two levels. */
function lackTester(rows: Datum[], getters: Getter[]): (step: string) => boolean {
  const ends = rows.slice(0, FILL_SAMPLE).map((row) => getters.slice(-2).map((get) => stepOf(get(row))));
  const words = new Set(ends.flatMap(([step, next]) => (step === next && isMissing(step) ? [step] : [])));
  return (step) => !step || (step.length < 5 && (words.has(step) || NULL.test(step)));
}

/** For each level, whether an empty cell repeats the one above. */
function chooseFilling({ options, records, notes }: TreeBuilder, rows: Datum[], getters: Getter[]): boolean[] {
  if (isSet(options.emptyCells)) {
    notes.use({ emptyCells: options.emptyCells });
    return getters.map(() => options.emptyCells === 'above');
  }
  const head = rows.slice(0, FILL_SAMPLE).map((row) => getters.map((get) => stepOf(get(row))));
  // Rows that end early are totals or short branches, and say nothing of the other cells.
  const full = head.filter((steps) => steps.at(-1));
  const couldFill = getters.map((_, level) => {
    const cells = head.map((steps) => steps[level]);
    const continuesAbove = full.some((steps) => steps.slice(0, level + 1).every((step) => !step));
    const first = Math.max(0, cells.findIndex(Boolean));
    const startsFilled = head.slice(0, first).every((steps) => !steps.at(-1));
    return continuesAbove && startsFilled && isWrittenOnce(cells.slice(first));
  });
  if (options.withoutInference || !couldFill.includes(true)) return getters.map(() => false);
  // Only a table can have had merged cells.
  if (!records.columns) {
    notes.offer(
      hint(`Rows without a group are in "${BLANK}", but may belong to the one above.`, { emptyCells: 'above' }),
    );
    return getters.map(() => false);
  }
  notes.use({ emptyCells: 'above' });
  notes.isGuessed = true;
  notes.offer(
    hint('An empty cell was taken to repeat the one above, but may be a group of its own.', { emptyCells: 'blank' }),
  );
  return couldFill;
}

const plainly = (name: string): string => name.normalize('NFKC').toLowerCase().replace(/\s+/g, ' ').replace(/\.$/, '');

/** Warns of sibling groups whose names differ only in case, spacing or a full stop, which is mostly a slip. */
function warnOfNearTwins({ tree, log }: TreeBuilder): void {
  const seen = new Map<string, string>();
  for (let node = 1; node < Math.min(tree.size, MOST_COMPARED); node++) {
    const name = tree.steps![node]!;
    const first = cached(seen, `${tree.parent[node]}/${plainly(name)}`, () => name);
    if (first !== name) log.fault(SIMILAR_GROUPS, () => ({ detail: `${quote(first)} and ${quote(name)}` }));
  }
}

/** Reads a table with a level per column. Rows that are `totals` are left out, but an empty cell may still repeat theirs. */
export function* readGroupedRows(builder: TreeBuilder, rows: Datum[], schema: Schema, totals?: Set<Datum>): Task<Tree> {
  const { options, notes } = builder;
  const fields = groupFields(options.groupBy);
  const getters = fields.map((field) => schema.required('group-by', field));
  const names = fields.map((field) => (typeof field === 'string' ? (schema.spellings(field)[0] ?? field.trim()) : ''));
  notes.use({ groupBy: options.groupBy });
  chooseFields(builder, schema, { labels: 'steps' });
  const fills = chooseFilling(builder, rows, getters);
  const isLacking = options.withoutInference ? (step: string) => !step : lackTester(rows, getters);
  const dates = new Map<string, Date>();
  let above: string[] = [];
  const tree = yield* readRoutes(builder, rows, {
    stepsOf(row) {
      const steps = getters.map((get) => {
        const cell = get(row);
        const step = stepOf(cell);
        if (cell instanceof Date) dates.set(step, cell);
        return step;
      });
      // Empty last cells end a branch early. Any other empty cell repeats the one above, or is a group of its own.
      while (steps.length > 1 && isLacking(steps.at(-1)!)) steps.pop();
      for (let level = 0; level < steps.length - 1 && !steps[level] && fills[level]; level++)
        steps[level] = above[level] ?? '';
      if (steps[0]) above = steps;
      return totals?.has(row) ? [] : steps.map((step) => step || BLANK);
    },
    implied: (steps) => Object.fromEntries(steps.map((step, level) => [names[level], step]).filter(([name]) => name)),
    parentValue: 'add',
    leftOut: TOTAL_ROW,
  });
  // A summed node has no one row to take its label from.
  for (const node of tree.rows.keys()) tree.setLabel(node, tree.steps![node]);
  if (dates.size) tree.steps!.forEach((step, node) => dates.has(step!) && tree.setLabel(node, dates.get(step!)));
  if (!options.withoutInference) warnOfNearTwins(builder);
  return tree;
}
