import {
  choosesRows,
  firstViewOf,
  needsLoad,
  NeedsReaders,
  readWith,
  runToEnd,
  Tree,
  warning,
  type Getter,
  type Notes,
  type Problem,
  type ReadContext,
  type ReadOptions,
  type ReadOutcome,
  type Task,
} from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Callbacks } from '../host/callbacks.js';
import { Controller } from '../host/controller.js';
import { dispatch } from '../host/events.js';
import type { Extension, TreeComparer } from '../host/extension.js';
import { optionsOf, type Host } from '../host/host.js';
import { decide, type Decision, type Request } from './decide.js';
import { GivenSources, type SourceKind } from './given-sources.js';
import { isStructural, READ_OPTIONS } from './read-options.js';
import { isSlowToRead, SlowReader } from './slow-reader.js';
import { toUrl } from './url.js';

/** After so long, a frame or two more do not matter. */
const LONG_READ_MS = 400;

const EDITS_DROPPED =
  'An option that says how rows hang together was given a new function, so the data was read again and the edits were dropped. Keep the same function from render to render, or set data to exportRows() first.';

/** The members of extensions that some data cannot be read without. */
type Needed = 'readers' | 'openWorkbook' | 'rowChooser';

/** A request that has been acted on. */
type Attempt = Request & Decision;

/** Reads the data when `decide` says so, and holds what that gave. */
export class Source extends Controller {
  readonly onRead = new Callbacks<[tree: Tree, hasEdits: boolean]>();
  /** The page is about to set a source. */
  readonly beforeSet = new Callbacks();
  readonly onNotes = new Callbacks();
  /** Other data is on its way. */
  readonly onReload = new Callbacks();
  /** The members of extensions that the present data cannot be read without. */
  readonly needs = new Set<Needed>();
  problems: Problem[] = [];
  /** How the data was understood. */
  notes?: Notes;
  /** The period that the page or the user has asked for. */
  period?: string | number;
  readonly #given = new GivenSources();
  readonly #reader: SlowReader;
  /** The `source` of the next request. */
  #source = 0;
  /** The page has set data or an option since the last `sync()`. */
  #isDirty = false;
  #last?: Attempt;
  /** What gave the tree in use, and what was found in it. */
  #inUse?: { request: Request; notes?: Notes; problems: Problem[] };
  /** The `source` that was last read to its end, well or not. */
  #finished = 0;
  /** The tree in use has edits that the page's data does not. */
  #hasUnsavedEdits = false;
  /** The element left the page while `src` was loading. It loads again when it comes back. */
  #isSuspended = false;
  /** A read that starts again when the code that it `needs` has arrived. */
  #postponed?: Attempt;
  /** The problems of a `data-load` that waits for the code which the picture needs. */
  #pendingLoad?: Problem[];

  constructor(chart: Chart) {
    super(chart);
    const { host } = chart;
    this.#reader = new SlowReader(chart);
    host.onOptionChange.add((name) => {
      this.#isDirty ||= this.#optionNames.includes(name);
      if (name === 'maxBytes' && this.problems[0]?.code === 'too-large') this.reload();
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

  get #optionNames(): string[] {
    // An element's class fields set options before it has a diagram.
    return [
      ...READ_OPTIONS,
      'colorField',
      'classField',
      'baselineField',
      'childCountField',
      ...(this.chart.diagram?.fieldOptions ?? []),
    ];
  }

  /** The page has given data that no `sync()` has come round to. */
  get #isWaiting(): boolean {
    return this.#source !== (this.#last?.source ?? 0);
  }

  #suspend(): void {
    const isUnderWay = this.isLoading || (this.#isWaiting && this.#reader.hasRequested);
    if (this.chart.host.isConnected || !isUnderWay || this.#given.last?.kind !== 'src') return;
    this.reload();
    this.#stop();
    this.#isSuspended = true;
  }

  #stop(): void {
    this.#reader.stop();
    this.#postponed = undefined;
    this.needs.clear();
  }

  get isLoading(): boolean {
    const { fetcher } = this.chart;
    // A read whose code has failed to load is no longer under way.
    return this.#reader.isBusy || (!!this.#postponed && (fetcher.isCompleting || !fetcher.isIncomplete));
  }

  /** The page has given data that can be read at once, and no frame has come round to it yet. */
  get isUnread(): boolean {
    const { kind, input } = this.#given.last ?? {};
    return this.#isWaiting && !!kind && kind !== 'src' && !isSlowToRead(input);
  }

  /** The notes on the data that is on show. After an error, that is the last good data. */
  get notesInUse(): Notes | undefined {
    return this.#inUse?.notes;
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
    const names = this.#optionNames as (keyof Host & keyof ReadOptions)[];
    const { period } = this;
    // The element's own `period` is the one on show.
    return {
      ...optionsOf(
        this.chart.host,
        names.filter((name) => String(name) !== 'period'),
      ),
      period,
      ...this.chart.diagram.readOptions,
    };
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
    this.#source++;
    this.#isDirty = true;
    this.#isSuspended = false;
    this.onReload.run();
    // With its first data, the element becomes a tab stop.
    if (!this.notes) this.chart.host.requestUpdate();
    this.chart.scheduler.wake();
    this.#fetchAhead();
  }

  /** The request for `src` goes out as soon as the page's script has run, and does not wait for a frame. */
  #fetchAhead(): void {
    queueMicrotask(() => {
      const { kind, input } = this.#given.last ?? {};
      if (kind !== 'src' || !this.#isWaiting || !this.chart.host.isConnected) return;
      this.#reader.fetchAhead(() => toUrl(String(input)), this.readOptions());
      this.chart.features.update();
    });
  }

  /** Notes an edit that a user or a script has made. Children that were loaded are none. */
  noteEdit(): void {
    this.#hasUnsavedEdits = true;
  }

  /**
   * A framework is about to set an option, and may have made its functions anew. If they give what the old ones give
   * for every row of an edited tree, they are taken as no change, so that the edits stay.
   */
  expectOption(name: string, value: unknown): void {
    const tree = this.chart.model.editedTree;
    const inUse = this.#inUse?.request;
    if (!tree || !inUse || !isStructural(name)) return;
    const before = inUse.options[name];
    const [old, now] = [before, value].map((option) => [option].flat());
    const isAlike = (a: unknown, b: unknown): boolean =>
      a === b ||
      (typeof a === 'function' && typeof b === 'function' && this.#comparer.readAlike(tree, a as Getter, b as Getter));
    if (old.length !== now.length || !old.every((part, index) => isAlike(part, now[index]))) return;
    for (const { options } of [inUse, this.#last!]) if (options[name] === before) options[name] = value;
  }

  /** Only a feature can edit the tree, and each one that does brings a comparer. */
  get #comparer(): TreeComparer {
    return this.chart.features.first('comparer')!;
  }

  /** An extension's member that the data needs. If it is absent, this starts to fetch it and throws `NeedsReaders`. */
  require<Name extends Needed>(name: Name): NonNullable<Extension[Name]> {
    const { features } = this.chart;
    this.needs.add('readers').add(name);
    if (!features.first(name)) features.update();
    const member = features.first(name);
    if (!member) throw new NeedsReaders();
    return member;
  }

  /** Reads again if the source or an option has changed, or code has arrived. `tree` is the one in use. */
  sync(tree: Tree | null): void {
    this.#decide(tree);
    if (this.#postponed && [...this.needs].every((name) => this.chart.features.first(name)))
      this.#read(this.#postponed);
    this.#emitLoad();
  }

  #decide(tree: Tree | null): void {
    if (!this.#isDirty || this.#isSuspended) return;
    this.#isDirty = false;
    const { kind, input } = this.#given.last ?? {};
    const edited = this.chart.model.editedTree;
    const wanted = { source: this.#source, options: { ...this.readOptions() } };
    const decision = decide({
      wanted,
      last: this.#last,
      // A tree that was begun with an insertion has no request of its own.
      edited: edited && (this.#inUse?.request ?? { ...(this.#last ?? wanted), source: 0 }),
      contested: this.isLoading ? undefined : (this.notes?.contested ?? []),
      isHandedBack: () => this.#comparer.hasRows(edited!, input),
    });
    if (!decision) return;
    const wasLoading = this.isLoading;
    // The event of a read that this one overtakes is still owed.
    const isQuiet = decision.isQuiet && (!wasLoading || !!this.#last?.isQuiet);
    const attempt = { ...wanted, ...decision, isQuiet };
    this.#last = attempt;
    this.#stop();
    const { notes, problems = [] } = this.#inUse ?? {};
    if (decision.action === 'keep') this.#commit({ tree: edited!, problems, notes }, attempt);
    else if (decision.action === 'relabel') this.#commit(this.#comparer.relabel(edited!, notes), attempt);
    else if (decision.action === 'choose' && this.#choose(attempt, wasLoading, edited)) return;
    else if (kind) this.#read(attempt);
    else if (tree || this.problems.length)
      this.#commit({ tree: new Tree(), problems: [] }, { ...attempt, isQuiet: true });
  }

  /** Returns false if the data has to be read. */
  #choose(attempt: Attempt, wasLoading: boolean, edited?: Tree): boolean {
    const chooser = this.chart.features.first('rowChooser');
    const outcome = edited || !wasLoading ? chooser?.choose(this.readOptions(), edited) : undefined;
    // An edited tree must not be read anew, so it waits for the code.
    if (edited && !chooser) this.needs.add('rowChooser');
    if (outcome || edited) this.#commit(outcome, attempt);
    return !!(outcome || edited);
  }

  #read(attempt: Attempt): void {
    const { editedTree } = this.chart.model;
    this.#postponed = undefined;
    if (attempt.action === 'choose' && editedTree) return void this.#choose(attempt, false, editedTree);
    const { kind, input } = this.#given.last!;
    if (kind === 'src') this.#readSlowly(() => toUrl(String(input)), attempt);
    else if (isSlowToRead(input)) this.#readSlowly(() => input, attempt);
    else this.#readAtOnce(input, attempt);
  }

  /** A format whose parser has to be fetched is read slowly after all. */
  #readAtOnce(input: unknown, attempt: Attempt): void {
    const outcome = runToEnd(this.read(input));
    if (outcome && needsLoad(outcome)) this.#readSlowly(() => input, attempt);
    else this.#commit(outcome, attempt);
  }

  /** Reads bytes, text or objects with the present options. It gives nothing if it has to wait for code. */
  *read(content: unknown): Task<ReadOutcome | undefined> {
    try {
      const options = this.readOptions();
      if (choosesRows(options)) return yield* this.require('rowChooser').read(content, options);
      return yield* readWith(() => this.require('readers'), content, options);
    } catch (error) {
      if (error instanceof NeedsReaders) return undefined;
      throw error;
    }
  }

  #readSlowly(input: () => unknown, attempt: Attempt): void {
    const start = performance.now();
    const done = (outcome?: ReadOutcome): void => {
      const tree = outcome?.tree;
      this.chart.scheduler.mayTakeSteps = performance.now() - start > LONG_READ_MS;
      this.#commit(outcome, attempt);
      if (tree && !tree.isEmpty)
        this.chart.feedback.announce('loaded', { label: this.chart.feedback.nameOf(tree, firstViewOf(tree)) });
    };
    this.chart.feedback.announce('loading');
    void this.#reader.read(input, done);
  }

  /** Without an outcome, the read has to wait for code. */
  #commit(outcome: ReadOutcome | undefined, attempt: Attempt): void {
    this.chart.scheduler.wake();
    this.chart.host.requestUpdate();
    if (!outcome) {
      this.#postponed = attempt;
      return;
    }
    const { tree, problems } = outcome;
    const isNewData = attempt.source !== this.#finished;
    const lacksFields = problems.some(({ code }) => code === 'unknown-field' || code === 'unknown-sheet');
    if (isNewData && lacksFields && this.chart.features.all.some((each) => each.withdrawChoices?.()))
      return this.#decide(null);
    this.#finished = attempt.source;
    const edited = this.chart.model.editedTree;
    const isCopy = attempt.mayBeCopy && !!edited && !!tree && this.#comparer.saysTheSame(edited, tree);
    const staysInUse = isCopy || (!!tree && tree === (edited ?? this.chart.model.tree));
    const hasEdits = !!edited && attempt.action === 'choose';
    this.notes = isCopy ? this.#inUse?.notes : outcome.notes;
    this.problems = problems;
    if (tree) this.#takeIntoUse(attempt, staysInUse || hasEdits);
    this.onNotes.run();
    // Requests for children that were given up for the new data start again with the next picture.
    if (staysInUse) this.chart.scheduler.relayout(false);
    if (tree && !staysInUse) this.onRead.run(tree, hasEdits);
    this.chart.features.update();
    if (attempt.isQuiet) return;
    this.#pendingLoad = tree ? problems : undefined;
    if (tree) this.#emitLoad();
    else dispatch(this.chart.host, 'data-error', { problems });
  }

  #emitLoad(): void {
    const problems = this.#pendingLoad;
    if (!problems || this.chart.fetcher.isIncomplete) return;
    this.#pendingLoad = undefined;
    dispatch(this.chart.host, 'data-load', { problems });
  }

  #takeIntoUse(request: Attempt, keepsTree: boolean): void {
    const isSameData = request.source === this.#inUse?.request.source;
    // A page that names another column means to have the data read again, and gets `data-load`.
    const dropsEdits = request.isQuiet && this.#hasUnsavedEdits && isSameData && !keepsTree;
    if (dropsEdits) this.chart.feedback.report('source', warning('edits-dropped', EDITS_DROPPED));
    else if (!isSameData) this.chart.feedback.report('source');
    this.#hasUnsavedEdits &&= isSameData && keepsTree;
    this.#inUse = { request, notes: this.notes, problems: this.problems };
  }
}
