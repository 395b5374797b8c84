import { runToEnd, Tree, type ReadOptions, type ReadOutcome, type Task } from '@hierarchy-elements/core';
import { AllRows } from '@hierarchy-elements/core/features/rows/all-rows';
import { describeChoice, rowNotes } from '@hierarchy-elements/core/features/rows/footnotes';
import { parts } from '@hierarchy-elements/core/features/rows/part';
import { guarded } from '@hierarchy-elements/core/features/rows/read-chosen';
import { RowChoice } from '@hierarchy-elements/core/features/rows/row-choice';
import { ROW_WORDS } from '@hierarchy-elements/core/features/rows/words';
import { html, type TemplateResult } from 'lit';
import { addWords, Controller, register, type Chart, type Extension, type RowChooser } from '../../index.js';
import DataFormats from '../formats/index.js';
import { LastingDrill } from './lasting-drill.js';

register('formats', DataFormats);

interface Chosen {
  choice: RowChoice;
  options: ReadOptions;
  outcome: ReadOutcome;
}

addWords(ROW_WORDS);

/** Other values of these give other labels or amounts. */
const CELL_OPTIONS = ['labelField', 'valueField', 'negativeValues'] as const;

/** Reads the rows that `where`, `rowFilter` and the period choose. It keeps the others, so that another choice reads nothing again. */
export default class Rows extends Controller implements Extension, RowChooser {
  readonly rowChooser: RowChooser = this;
  /** The period that the user has chosen. It gets no warning while the data lacks it. */
  usersPeriod?: string;
  readonly #drill: LastingDrill;
  /** What gave the tree in use, unless that was read without a choice. */
  #last?: Chosen;

  constructor(chart: Chart) {
    super(chart);
    this.#drill = new LastingDrill(chart);
    chart.source.onRead.add((tree) => {
      if (tree !== this.#last?.outcome.tree) this.#last = undefined;
    });
  }

  get footnotes(): string[] {
    const { model, feedback } = this.chart;
    return model.tree ? rowNotes(model.tree, feedback.words) : [];
  }

  /** Which rows are shown, in words. */
  get conditions(): string[] {
    const { model, feedback } = this.chart;
    return model.tree ? describeChoice(model.tree, feedback.words) : [];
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

  *#show(choice: RowChoice, options: ReadOptions): Task<ReadOutcome> {
    this.#last = { choice, options, outcome: yield* choice.show(options.period, options.period === this.usersPeriod) };
    return this.#last.outcome;
  }

  choose(options: ReadOptions, edited?: Tree): ReadOutcome | undefined {
    const isInUse = edited
      ? edited === this.#last?.outcome.tree
      : this.chart.source.notes === this.#last?.outcome.notes;
    const last = isInUse ? this.#last : undefined;
    if (!edited && !last) return undefined;
    this.#drill.beforeChoice();
    return runToEnd(guarded(this.#choose(options, last, edited)));
  }

  *#choose(options: ReadOptions, last?: Chosen, edited?: Tree): Task<ReadOutcome> {
    const hasSameCells = !!last && CELL_OPTIONS.every((name) => options[name] === last.options[name]);
    const known = hasSameCells ? yield* this.#choiceLike(last, options) : undefined;
    const period = known?.find(options.period) ?? known?.periods.at(-1);
    if (last && known === last.choice && period === last.outcome.notes?.period) {
      // The tree stays, and with it the history of its edits. Only a warning about `period` may be news.
      const { problems } = options.period === last.options.period ? last.outcome : yield* this.#show(known, options);
      this.#last = { ...last, options, outcome: { ...last.outcome, problems } };
      return this.#last.outcome;
    }
    const hasNewEdits = !!edited && edited.version !== parts.get(edited)?.version;
    return yield* this.#show(
      known && !hasNewEdits ? known : yield* RowChoice.of(this.#withEdits(edited!), options),
      options,
    );
  }

  /** The last choice itself if the options choose the same rows, as a framework's new function or object at each render mostly does. */
  *#choiceLike({ choice, options: { rowFilter } }: Chosen, options: ReadOptions): Task<RowChoice> {
    if (choice.hasOptions(options) && options.rowFilter === rowFilter) return choice;
    const other = yield* RowChoice.of(choice.all, options);
    return choice.hasOptions(options) && choice.hasRowsOf(other) ? choice : other;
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
  #withEdits(edited: Tree): AllRows {
    const { source, features } = this.chart;
    const comparer = features.first('comparer')!;
    return new AllRows(comparer.relabel(comparer.wholeOf(edited), source.notesInUse), source.readOptions());
  }
}
