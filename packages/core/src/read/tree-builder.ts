import { MAX_NODES, nothing, withDefaults, type Datum, type Getter, type ReadContext } from '../data/options.js';
import { ProblemLog, type Fault } from '../data/problems.js';
import type { Records } from '../data/records.js';
import { Tree } from '../model/tree.js';
import { checkNodes } from './limits.js';
import type { ReadingNotes } from './reading-notes.js';

/** A tree being read: its nodes, and the rows that they come from. */
export class TreeBuilder {
  readonly tree: Tree;
  readonly options: ReadContext;
  readonly log: ProblemLog;
  readonly records: Records;
  readonly notes: ReadingNotes;
  /** Reads the value of a row or, where rows are counted, any amount by which totals can be told. */
  amounts: Getter = nothing;
  hasNegatives = false;
  /** The most nodes that may be read. */
  readonly limit: number;
  /** The row of the input that a node came from, if the input has rows. */
  rowIndexOf: (node: number) => number | undefined = () => undefined;

  constructor(records: Records, options: ReadContext, log: ProblemLog, notes: ReadingNotes, tree = new Tree()) {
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
    return new TreeBuilder(this.records, this.options, log, this.notes);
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
