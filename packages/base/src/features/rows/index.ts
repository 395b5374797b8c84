import { runToEnd, Tree, type ReadOptions, type ReadOutcome, type Task } from '@hierarchy-elements/core';
import { AllRows } from '@hierarchy-elements/core/features/rows/all-rows';
import { rowNotes } from '@hierarchy-elements/core/features/rows/footnotes';
import { parts } from '@hierarchy-elements/core/features/rows/part';
import { guarded, RowChoice } from '@hierarchy-elements/core/features/rows/row-choice';
import { NO_NODE } from '@hierarchy-elements/core/model/structure';
import { html, type TemplateResult } from 'lit';
import { Controller, register, type Chart, type Extension, type RowChooser } from '../../index.js';
import DataFormats from '../formats/index.js';

register('formats', DataFormats);

/** Reads the rows that `where`, `rowFilter` and the period choose. It keeps the others, so that another choice reads nothing again. */
export default class Rows extends Controller implements Extension, RowChooser {
  readonly rowChooser: RowChooser = this;
  /** The period that the user has chosen. It gets no warning while the data lacks it. */
  usersPeriod?: string;
  /** What gave the outcome that was last handed over, until the data is read without it. */
  #last?: { choice: RowChoice; outcome: ReadOutcome; wanted: unknown };
  /** The id of the node that the view was on until a choice of rows left it out. */
  #absent?: string;

  constructor(chart: Chart) {
    super(chart);
    const { source, model, navigation } = chart;
    source.onNotes.add(() => {
      if (source.notes !== this.#last?.outcome.notes && !model.hasEdits) this.#last = undefined;
    });
    source.onReload.add(() => (this.#absent = undefined));
    navigation.beforeMove.add(() => {
      if (!this.#isChoosing) this.#absent = undefined;
    });
    model.onSync.add(() => this.#returnToAbsent());
  }

  /** From another choice until the view has followed it. */
  #isChoosing = false;

  get footnotes(): string[] {
    const { model, feedback } = this.chart;
    return model.tree ? rowNotes(model.tree, feedback.messages) : [];
  }

  renderMessage(): TemplateResult | undefined {
    const { model, feedback } = this.chart;
    const isEmpty = !model.tree && !!this.#last?.choice.leavesOut;
    return isEmpty ? html`<div class="message quiet" part="message">${feedback.text('nothingLeft')}</div>` : undefined;
  }

  read(content: unknown, options: ReadOptions): Task<ReadOutcome> {
    return guarded(this.#read(content, options));
  }

  *#read(content: unknown, options: ReadOptions): Task<ReadOutcome> {
    return yield* this.#show(yield* RowChoice.of(yield* AllRows.read(content, options), options), options);
  }

  *#show(choice: RowChoice, { period }: ReadOptions): Task<ReadOutcome> {
    this.#last = { choice, outcome: yield* choice.show(period, period === this.usersPeriod), wanted: period };
    return this.#last.outcome;
  }

  choose(options: ReadOptions, edited?: Tree): ReadOutcome | undefined {
    const { model, navigation } = this.chart;
    if (!edited && !this.#last) return undefined;
    const { tree } = model;
    if (tree && navigation.chosen !== tree.root) this.#absent ??= tree.ids.of(navigation.chosen);
    this.#isChoosing = true;
    return runToEnd(guarded(this.#choose(options, edited)));
  }

  *#choose(options: ReadOptions, edited?: Tree): Task<ReadOutcome> {
    const last = this.#last;
    const isAsBefore = (names: readonly (keyof ReadOptions)[]): boolean =>
      names.every((name) => options[name] === last?.choice.options[name]);
    let choice =
      last && isAsBefore(['where', 'rowFilter', 'periodField', 'periodUnit', 'periodColumns'])
        ? last.choice
        : undefined;
    choice ??= last && (yield* RowChoice.of(last.choice.all, options));
    // A framework passes a new function or object at each render, which mostly chooses the same rows.
    const isSame = !!last && choice!.isLike(last.choice) && isAsBefore(['labelField', 'valueField', 'negativeValues']);
    const period = choice?.find(options.period) ?? choice?.periods.at(-1);
    if (isSame && period === last.outcome.notes?.period && (edited ?? last.outcome.tree) === last.outcome.tree) {
      const outcome =
        options.period === last.wanted
          ? last.outcome
          : yield* choice!.show(options.period, options.period === this.usersPeriod);
      this.#last = { choice: choice!, outcome: { ...outcome, tree: last.outcome.tree }, wanted: options.period };
      return this.#last.outcome;
    }
    if (
      edited &&
      (edited !== last?.outcome.tree ||
        edited.version !== parts.get(edited)?.version ||
        !isAsBefore(['labelField', 'valueField', 'negativeValues']))
    )
      choice = yield* RowChoice.of(this.#withEdits(edited, options), options);
    return yield* this.#show(choice!, options);
  }

  /** What the same choice leaves of children that were loaded. */
  chosenOf(answer: Tree): Tree {
    const { source } = this.chart;
    const options = { ...source.readOptions(), periodColumns: undefined };
    const choice = runToEnd(RowChoice.of(new AllRows({ tree: answer, problems: [] }, options), options));
    const period = choice.find(source.notes?.period);
    return (choice.periods.length && !period ? undefined : runToEnd(choice.read(period)).tree) ?? new Tree();
  }

  /** All rows, with the edits that were made to some of them. */
  #withEdits(edited: Tree, options: ReadOptions): AllRows {
    const { source, features } = this.chart;
    const comparer = features.first('comparer')!;
    const notes = this.#last?.choice.all.outcome.notes ?? source.notes;
    const outcome = comparer.relabel(comparer.wholeOf(edited), notes);
    return new AllRows(outcome, options);
  }

  /** A drill outlasts a choice of rows in which its node is absent. */
  #returnToAbsent(): void {
    const { model, navigation } = this.chart;
    if (!this.#isChoosing) return;
    const node = this.#absent === undefined ? NO_NODE : (model.tree?.ids.find(this.#absent) ?? NO_NODE);
    if (node !== NO_NODE) {
      this.#absent = undefined;
      if (node !== navigation.chosen) navigation.go(node);
    }
    this.#isChoosing = false;
  }
}
