import {
  describeReading,
  shapeOptionsIn,
  STRUCTURE_OPTIONS,
  type Reading,
  type ReadOptions,
} from '@hierarchy-elements/core';
import { Controller, dispatch, optionsOf, showsValues, type Chart } from '../../index.js';
import { FEATURES } from '../table.js';

type Name = keyof ReadOptions;

/** The errors that another option may put right. */
const MENDABLE = ['no-hierarchy', 'no-ids', 'no-rows', 'unknown-shape', 'unknown-field', 'unknown-sheet'];

/** Says how the data was read where that was a guess, and sets the options of another reading that the user chooses. */
export class ReadingChoice extends Controller {
  /** The last reading whose structure the user had not chosen. Its hints stay on offer. */
  inferred?: Reading;
  /** For each option that the user has set: its value, and what the page had there. */
  readonly #choices = new Map<Name, { value: unknown; before: unknown }>();

  constructor(chart: Chart) {
    super(chart);
    const { host, source } = chart;
    this.inferred = source.notes?.reading;
    host.onOptionChange.add((name) => {
      const choice = this.#choices.get(name as Name);
      if (choice && Reflect.get(host, name) !== choice.value) this.#choices.delete(name as Name);
    });
    source.onNotes.add(() => {
      if (!STRUCTURE_OPTIONS.some((name) => this.#choices.has(name))) this.inferred = source.notes?.reading;
    });
  }

  /** Takes back every choice, since the page has brought data that lacks those columns. Returns true if there were any. */
  withdraw(): boolean {
    const { hasChoices } = this;
    Object.assign(this.chart.host, this.#undoing([...this.#choices.keys()]));
    return hasChoices;
  }

  get hasChoices(): boolean {
    return this.#choices.size > 0;
  }

  get #isWanted(): boolean {
    return this.chart.host.withReading || this.hasChoices;
  }

  get isDoubtful(): boolean {
    return !!this.chart.source.notes?.reading.isDoubtful;
  }

  /** In the page's language. Empty where nothing was guessed, or nothing is drawn. */
  get description(): string {
    const { notes } = this.chart.source;
    const isShown = !this.chart.host.withoutReading && notes?.reading.shape && (notes.isGuessed || this.#isWanted);
    if (!isShown) return '';
    const { reading } = notes;
    const withoutValues = { ...reading, fields: { ...reading.fields, valueField: undefined } };
    return describeReading(showsValues(this.chart) ? reading : withoutValues, this.chart.feedback.words);
  }

  /** What the button says that opens the chooser. Data that is refused has one too, if other options may mend that. */
  get caption(): string {
    const { notes, problems } = this.chart.source;
    const conditions = this.chart.features.get(FEATURES.rows)?.conditions ?? [];
    if (this.chart.host.withoutReading || notes?.reading.shape)
      return this.description && [this.description, ...conditions].join(' · ');
    const [{ severity = '', code = '' } = {}] = problems;
    const isMendable = MENDABLE.includes(code) && (!!notes || code === 'no-rows');
    return severity === 'error' && (isMendable || this.hasChoices) ? this.chart.feedback.text('chooseColumns') : '';
  }

  #undoing(names: readonly Name[]): ReadOptions {
    return Object.fromEntries(
      [...this.#choices].flatMap(([name, { before }]) => (names.includes(name) ? [[name, before]] : [])),
    );
  }

  /** Chooses how rows hang together. It takes the place of any other way, also of one that the page has set. */
  chooseStructure(wanted: ReadOptions): void {
    const { host } = this.chart;
    const ofPage: ReadOptions = { ...optionsOf(host, STRUCTURE_OPTIONS), ...this.#undoing(STRUCTURE_OPTIONS) };
    const others = Object.keys(wanted).length
      ? [...shapeOptionsIn(ofPage), ...(ofPage.childrenField ? ['childrenField'] : [])]
      : [];
    const unset = Object.fromEntries(others.map((name) => [name, name === 'headingRows' ? false : undefined]));
    this.choose({ ...unset, ...wanted }, STRUCTURE_OPTIONS);
  }

  /** Sets options, unless a listener objects. Earlier choices of those that it `replaces`, or of all, are taken back. */
  choose(wanted: ReadOptions, replaces: readonly Name[] | 'all' = []): void {
    const host = this.chart.host;
    const options = { ...this.#undoing(replaces === 'all' ? [...this.#choices.keys()] : replaces), ...wanted };
    host.requestUpdate();
    if (!Object.keys(options).length || !dispatch(host, 'reading-change', { options: { ...options } })) return;
    this.#set(options);
  }

  /** What the user has chosen. */
  get chosen(): ReadOptions {
    return Object.fromEntries(Array.from(this.#choices, ([name, { value }]) => [name, value]));
  }

  /** Makes those the only choices, with no event. */
  restore(chosen: ReadOptions): void {
    this.#set({ ...this.#undoing([...this.#choices.keys()]), ...chosen });
  }

  #set(options: ReadOptions): void {
    const { host } = this.chart;
    for (const [name, value] of Object.entries(options) as [Name, unknown][]) {
      const before: unknown = this.#choices.has(name) ? this.#choices.get(name)!.before : Reflect.get(host, name);
      Reflect.set(host, name, value);
      if (value !== before) this.#choices.set(name, { value, before });
      else this.#choices.delete(name);
    }
  }
}
