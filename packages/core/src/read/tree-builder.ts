import {
  DEFAULT_NAMES,
  MAX_NODES,
  nothing,
  withDefaults,
  type Datum,
  type Getter,
  type ReadContext,
} from '../data/options.js';
import { attributeOf, ProblemLog, type Fault } from '../data/problems.js';
import type { Records } from '../data/records.js';
import type { Schema } from '../data/schema.js';
import { toKey, type Key } from '../model/key-index.js';
import { Tree } from '../model/tree.js';
import { inChunks, type Task } from '../task.js';
import { checkNodes } from './limits.js';
import type { ReadingNotes } from './reading-notes.js';

/** The options that name one column, and have default names for it. */
export type NamedOption = `${keyof typeof DEFAULT_NAMES}Field`;

/** A tree being read: its nodes and ids, and the rows that they come from. */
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

  /** The names that are looked for if the option is not set. */
  defaultNames(option: NamedOption): string[] {
    const ofWhole = this.options.partOf?.[option];
    const inferred = option === 'childrenField' ? (this.options.childrenNames ?? []) : [];
    const usual = DEFAULT_NAMES[option.replace('Field', '') as keyof typeof DEFAULT_NAMES];
    return [...new Set([...(typeof ofWhole === 'string' ? [ofWhole] : []), ...inferred, ...usual])];
  }

  /** The first of those that the data has, as it spells it. */
  nameInData(option: NamedOption, schema: Schema): string | undefined {
    return this.defaultNames(option).flatMap((name) => schema.spellings(name))[0];
  }

  /** Reads what an option names, or else one of its default names. It is an error if no record has a field that is named. */
  field(option: NamedOption, schema: Schema): Getter {
    const get = schema.required(attributeOf(option), this.options[option], this.defaultNames(option));
    this.notes.use({ [option]: this.options[option] || this.nameInData(option, schema) });
    return get;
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

  /** Indexes the ids that the data gives. Returns the nodes that repeat an earlier id, each with that id. */
  *readIds(getId: Getter): Task<[node: number, key: Key][]> {
    const { data, size, ids } = this.tree;
    const repeats: [number, Key][] = [];
    yield* inChunks(1, size, (from, to) => {
      for (let node = from; node < to; node++) {
        const id = getId(data[node]);
        const key = id === undefined ? id : toKey(id);
        if (key === undefined) continue;
        if (!ids.given.count) ids.given.reserve(size);
        if (ids.given.add(key, node) !== node) repeats.push([node, key]);
      }
    });
    return repeats;
  }

  /** Keeps both nodes of each repeated id, the later under a new one. */
  *renameRepeats(repeats: [node: number, key: Key][]): Task {
    yield* inChunks(0, repeats.length, (from, to) => {
      for (const [node, key] of repeats.slice(from, to)) {
        this.tree.setLabel(node, this.tree.label(node) || String(key));
        this.tree.ids.addRepeat(key, node);
        this.log.fault('repeated-id', () => ({ row: this.rowAt(this.rowIndexOf(node)), id: String(key) }));
      }
    });
  }
}
