import { cached, lazily } from '../../cached.js';
import { COUNT_ROWS, isSet, withDefaults, type Field, type ReadContext, type ReadOptions } from '../../data/options.js';
import { quote, toProblem, warning, type Problem } from '../../data/problems.js';
import { labelOfField, type FieldWords } from '../../fill-in.js';
import type { ComparisonWords } from '../../model/comparison.js';
import { unknownField } from '../../model/node-fields.js';
import { HIDDEN_ROOT } from '../../model/structure.js';
import type { Tree } from '../../model/tree.js';
import type { ReadOutcome } from '../../read/read.js';
import { runToEnd, type Task } from '../../task.js';
import { isCounted, parts } from '../rows/part.js';
import { readChosen } from '../rows/read-chosen.js';
import { choiceOf } from '../rows/row-choice.js';
import { withValues } from '../rows/with-values.js';
import { changeScale } from './change-scale.js';
import { Diff, type LacksChildren } from './diff.js';
import { raiseGhosts } from './ghosts.js';
import { TreeComparison, type Basis } from './tree-comparison.js';

/** What to compare with. Other data goes before a column, and that before a period. */
export type BaselineOptions = Pick<ReadOptions, 'baselineField' | 'baselinePeriod'>;

/** Other data that has been read, and what to call the two. */
export interface OtherData {
  outcome: ReadOutcome;
  names?: Basis['names'];
}

/** A tree to compare with, or the reason that there is none. */
interface Baseline {
  tree?: Tree;
  names?: Basis['names'];
  problem?: Problem;
}

/** So many periods decide the colour scale of all. */
const MOST_PERIODS = 12;
const PREVIOUS = 'previous';

const refusal = (code: string, cause: string): Baseline => ({
  problem: warning(code, `Nothing is compared. ${cause}`),
});
const nameOf = (field: Field | undefined): string | undefined => (typeof field === 'string' ? field.trim() : undefined);

/** The fields that a tree was read by, whether they were set or inferred. */
export function fieldsOf({ origin, fields: { options, counted, countsRows } }: Tree): ReadContext {
  const valueField = counted || countsRows ? COUNT_ROWS : isSet(options.periodColumns) ? undefined : options.valueField;
  // The default name is found without an option, and by the quicker reader.
  const childrenField = origin.structure.childrenField === 'children' ? undefined : origin.structure.childrenField;
  return { ...origin.structure, childrenField, labelField: options.labelField, valueField };
}

/** Reads other data with the options of a tree, and by its `fields` too where the data has those. */
export function* readBaseline(input: unknown, options: ReadContext, fields: ReadContext): Task<ReadOutcome> {
  const asSet = { ...options, baselineField: undefined, period: undefined };
  const alike = yield* readChosen(input, withDefaults(asSet, fields));
  const fits = alike.tree && !alike.problems.some(({ code }) => code === 'unknown-field' || code === 'invalid-option');
  return fits ? alike : yield* readChosen(alike.file ?? input, asSet);
}

function ofOtherData(now: Tree, { outcome, names }: OtherData): Baseline {
  const period = choiceOf(now)?.period;
  const other = outcome.tree && choiceOf(outcome.tree);
  // Data without periods, such as one plan, is the baseline of every period.
  const isOfPeriods = ({ message }: Problem): boolean =>
    message.startsWith('period-') && !isSet(now.fields.options.periodColumns);
  const fault = outcome.problems.find(
    (each) =>
      each.severity === 'error' ||
      (each.code === 'unknown-field' && !isOfPeriods(each) && !/^label/.test(each.message)),
  );
  if (fault) return refusal(fault.code, `The baseline could not be read: ${fault.message}`);
  if (period && other?.period && !other.choice.find(period))
    return refusal('unknown-period', `The baseline has no period ${quote(period)}.`);
  const tree = period && other?.period ? runToEnd(other.choice.read(other.choice.find(period))).tree : outcome.tree;
  if (!tree || (tree.isEmpty && !other?.choice.leavesOut)) return refusal('no-rows', 'The baseline has no data in it.');
  if (!tree.isEmpty && isCounted(tree) !== isCounted(now))
    return refusal(
      'unknown-field',
      `Only ${isCounted(now) ? 'the baseline' : 'the data'} has a column of values. Set value-field to one that both have, or to "none".`,
    );
  return { tree, names: { ...names, ...(period && !other?.period && { now: period }) } };
}

function ofColumn(now: Tree, field: Field): Baseline {
  const missing = unknownField(now, 'baselineField', field);
  if (missing) return refusal(missing.code, missing.message);
  const chosen = choiceOf(now);
  // The cells of a parent may include rows that were left out, which only the whole tree can take off.
  const isCut = parts.get(now)?.version === now.version && now.fields.parentValue === 'ignore';
  const { tree, problems } = isCut ? runToEnd(chosen!.choice.read(chosen!.period, field)) : withValues(now, field);
  const unreadable = problems.find(({ code }) => code === 'unreadable-value');
  const problem = unreadable && { ...unreadable, message: `In baseline-field, ${unreadable.message}` };
  return { tree: tree ?? undefined, names: { now: now.fields.valueKey, baseline: nameOf(field) }, problem };
}

function ofPeriod(now: Tree, wanted: string | number): Baseline {
  const { choice, period } = choiceOf(now) ?? {};
  if (!choice || !period)
    return refusal('unknown-period', 'baseline-period needs periods. Set period-field or period-columns.');
  const named = choice.find(wanted);
  if (!named && wanted !== PREVIOUS)
    return { problem: choice.unknownPeriod('baseline-period', wanted, 'nothing is compared') };
  // The first period has none before it, which is no fault.
  const baseline = named ?? choice.periods[choice.periods.indexOf(period) - 1];
  if (!baseline) return {};
  // A row with a column for each period is in all of them, so the baseline follows its edits.
  const { tree } = choice.hasPeriodColumns ? ofColumn(now, baseline) : runToEnd(choice.read(baseline));
  return { tree: tree ?? undefined, names: { now: period, baseline } };
}

/** What one chart compares its trees with. It keeps the colour scale, so that this is the same in every period. */
export class Baselines {
  readonly #options: BaselineOptions;
  readonly #other?: OtherData;
  readonly #scales = new WeakMap<object, [number, number]>();

  constructor(options: BaselineOptions, other?: OtherData) {
    this.#options = options;
    this.#other = other;
  }

  #of(now: Tree): Baseline {
    const { baselineField, baselinePeriod } = this.#options;
    // A format may bring its own baseline, as the two counts of a differential profile do.
    const field = baselineField || (isSet(baselinePeriod) ? undefined : now.fields.options.baselineField);
    try {
      if (this.#other) return ofOtherData(now, this.#other);
      if (field) return ofColumn(now, field);
      return isSet(baselinePeriod) ? ofPeriod(now, baselinePeriod!) : {};
    } catch (error) {
      return { problem: { ...toProblem(error, 'unreadable', 'The baseline could not be read'), severity: 'warning' } };
    }
  }

  /** The colour scale of a tree, or that of all its periods. */
  scaleOf(now: Tree, own?: Diff): [number, number] {
    const { choice, period } = choiceOf(now) ?? {};
    const diffOf = (tree: Tree, then = this.#of(tree).tree): Diff[] => (then ? [new Diff(tree, then)] : []);
    if (!choice || !period) return changeScale(own ? [own] : []);
    return cached(this.#scales, choice, () =>
      changeScale(Array.from(choice.sample(MOST_PERIODS), (tree) => diffOf(tree)).flat()),
    );
  }

  /** Sets the tree's `comparison`, or takes it away. Only a chart with edges draws ghosts. */
  compare(
    now: Tree,
    words: ComparisonWords & FieldWords,
    hasEdges: boolean,
    lacksChildren?: LacksChildren,
  ): Problem | undefined {
    now.comparison = undefined;
    const { tree, names: given = {}, problem } = this.#of(now);
    if (!tree) return problem;
    const names = Object.fromEntries(
      Object.entries(given).map(([side, name]) => [side, name && labelOfField(name, words)]),
    );
    const diff = new Diff(now, tree, lacksChildren);
    // Another period may well have other nodes throughout.
    if (this.#other && !diff.shared && !tree.isEmpty) {
      const [own, other] = [now, tree].map((each) => quote(each.ids.of(each.firstChild[HIDDEN_ROOT])));
      return refusal(
        'unrelated-baseline',
        `The baseline shares no id with the data: it starts with ${other}, and the data with ${own}.`,
      ).problem;
    }
    const ghosts = hasEdges ? raiseGhosts(diff) : new Map<number, number>();
    new TreeComparison({ diff, names, words, ghosts, scale: lazily(() => this.scaleOf(now, diff)) }).attach();
    return problem;
  }
}
