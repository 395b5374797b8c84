import { lazily } from '../../cached.js';
import { choosesRows, isSet, type Datum, type Field, type ReadContext, type RowOptions } from '../../data/options.js';
import { formatCount, listOf, quote, warning, type Problem } from '../../data/problems.js';
import { looseName } from '../../data/schema.js';
import { NO_NODE } from '../../model/structure.js';
import { perVersion, Tree } from '../../model/tree.js';
import type { ReadOutcome } from '../../read/read.js';
import { runToEnd, type Task } from '../../task.js';
import { cellAsText } from '../periods/periods.js';
import type { AllRows } from './all-rows.js';
import { CutTable } from './cut-table.js';
import { notesOfChoice } from './notes.js';
import { parts, sumsRows, type RowList, type RowTable } from './part.js';
import { fieldsIn, select, type RowSelection } from './selection.js';
import { series, type Series } from './series.js';
import { mustBeSplit } from './split-table.js';
import { conditionsOf } from './where.js';

const choices = new WeakMap<Tree, { choice: RowChoice; period?: string }>();

/** The choice that a tree was read by, and its period. */
export const choiceOf = ({ whole }: Tree): { choice: RowChoice; period?: string } | undefined => choices.get(whole);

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

  get hasPeriodColumns(): boolean {
    return this.periods.length > 0 && !this.#selection.byPeriod;
  }

  /** Whether `where` or `rowFilter` leaves any row out. */
  get leavesOut(): boolean {
    return this.#selection.passing.length < (this.#table?.rows.length ?? 0);
  }

  hasField(field: Field): boolean {
    return !this.#table?.schema.missing('', field);
  }

  /** Whether other options choose in the same way, apart from `period` and `rowFilter`. */
  hasOptions(options: RowOptions): boolean {
    const keyOf = (each: RowOptions): string =>
      JSON.stringify([
        conditionsOf(each),
        typeof each.where === 'string' && each.where,
        each.periodUnit,
        each.periodColumns,
      ]);
    return options.periodField === this.options.periodField && keyOf(options) === keyOf(this.options);
  }

  /** Whether another choice from the same data has let the same rows pass. */
  hasRowsOf(other: RowChoice): boolean {
    const [own, others] = [this.#selection.passing, other.#selection.passing];
    return (
      this.leavesOut === other.leavesOut &&
      own.length === others.length &&
      own.every((place, index) => place === others[index])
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
      notes: outcome.notes && notesOfChoice(outcome.notes, this.options, this.#selection, period, this.#table),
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
