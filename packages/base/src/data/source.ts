import {
  areSameRows,
  asObjects,
  describeReading,
  firstViewOf,
  read,
  readAlike,
  reread,
  rowsOfTree,
  runToEnd,
  saysTheSame,
  Tree,
  warning,
  type Field,
  type Getter,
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
import { decide, type Decision, type Request } from './decide.js';
import { GivenSources, type SourceKind } from './given-sources.js';
import { isStructural, READ_OPTIONS } from './read-options.js';
import { SlowReader, isSlowToRead } from './slow-reader.js';

type SourceHost = Host<(typeof READ_OPTIONS)[number]>;

/** After so long, a frame or two more do not matter. */
const LONG_READ_MS = 400;

const EDITS_DROPPED =
  'An option that says how rows hang together was given a new function, so the data was read again and the edits were dropped. Keep the same function from render to render, or set data to exportRows() first.';

/** A request that has been acted on. */
type Attempt = Request & Decision;

/** Reading an edited tree's rows again tells only of the label and the value. */
function withFields(notes: Notes, again: Notes): Notes {
  const { labelField, valueField } = again.reading.fields;
  const all = Object.entries({ ...notes.reading.fields, labelField, valueField });
  const fields = Object.fromEntries(all.filter(([, field]) => field));
  const contested = [...new Set([...notes.contested, ...again.contested])];
  return { ...notes, contested, reading: { ...notes.reading, fields, description: describeReading(fields) } };
}

/** Reads the data when `decide` says so, and holds what that gave. */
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

  constructor(host: SourceHost, scheduler: Scheduler, feedback: Feedback) {
    this.#host = host;
    this.#reader = new SlowReader(host);
    this.#scheduler = scheduler;
    this.#feedback = feedback;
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
    return [...READ_OPTIONS, ...this.claims];
  }

  /** The page has given data that no `sync()` has come round to. */
  get #isWaiting(): boolean {
    return this.#source !== (this.#last?.source ?? 0);
  }

  #suspend(): void {
    const isUnderWay = this.isLoading || (this.#isWaiting && this.#reader.hasAsked);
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
    return this.#isWaiting && !!kind && kind !== 'src' && !isSlowToRead(input);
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
    const names = this.#optionNames as (keyof SourceHost & keyof ReadOptions)[];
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
    this.#source++;
    this.#isDirty = true;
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
      if (kind === 'src' && this.#isWaiting && this.#host.isConnected)
        this.#reader.fetchAhead(() => toUrl(String(input)), this.readOptions());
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
    const tree = this.editedTree();
    const inUse = this.#inUse?.request;
    if (!tree || !inUse || !isStructural(name)) return;
    const before = inUse.options[name];
    const [old, now] = [before, value].map((option) => [option].flat());
    const isAlike = (a: unknown, b: unknown): boolean =>
      a === b || (typeof a === 'function' && typeof b === 'function' && readAlike(tree, a as Getter, b as Getter));
    if (old.length !== now.length || !old.every((part, index) => isAlike(part, now[index]))) return;
    for (const { options } of [inUse, this.#last!]) if (options[name] === before) options[name] = value;
  }

  /** Reads again if the source or an option has changed, given the tree that is in use. */
  sync(tree: Tree | null): void {
    if (!this.#isDirty || this.#isSuspended) return;
    this.#isDirty = false;
    const { kind, input } = this.#given.last ?? {};
    const edited = this.editedTree();
    const wanted = { source: this.#source, options: { ...this.readOptions() } };
    const decision = decide({
      wanted,
      last: this.#last,
      // A tree that was begun with an insertion has no request of its own.
      edited: edited && (this.#inUse?.request ?? { ...(this.#last ?? wanted), source: 0 }),
      contested: this.isLoading ? undefined : (this.notes?.contested ?? []),
      isHandedBack: () =>
        Array.isArray(input) && areSameRows(asObjects(edited!, rowsOfTree(edited!, this.references())), input),
    });
    if (!decision) return;
    // The event of a read that this one overtakes is still owed.
    const isQuiet = decision.isQuiet && (!this.isLoading || !!this.#last?.isQuiet);
    const attempt = { ...wanted, ...decision, isQuiet };
    this.#last = attempt;
    this.#reader.stop();
    const { notes, problems = [] } = this.#inUse ?? {};
    if (decision.action === 'keep') this.#commit({ tree: edited!, problems, notes }, attempt);
    else if (decision.action === 'relabel') {
      const outcome = reread(edited!, this.readOptions(), !!notes?.isGuessed);
      this.#commit({ ...outcome, notes: outcome.notes && notes ? withFields(notes, outcome.notes) : notes }, attempt);
    } else if (!kind) {
      if (tree || this.problems.length) this.#commit({ tree: new Tree(), problems: [] }, { ...attempt, isQuiet: true });
    } else if (kind === 'src') this.#readSlowly(() => toUrl(String(input)), attempt);
    else if (isSlowToRead(input)) this.#readSlowly(() => input, attempt);
    else this.#commit(runToEnd(read(input, this.readOptions())), attempt);
  }

  #readSlowly(input: () => unknown, attempt: Attempt): void {
    const start = performance.now();
    const done = (outcome: ReadOutcome): void => {
      const { tree } = outcome;
      this.#scheduler.mayTakeSteps = performance.now() - start > LONG_READ_MS;
      this.#commit(outcome, attempt);
      if (tree && !tree.isEmpty)
        this.#feedback.announce('loaded', { label: this.#feedback.nameOf(tree, firstViewOf(tree)) });
    };
    this.#feedback.announce('loading');
    void this.#reader.read(input, () => this.readOptions(), done);
  }

  #commit(outcome: ReadOutcome, attempt: Attempt): void {
    const { tree, problems } = outcome;
    const isNewData = attempt.source !== this.#finished;
    const lacksFields = problems.some(({ code }) => code === 'unknown-field' || code === 'unknown-sheet');
    if (isNewData && lacksFields && this.withdrawChoices?.()) return this.sync(null);
    this.#finished = attempt.source;
    const edited = this.editedTree();
    const isCopy = attempt.mayBeCopy && !!edited && !!tree && saysTheSame(edited, tree);
    const staysInUse = isCopy || (!!tree && tree === edited);
    this.notes = isCopy ? this.#inUse?.notes : outcome.notes;
    this.problems = problems;
    if (tree) this.#takeIntoUse(attempt, staysInUse);
    this.onNotes.run();
    // Requests for children that were given up for the new data start again with the next picture.
    if (staysInUse) this.#scheduler.relayout(false);
    this.#scheduler.wake();
    this.#host.requestUpdate();
    if (tree && !staysInUse) this.onRead.run(tree);
    if (!attempt.isQuiet) dispatch(this.#host, tree ? 'data-load' : 'data-error', { problems });
  }

  #takeIntoUse(request: Attempt, keepsTree: boolean): void {
    const isSameData = request.source === this.#inUse?.request.source;
    // A page that names another column means to have the data read again, and gets `data-load`.
    const dropsEdits = request.isQuiet && this.#hasUnsavedEdits && isSameData && !keepsTree;
    if (dropsEdits) this.#feedback.report('source', warning('edits-dropped', EDITS_DROPPED));
    else if (!isSameData) this.#feedback.report('source');
    this.#hasUnsavedEdits &&= isSameData && keepsTree;
    this.#inUse = { request, notes: this.notes, problems: this.problems };
  }
}
