import { MAX_NODES, nothing, withDefaults, type Datum, type Getter, type ReadContext } from '../data/options.js';
import { ProblemLog, type Fault } from '../data/problems.js';
import type { Records } from '../data/records.js';
import type { Schema } from '../data/schema.js';
import type { Key } from '../model/key-index.js';
import { Tree } from '../model/tree.js';
import type { Task } from '../task.js';
import type { Utf8File } from './file.js';
import { checkNodes } from './limits.js';
import type { ReadingNotes } from './reading-notes.js';

/** What one read goes by, and where it notes what it finds. */
export interface ReadJob {
  records: Records;
  options: ReadContext;
  log: ProblemLog;
  notes: ReadingNotes;
  /** Called only where the kernel cannot go on alone. It throws `NeedsReaders` if they are absent. */
  readers(): Readers;
}

/** A tree being read: its nodes, and the rows that they come from. */
export class TreeBuilder implements ReadJob {
  readonly tree: Tree;
  readonly options: ReadContext;
  readonly log: ProblemLog;
  records: Records;
  /** The text of a file, if that can be kept in place of its bytes. */
  file?: Utf8File;
  readonly notes: ReadingNotes;
  readonly readers: () => Readers;
  /** Reads the value of a row or, where rows are counted, any amount by which totals can be recognised. */
  amounts: Getter = nothing;
  hasNegatives = false;
  /** The most nodes that may be read. */
  readonly limit: number;
  /** The row of the input that a node came from, if the input has rows. */
  rowIndexOf: (node: number) => number | undefined = () => undefined;

  constructor({ records, options, log, notes, readers }: ReadJob, tree = new Tree()) {
    this.readers = readers;
    this.tree = tree;
    this.notes = notes;
    this.records = records;
    this.options = { ...options, foundDelimiter: records.delimiter };
    this.log = log;
    this.limit = options.maxNodes ?? MAX_NODES;
  }

  /** A part of a tree goes by the fields of the whole. */
  get mayInfer(): boolean {
    return !this.options.withoutInference && !this.options.partOf && this.options.under === undefined;
  }

  /** A builder for the same data, with a tree and a log of its own. */
  trial(): TreeBuilder {
    const log = new ProblemLog();
    log.rowWord = this.log.rowWord;
    return new TreeBuilder({ ...this, log });
  }

  /** Goes on with what a reader has made of the records. */
  enter(records: Records): void {
    const { notes, options } = this;
    this.records = records;
    this.adopt(records.options ?? {});
    options.foundDelimiter = records.delimiter;
    notes.format = records.format ?? notes.format;
    for (const other of records.hints ?? []) notes.offer(other);
  }

  /** Takes on inferred options, where none is set. */
  adopt(inferred: ReadContext): void {
    Object.assign(this.options, withDefaults(this.options, inferred));
  }

  checkLimit(count: number): void {
    checkNodes(count, this.options);
  }

  /** The entries of a list that pass, with the lines of the records following. */
  keepRows(
    list: readonly unknown[],
    passes: (entry: unknown) => entry is Datum,
    leftOut: (entry: unknown, row: number) => void,
  ): Datum[] {
    const lines: number[] = [];
    const rows: Datum[] = [];
    for (let index = 0; index < list.length; index++) {
      const entry = list[index];
      if (passes(entry)) {
        rows.push(entry);
        lines.push(this.rowAt(index)!);
      } else leftOut(entry, this.rowAt(index)!);
    }
    this.records.lines = lines;
    return rows;
  }

  /** Makes a root of each row. */
  addRows(rows: Datum[]): void {
    const { tree } = this;
    this.checkLimit(rows.length);
    tree.resize(rows.length + 1);
    tree.data = tree.data.concat(rows);
    tree.size = rows.length + 1;
    this.rowIndexOf = (node) => node - 1;
  }

  add(datum: Datum, parent: number): number {
    this.checkLimit(this.tree.size);
    return this.tree.add(datum, parent);
  }

  rowAt(index: number | undefined): number | undefined {
    return index === undefined ? undefined : (this.records.lines?.[index] ?? index);
  }

  /** Describes a fault at a node, once ids are settled. */
  at(node: number, detail?: string, index = this.rowIndexOf(node)): () => Fault {
    return () => ({ row: this.rowAt(index), id: this.tree.ids.of(node), detail });
  }
}

/** All that lies beyond nested objects and rows with parents, as objects or JSON, where nothing must be guessed. */
export interface Readers {
  /** Finds the format and the shape of any data, and reads it. */
  read(builder: TreeBuilder): Task<Tree>;
  /** Parses a JSON document in slices. */
  parseLongJson(text: string, options: ReadContext): Task<unknown>;
  /** Warns of what is in no node of a tree. */
  account(builder: TreeBuilder, tree: Tree): void;
  /** Takes the tree of a `trial`, or reads its rows again if some are totals of others. */
  withoutTotals(builder: TreeBuilder, trial: TreeBuilder, rows: Datum[], schema: Schema): Task<Tree>;
  /** Completes a tree whose ids repeat, or whose rows name several parents, as a graph. */
  asGraph(builder: TreeBuilder, repeats: [node: number, key: Key][]): Task<Tree>;
  /** The nodes in a `children` that is an object and not a list. */
  familyIn(builder: TreeBuilder, children: Datum): readonly unknown[];
  inferLabel(schema: Schema, options: ReadContext, notes: ReadingNotes): string | undefined;
  /** The id column, if it holds names. */
  idsThatAreNames(options: ReadContext): string | undefined;
  /** Sets the value field, unless rows are to be counted. Returns the amounts in which totals would show. */
  inferValue(builder: TreeBuilder, schema: Schema, isCounted: boolean): Getter;
}

/** The data needs the `Readers`, and their code has not been loaded. */
export class NeedsReaders extends Error {}
