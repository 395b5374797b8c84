import {
  areSameRows,
  asObjects,
  describeReading,
  firstViewOf,
  looseName,
  read,
  reread,
  rowsOfTree,
  runToEnd,
  saysTheSame,
  Tree,
  type Field,
  type Notes,
  type Problem,
  type ReadContext,
  type ReadOptions,
  type ReadOutcome,
} from '@hierarchy-elements/core';
import { Callbacks } from '../host/callbacks.js';
import { dispatch } from '../host/events.js';
import type { Feedback } from '../host/feedback.js';
import { optionsOf, type Host } from '../host/host.js';
import type { Scheduler } from '../host/scheduler.js';
import { toUrl } from './url.js';
import { GivenSources, type SourceKind } from './given-sources.js';
import { READ_OPTIONS, COSMETIC } from './read-options.js';
import { SlowReader, isSlowToRead } from './slow-reader.js';

type SourceHost = Host<(typeof READ_OPTIONS)[number]>;

/** After so long, a frame or two more do not matter. */
const LONG_READ_MS = 400;

const isAmong = (names: readonly string[], name: string): boolean => names.includes(name);

/** Reading an edited tree's rows again tells only of the label and the value. */
function withFields(notes: Notes, again: Notes): Notes {
  const { labelField, valueField } = again.reading.fields;
  const all = Object.entries({ ...notes.reading.fields, labelField, valueField });
  const fields = Object.fromEntries(all.filter(([, field]) => field));
  const contested = [...new Set([...notes.contested, ...again.contested])];
  return { ...notes, contested, reading: { ...notes.reading, fields, description: describeReading(fields) } };
}

/** Decides when the data has to be read again, and holds what reading it gave. */
export class Source {
  readonly onRead = new Callbacks<[tree: Tree]>();
  /** The page is about to set a source. */
  readonly beforeSet = new Callbacks();
  readonly onNotes = new Callbacks();
  /** Other data is on its way. */
  readonly onReload = new Callbacks();
  /** What an element always reads with. */
  fixedOptions: ReadContext = {};
  /** Options that are not read with, but keep a column from being inferred for another job. An element adds its own. */
  readonly claims = ['colorField', 'classField'];
  /** Set by an element whose options name fields that hold the ids of other nodes. */
  references = (): Field[] => [];
  problems: Problem[] = [];
  /** How the data was understood. */
  notes?: Notes;
  /** Takes back the options that a user has chosen, and tells whether there were any. */
  withdrawChoices?: () => boolean;
  /** Gives the tree in use if it has edits, which data that says the same must not replace. */
  editedTree = (): Tree | undefined => undefined;
  readonly #host: SourceHost;
  readonly #scheduler: Scheduler;
  readonly #feedback: Feedback;
  readonly #given = new GivenSources();
  readonly #reader: SlowReader;
  #stale?: 'source' | 'structure' | 'cosmetic';
  #isQuiet = false;
  /** The source has not been read yet. */
  #isNew = false;
  /** The element left the page while `src` was loading. It loads again when it comes back. */
  #isSuspended = false;
  #contested: string[] = [];
  /** What is being read is other data under the same options, and may be the page's copy of the tree in use. */
  #mayKeepTree = false;
  #hasNewOptions = false;

  constructor(host: SourceHost, scheduler: Scheduler, feedback: Feedback) {
    this.#host = host;
    this.#reader = new SlowReader(host);
    this.#scheduler = scheduler;
    this.#feedback = feedback;
    host.onOptionChange.add((name, old) => {
      if (isAmong(READ_OPTIONS, name)) this.#optionChanged(name, old);
      else if (this.claims.includes(name) && [old, Reflect.get(host, name)].some((field) => this.#isContested(field)))
        this.#claimChanged();
    });
    host.addController({
      hostConnected: () => {
        this.#isSuspended = false;
        this.#fetchAhead();
      },
      // An element that is only being moved is back before this runs.
      hostDisconnected: () => queueMicrotask(() => this.#suspend()),
    });
  }

  #suspend(): void {
    const isUnderWay = this.isLoading || (this.#stale === 'source' && this.#reader.hasAsked);
    if (this.#host.isConnected || !isUnderWay || this.#given.last?.kind !== 'src') return;
    this.reload();
    this.#reader.stop();
    this.#isSuspended = true;
  }

  get isLoading(): boolean {
    return this.#reader.isBusy;
  }

  /** The page has given data that can be read at once, and no frame has come round to it yet. */
  get isUnread(): boolean {
    const { kind, input } = this.#given.last ?? {};
    return this.#stale === 'source' && !!kind && kind !== 'src' && !isSlowToRead(input);
  }

  get progress(): number | undefined {
    return this.#reader.progress;
  }

  get canRetry(): boolean {
    return this.#given.last?.kind === 'src' && this.problems.some(({ code }) => code === 'http' || code === 'network');
  }

  get(kind: SourceKind): unknown {
    return this.#given.get(kind);
  }

  readOptions(): ReadOptions {
    const names = [...READ_OPTIONS, ...this.claims] as (keyof SourceHost & keyof ReadOptions)[];
    return { ...optionsOf(this.#host, names), ...this.fixedOptions };
  }

  /** The options for data that is to join the tree. */
  partOptions(): ReadContext {
    return { ...this.readOptions(), partOf: this.notes?.reading.fields };
  }

  set(kind: SourceKind, input: unknown, yields = false): void {
    this.beforeSet.run();
    if (this.#given.set(kind, input, yields)) this.reload();
  }

  reload(): void {
    this.#reader.forget();
    this.#stale = 'source';
    this.#isNew = true;
    this.#isSuspended = false;
    this.onReload.run();
    // With its first data, the element becomes a tab stop.
    if (!this.notes) this.#host.requestUpdate();
    this.#scheduler.wake();
    this.#fetchAhead();
  }

  /** The request for `src` goes out as soon as the page's script has run, and does not wait for a frame. */
  #fetchAhead(): void {
    queueMicrotask(() => {
      const { kind, input } = this.#given.last ?? {};
      if (kind === 'src' && this.#stale === 'source' && this.#host.isConnected)
        this.#reader.fetchAhead(() => toUrl(String(input)), this.readOptions());
    });
  }

  #optionChanged(name: string, old: unknown): void {
    // Frameworks pass a new function on every render. An event for each could make them render for ever.
    this.#isQuiet = (this.#isQuiet || !this.#stale) && typeof old === 'function';
    // A function that a render has made anew is taken to do the same.
    this.#hasNewOptions ||= typeof old !== 'function' || typeof Reflect.get(this.#host, name) !== 'function';
    if (name === 'maxBytes' && this.problems[0]?.code === 'too-large') this.reload();
    if (this.#stale === 'source' || this.#stale === 'structure') return;
    this.#stale = isAmong(COSMETIC, name) && !this.isLoading ? 'cosmetic' : 'structure';
  }

  #isContested(field: unknown): boolean {
    return (
      typeof field === 'string' &&
      (this.isLoading || this.#contested.some((name) => looseName(name) === looseName(field)))
    );
  }

  #claimChanged(): void {
    if (this.#stale) return;
    this.#stale = this.isLoading ? 'structure' : 'cosmetic';
    this.#isQuiet = !this.isLoading;
  }

  /** Reads again if the source or an option has changed, given the tree that is in use. */
  sync(tree: Tree | null): void {
    const stale = this.#stale;
    if (!stale || this.#isSuspended) return;
    const isQuiet = this.#isQuiet && stale !== 'source';
    this.#stale = undefined;
    this.#isQuiet = false;
    this.#reader.stop();
    const { kind, input } = this.#given.last ?? {};
    const edited = this.editedTree();
    this.#mayKeepTree = stale === 'source' && !this.#hasNewOptions;
    this.#hasNewOptions = false;
    if (stale === 'cosmetic' && edited) {
      const outcome = reread(edited, this.readOptions(), !!this.notes?.isGuessed);
      const notes = outcome.notes && this.notes ? withFields(this.notes, outcome.notes) : this.notes;
      this.#commit({ ...outcome, notes }, isQuiet);
    } else if (
      edited &&
      this.#mayKeepTree &&
      Array.isArray(input) &&
      areSameRows(asObjects(edited, rowsOfTree(edited, this.references())), input)
    ) {
      this.#commit({ tree: edited, problems: this.#warnings, notes: this.notes }, isQuiet);
    } else if (!kind) {
      if (tree || this.problems.length) this.#commit({ tree: new Tree(), problems: [] }, true);
    } else if (kind === 'src') this.#readSlowly(() => toUrl(String(input)), isQuiet);
    else if (isSlowToRead(input)) this.#readSlowly(() => input, isQuiet);
    else this.#commit(runToEnd(read(input, this.readOptions())), isQuiet);
  }

  #readSlowly(input: () => unknown, isQuiet: boolean): void {
    const start = performance.now();
    const done = (outcome: ReadOutcome): void => {
      const { tree } = outcome;
      this.#scheduler.mayTakeSteps = performance.now() - start > LONG_READ_MS;
      this.#commit(outcome, isQuiet);
      if (tree && !tree.isEmpty)
        this.#feedback.announce('loaded', { label: this.#feedback.nameOf(tree, firstViewOf(tree)) });
    };
    this.#feedback.announce('loading');
    void this.#reader.read(input, () => this.readOptions(), done);
  }

  get #warnings(): Problem[] {
    return this.problems.filter(({ severity }) => severity === 'warning');
  }

  #commit(outcome: ReadOutcome, isQuiet: boolean): void {
    const { tree, problems, notes } = outcome;
    const lacksFields =
      this.#isNew && problems.some(({ code }) => code === 'unknown-field' || code === 'unknown-sheet');
    this.#isNew = false;
    if (lacksFields && this.withdrawChoices?.()) return this.sync(null);
    const edited = this.editedTree();
    const staysInUse = !!edited && !!tree && (tree === edited || (this.#mayKeepTree && saysTheSame(edited, tree)));
    if (!staysInUse || tree === edited) this.notes = notes;
    this.#contested = this.notes?.contested ?? [];
    this.onNotes.run();
    this.problems = problems;
    // Requests for children that were given up for the new data start again with the next picture.
    if (staysInUse) this.#scheduler.relayout(false);
    this.#scheduler.wake();
    this.#host.requestUpdate();
    if (tree && !staysInUse) this.onRead.run(tree);
    if (!isQuiet) dispatch(this.#host, tree ? 'data-load' : 'data-error', { problems });
  }
}
