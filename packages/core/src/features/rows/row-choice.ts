import { lazily } from '../../cached.js';
import {
  choosesRows,
  isSet,
  namedColumns,
  type Datum,
  type Field,
  type ReadContext,
  type RowOptions,
} from '../../data/options.js';
import { formatCount, listOf, quote, toProblem, warning, type Problem } from '../../data/problems.js';
import { describeReading } from '../../data/reading.js';
import { looseName } from '../../data/schema.js';
import { NO_NODE } from '../../model/structure.js';
import { perVersion, Tree } from '../../model/tree.js';
import type { ReadOutcome } from '../../read/read.js';
import type { Notes } from '../../read/reading-notes.js';
import { runToEnd, type Task } from '../../task.js';
import { read } from '../formats/index.js';
import { cellAsText } from '../periods/periods.js';
import { AllRows } from './all-rows.js';
import { CutTable } from './cut-table.js';
import { parts, sumsRows, type RowList, type RowTable } from './part.js';
import { select, type RowSelection } from './selection.js';
import { series, type Series } from './series.js';
import { mustBeSplit } from './split-table.js';
import { conditionsOf } from './where.js';

const choices = new WeakMap<Tree, { choice: RowChoice; period?: string }>();

/** The choice that a tree was read by, and its period. */
export const choiceOf = ({ whole }: Tree): { choice: RowChoice; period?: string } | undefined => choices.get(whole);

const fieldsIn = (options: RowOptions): Field[] => [
  ...conditionsOf(options).map(({ field }) => field),
  ...(options.periodField ? [options.periodField] : []),
];

/** The rows of some data that `where` and `rowFilter` leave, from which the tree of each period is read. */
export class RowChoice implements Series {
  readonly all: AllRows;
  readonly options: ReadContext;
  readonly #table?: RowTable;
  readonly #selection: RowSelection;
  #reference?: Tree;

  private constructor(all: AllRows, options: ReadContext, table?: RowTable) {
    this.all = all;
    this.options = options;
    this.#table = table;
    this.#selection = table ? select(table, options) : { periods: [], passing: [], problems: [] };
  }

  /** It throws what the page's functions throw. */
  static *of(all: AllRows, options: ReadContext): Task<RowChoice> {
    const { tree, notes } = all.outcome;
    const fields = fieldsIn(options);
    const isOfTime = (field: Field): boolean =>
      field === options.periodField || looseName(String(field)) === looseName(notes?.reading.summedOver ?? '');
    const mayStandAlone = !tree || mustBeSplit(tree) || fields.some(isOfTime);
    const sample = (rows: RowList): number[] => {
      const { byPeriod, passing } = select(
        rows,
        options.periodField ? { ...options, where: undefined, rowFilter: undefined } : options,
      );
      return byPeriod
        ? byPeriod.places
            .at(-1)!
            .concat(byPeriod.without)
            .sort((a, b) => a - b)
        : passing;
    };
    const table =
      choosesRows(options) && !tree?.isEmpty
        ? yield* all.tableFor(fields, mayStandAlone ? sample : undefined)
        : undefined;
    return new RowChoice(all, options, table);
  }

  get periods(): string[] {
    return this.#selection.periods;
  }

  /** Whether `where` or `rowFilter` leaves any row out. */
  get leavesOut(): boolean {
    return this.#selection.passing.length < (this.#table?.rows.length ?? 0);
  }

  hasField(field: Field): boolean {
    return !this.#table?.schema.missing('', field);
  }

  /** Whether another choice of the same data gives the same trees. */
  isLike(other: RowChoice): boolean {
    const keyOf = ({ periods, passing, problems }: RowSelection): string =>
      JSON.stringify([periods, passing.length, problems]);
    const [own, others] = [this.#selection, other.#selection];
    const isSameField = this.options.periodField === other.options.periodField;
    return (
      isSameField &&
      this.leavesOut === other.leavesOut &&
      keyOf(own) === keyOf(others) &&
      own.passing.every((place, index) => place === others.passing[index])
    );
  }

  /** The period that an option names, in any case; undefined if there is none. */
  find(name: unknown): string | undefined {
    const text = cellAsText(name);
    return (
      this.periods.find((each) => each === text) ?? this.periods.find((each) => looseName(each) === looseName(text))
    );
  }

  /** A warning that an option names no period. */
  unknownPeriod(attribute: string, name: unknown, consequence: string): Problem {
    const known = this.periods.length
      ? `The periods are ${listOf(this.periods)}.`
      : 'The data has no periods: set period-field or period-columns.';
    return warning(
      'unknown-period',
      `${attribute} names ${quote(name)}, which is no period, so ${consequence}. ${known}`,
    );
  }

  /** What the options show: the period that is wanted, or else the last. That gets a warning unless it `mayBeAbsent`. */
  *show(wanted: unknown, mayBeAbsent = false): Task<ReadOutcome> {
    const period = this.find(wanted) ?? this.periods.at(-1);
    const outcome = yield* this.read(period);
    const isUnknown = isSet(wanted) && !mayBeAbsent && !this.find(wanted) && !!this.#selection.passing.length;
    const unknown = isUnknown
      ? [this.unknownPeriod('period', wanted, period ? 'the last is shown' : 'it was not used')]
      : [];
    const problems = [...outcome.problems, ...this.#selection.problems, ...this.#withoutPeriod(), ...unknown];
    return {
      ...outcome,
      problems,
      notes: outcome.notes && this.#notesFor(outcome.notes, period),
      file: this.all.outcome.file,
    };
  }

  /** The tree of a period. A `valueField` takes the place of the usual one. */
  *read(period: string | undefined, valueField?: Field): Task<ReadOutcome> {
    const { periods, passing, byPeriod } = this.#selection;
    const index = periods.indexOf(period!);
    const isWhole =
      !this.#table ||
      (!this.leavesOut && !periods.length && !valueField && this.#table.whole === this.all.outcome.tree);
    const outcome = isWhole
      ? this.all.outcome
      : byPeriod
        ? yield* this.#readPeriod(index, valueField)
        : yield* this.#table.read(passing, valueField ?? period);
    const { tree } = outcome;
    if (tree) choices.set(tree, { choice: this, period });
    if (tree && period) series.set(tree, this);
    for (let part = tree && parts.get(tree); part; part = parts.get(part.whole)) part.cells = this.#cellsIn(index);
    return outcome;
  }

  /** Where each period is a hierarchy of its own, `where` is cut from that, so that the rows which pass keep their ancestors. */
  *#readPeriod(index: number, valueField?: Field): Task<ReadOutcome> {
    const table = this.#table!;
    const { places, without } = this.#selection.byPeriod!;
    if (table instanceof CutTable) return yield* table.read(places[index], valueField);
    const withShared = (own: number[], others: number[]): number[] =>
      own.concat(others.filter((place) => !table.hasAmount(place))).sort((a, b) => a - b);
    if (!this.leavesOut || table.whole.origin.shape === 'links')
      return yield* table.read(withShared(places[index], without), valueField);

    const { periods, byPeriod } = this.#unfiltered();
    const outcome = yield* table.read(
      withShared(byPeriod!.places[periods.indexOf(this.periods[index])], byPeriod!.without),
      valueField,
    );
    if (!outcome.tree) return outcome;
    const inner = new CutTable(outcome);
    return yield* inner.read(select(inner, { where: this.options.where, rowFilter: this.options.rowFilter }).passing);
  }

  readonly #unfiltered = lazily(() =>
    select(this.#table!, { ...this.options, where: undefined, rowFilter: undefined }),
  );

  /** The cells that all rows of a period have. */
  #cellsIn(index: number): Datum {
    const { schema } = this.#table!;
    const { byPeriod } = this.#selection;
    const periodKey = byPeriod && schema.keyOf(this.options.periodField);
    const fixed = conditionsOf(this.options).filter(({ field, cells }) => cells.length === 1 && schema.has([field]));
    const entries = fixed.map(({ field }) => [
      schema.keyOf(field),
      this.#table!.reader(field)(this.#selection.passing[0] ?? 0),
    ]);
    return Object.fromEntries([
      ...(this.#selection.passing.length ? entries : []),
      ...(periodKey ? [[periodKey, byPeriod.cellOf(index)]] : []),
    ]);
  }

  #withoutPeriod(): Problem[] {
    const count = this.#selection.byPeriod?.without.filter((place) => this.#table!.hasAmount(place)).length;
    const message = `The picture does not show the rows that have no period (${formatCount(count ?? 0)}).`;
    return count ? [warning('data-left-out', message, { count })] : [];
  }

  #notesFor(notes: Notes, period: string | undefined): Notes {
    const { periodField, periodColumns } = this.options;
    const { periods, passing, byPeriod } = this.#selection;
    const { summedOver, ...reading } = notes.reading;
    const ofPeriods = byPeriod ? { periodField } : period && { periodColumns, valueField: period };
    const fields = { ...reading.fields, ...ofPeriods };
    const used = [...fieldsIn(this.options), ...namedColumns(fields)].map((field) => looseName(String(field)));
    const cellAt = summedOver && this.#table?.reader(summedOver);
    const isSummed = cellAt
      ? passing.some((place) => cellAsText(cellAt(place)) !== cellAsText(cellAt(passing[0])))
      : !!summedOver;
    const described = { ...reading, fields, ...(isSummed && { summedOver }) };
    const unused = reading.unused.filter((name) => !used.includes(looseName(name)));
    const description = reading.shape ? describeReading(described) : '';
    return { ...notes, ...(period && { periods, period }), reading: { ...described, unused, description } };
  }

  *sample(most = Infinity): Generator<Tree> {
    const { periods } = this;
    const count = Math.min(most, periods.length);
    for (let step = 0; step < count; step++) {
      const period = periods[Math.round((step * (periods.length - 1)) / (count - 1 || 1))];
      const { tree } = runToEnd(this.read(period));
      if (tree && !tree.isEmpty) yield tree;
    }
  }

  get sharesNodes(): boolean {
    return this.#table instanceof CutTable && (sumsRows(this.#table.whole) || !this.#selection.byPeriod);
  }

  get reference(): Tree {
    const isSum = this.sharesNodes && !!this.#selection.byPeriod;
    this.#reference ??=
      runToEnd(isSum ? this.#table!.read(this.#selection.passing) : this.read(this.periods.at(-1))).tree ?? new Tree();
    return this.#reference;
  }

  finderFor(tree: Tree): (node: number) => number {
    const { reference } = this;
    const sources = this.sharesNodes && parts.get(tree)?.cut?.sources;
    if (!sources) return (node) => reference.ids.twinOf(tree, node);
    const places = placesBySource(reference);
    return (node) => places.get(sources[node]) ?? NO_NODE;
  }
}

const placesBySource = perVersion(
  (tree) => new Map(parts.get(tree)!.cut!.sources.map((source, node) => [source, node])),
);

/** Runs a step that calls the page's functions. What they throw becomes an error in the outcome. */
export function* guarded(task: Task<ReadOutcome>): Task<ReadOutcome> {
  try {
    return yield* task;
  } catch (error) {
    return { tree: null, problems: [toProblem(error, 'unreadable', 'The rows could not be chosen')] };
  }
}

function* choose(input: unknown, options: ReadContext): Task<ReadOutcome> {
  const choice = yield* RowChoice.of(yield* AllRows.read(input, options), options);
  return yield* choice.show(options.period);
}

/** Reads data of any shape, or those of its rows that the options choose. It never throws: what goes wrong is in `problems`. */
export const readChosen = (input: unknown, options: ReadContext): Task<ReadOutcome> =>
  choosesRows(options) ? guarded(choose(input, options)) : read(input, options);
