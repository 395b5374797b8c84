import {
  areSameRows,
  asObjects,
  describeReading,
  download,
  firstViewOf,
  looseName,
  needsDownload,
  read,
  reread,
  rowsOfTree,
  runInSlices,
  runToEnd,
  saysTheSame,
  toProblem,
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

/** Options that leave the structure alone. Edits and loaded children outlast a change of these. */
const COSMETIC = ['labelField', 'valueField', 'negativeValues', 'maxNodes', 'maxBytes'] as const;

const READ_OPTIONS = [
  ...COSMETIC,
  'idField',
  'parentField',
  'pathField',
  'childrenField',
  'groupBy',
  'pathSeparator',
  'parentValue',
  'encoding',
  'delimiter',
  'decimal',
  'depthField',
  'sourceField',
  'targetField',
  'linkDirection',
  'emptyCells',
  'withoutInference',
  'headerRow',
  'sheet',
] as const;

type SourceHost = Host<(typeof READ_OPTIONS)[number]>;

type Kind = 'data' | 'src' | 'inline' | 'load';

/** Shorter text is read at once. */
const SHORT_TEXT = 200_000;
/** After so long, a frame or two more do not matter. */
const LONG_READ_MS = 400;
/** How much of the progress bar a download takes, and then parsing. */
const SHARES = { download: 0.4, parse: 0.4 };

const isAmong = (names: readonly string[], name: string): boolean => names.includes(name);

function isLong(input: unknown): boolean {
  if (typeof input === 'string') return input.length > SHORT_TEXT;
  return (ArrayBuffer.isView(input) || input instanceof ArrayBuffer) && input.byteLength > SHORT_TEXT;
}

/** Reading an edited tree's rows again tells only of the label and the value. */
function withFields(notes: Notes, again: Notes): Notes {
  const { labelField, valueField } = again.reading.fields;
  const all = Object.entries({ ...notes.reading.fields, labelField, valueField });
  const fields = Object.fromEntries(all.filter(([, field]) => field));
  const contested = [...new Set([...notes.contested, ...again.contested])];
  return { ...notes, contested, reading: { ...notes.reading, fields, description: describeReading(fields) } };
}

/** Where the data comes from and what reading it gave. The source set last wins, and an overtaken load is dropped. */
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
  progress?: number;
  readonly #host: SourceHost;
  readonly #scheduler: Scheduler;
  readonly #feedback: Feedback;
  /** In the order they were set. */
  #given: { kind: Kind; input: unknown }[] = [];
  #fetched?: Promise<unknown>;
  #fetching?: AbortController;
  #reading?: AbortController;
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
    this.#scheduler = scheduler;
    this.#feedback = feedback;
    host.onOptionChange.add((name, old) => {
      if (isAmong(READ_OPTIONS, name)) this.#optionChanged(name, old);
      else if (this.claims.includes(name) && [old, Reflect.get(host, name)].some((field) => this.#isContested(field)))
        this.#claimChanged();
    });
    host.addController({
      hostConnected: () => (this.#isSuspended = false),
      // An element that is only being moved is back before this runs.
      hostDisconnected: () => queueMicrotask(() => this.#suspend()),
    });
  }

  #suspend(): void {
    if (this.#host.isConnected || !this.isLoading || this.#given.at(-1)?.kind !== 'src') return;
    this.reload();
    this.#reading = undefined;
    this.#isSuspended = true;
  }

  get isLoading(): boolean {
    return !!this.#reading;
  }

  get canRetry(): boolean {
    return (
      this.#given.at(-1)?.kind === 'src' && this.problems.some(({ code }) => code === 'http' || code === 'network')
    );
  }

  get(kind: Kind): unknown {
    return this.#given.find((each) => each.kind === kind)?.input;
  }

  readOptions(): ReadOptions {
    const names = [...READ_OPTIONS, ...this.claims] as (keyof SourceHost & keyof ReadOptions)[];
    return { ...optionsOf(this.#host, names), ...this.fixedOptions };
  }

  /** The options for data that is to join the tree. */
  partOptions(): ReadContext {
    return { ...this.readOptions(), partOf: this.notes?.reading.fields };
  }

  /** Sets a source or, with nothing, withdraws it. One that `yields` goes behind those already set. */
  set(kind: Kind, input: unknown, yields = false): void {
    this.beforeSet.run();
    const before = this.#given.at(-1);
    const others = this.#given.filter((each) => each.kind !== kind);
    const isNothing = input == null || (input === '' && kind !== 'load');
    if (isNothing) this.#given = others;
    else if (yields) this.#given = [{ kind, input }, ...others];
    // What load() gave is not kept once it has been overtaken.
    else this.#given = [...others.filter((each) => each.kind !== 'load'), { kind, input }];
    const after = this.#given.at(-1);
    if (kind === 'load' || before?.kind !== after?.kind || before?.input !== after?.input) this.reload();
  }

  reload(): void {
    this.#fetching?.abort();
    this.#reading?.abort();
    this.#fetched = undefined;
    this.#stale = 'source';
    this.#isNew = true;
    this.#isSuspended = false;
    this.onReload.run();
    this.#scheduler.wake();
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
    this.#reading?.abort();
    this.#reading = undefined;
    const { kind, input } = this.#given.at(-1) ?? {};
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
    } else if (kind === 'src') void this.#readSlowly(() => toUrl(String(input)), isQuiet);
    else if (needsDownload(input) || isLong(input)) void this.#readSlowly(() => input, isQuiet);
    else this.#commit(runToEnd(read(input, this.readOptions())), isQuiet);
  }

  #showProgress(fraction: number | undefined): void {
    const progress = fraction && Math.round(fraction * 100) / 100;
    if (progress !== this.progress) this.#host.requestUpdate();
    this.progress = progress;
  }

  async #fetch(input: () => unknown): Promise<unknown> {
    this.#fetching = new AbortController();
    return download(input(), this.readOptions(), {
      signal: this.#fetching.signal,
      onProgress: (part) => this.#showProgress(part * SHARES.download),
    });
  }

  async #readSlowly(input: () => unknown, isQuiet: boolean): Promise<void> {
    this.#reading = new AbortController();
    const { signal } = this.#reading;
    this.#showProgress(undefined);
    this.#feedback.announce('loading');
    const start = performance.now();
    let outcome: ReadOutcome;
    try {
      // A change of options reads the same bytes again.
      this.#fetched ??= this.#fetch(input);
      outcome = await runInSlices(read(await this.#fetched, this.readOptions()), {
        signal,
        onProgress: (part) => this.#showProgress(SHARES.download + part * SHARES.parse),
      });
    } catch (error) {
      outcome = { tree: null, problems: [toProblem(error, 'network', 'The data could not be loaded')] };
    }
    if (signal.aborted) return;
    this.#reading = undefined;
    this.#scheduler.mayTakeSteps = performance.now() - start > LONG_READ_MS;
    if (outcome.file) this.#fetched = Promise.resolve(outcome.file);
    this.#commit(outcome, isQuiet);
    const { tree } = outcome;
    if (tree && !tree.isEmpty)
      this.#feedback.announce('loaded', { label: this.#feedback.nameOf(tree, firstViewOf(tree)) });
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
