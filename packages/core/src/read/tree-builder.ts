import { isJit, jit } from '../data/jit.js';
import { DecimalVote, toNumber } from '../data/numbers.js';
import {
  DEFAULT_NAMES,
  MAX_NODES,
  MAX_VALUE,
  namedColumns,
  nothing,
  withDefaults,
  type Datum,
  type Getter,
  type ParentValue,
  type ReadContext,
} from '../data/options.js';
import { attributeOf, ProblemLog, quote, type Fault } from '../data/problems.js';
import type { Records } from '../data/records.js';
import { looseName, type Schema } from '../data/schema.js';
import { smallInteger, toKey, type Key } from '../model/key-index.js';
import { sumValues } from '../model/totals.js';
import { Tree } from '../model/tree.js';
import { inChunks, type Task } from '../task.js';
import { amountColumns, amountHints } from './infer/amounts.js';
import { checkNodes } from './limits.js';
import type { ReadingNotes } from './reading-notes.js';

/** The options that name one column, and have default names for it. */
export type NamedOption = `${keyof typeof DEFAULT_NAMES}Field`;

/** A tree being read, with the steps that every shape of data takes. */
export class TreeBuilder {
  readonly tree = new Tree();
  readonly options: ReadContext;
  readonly log: ProblemLog;
  readonly records: Records;
  readonly notes: ReadingNotes;
  /** Reads the value of a row or, where rows are counted, any amount by which totals can be told. */
  amounts: Getter = nothing;
  /** The most nodes that may be read. */
  readonly limit: number;
  /** The row of the input that a node came from, if the input has rows. */
  rowIndexOf: (node: number) => number | undefined = () => undefined;

  constructor(records: Records, options: ReadContext, log: ProblemLog, notes: ReadingNotes) {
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

  /** Completes a tree of such rows, once each has its parent. */
  *finishRows(): Task<Tree> {
    yield undefined;
    this.tree.link();
    yield* this.readNodeValues();
    return yield* this.finish();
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

  /** Takes the only column of amounts as the value. Of several, each is offered. */
  #inferValue(schema: Schema): void {
    const taken = new Set([...namedColumns(this.options), ...DEFAULT_NAMES.id, ...DEFAULT_NAMES.parent].map(looseName));
    const all = amountColumns(schema, this.options);
    for (const { name } of all) this.notes.contested.add(name);
    const free = all.filter(({ name }) => !taken.has(looseName(name)));
    const sure = free.filter(({ isDoubtful }) => !isDoubtful);
    if (sure.length === 1) this.options.valueField = sure[0].name;
    else for (const other of amountHints(free)) this.notes.offer(other);
    if (sure.length) this.amounts = schema.getter(sure[0].name);
  }

  /** Finds the label and value fields. */
  chooseFields(schema: Schema, { hasLabelDefaults = true, infersValue = true } = {}): void {
    const hasValues = !!this.options.valueField || schema.has(this.defaultNames('valueField')) || isJit(schema.sample);
    if (!hasValues && infersValue && this.mayInfer) this.#inferValue(schema);
    const { labelField, valueField } = this.options;
    // A lone root that waits for its children need not have their fields.
    if (schema.sample.filter((datum) => Object.keys(datum).length).length > 1 || this.records.columns) {
      for (const message of [schema.missing('label-field', labelField), schema.missing('value-field', valueField)]) {
        if (message) this.log.warn('unknown-field', message);
      }
    }
    const plain = schema.getter(valueField, this.defaultNames('valueField'));
    const value: Getter = !valueField && isJit(schema.sample) ? (datum) => jit.area(datum) ?? plain(datum) : plain;
    const valueKey =
      typeof valueField === 'string' ? schema.spellings(valueField)[0] : this.nameInData('valueField', schema);
    const label = schema.getter(labelField, hasLabelDefaults ? this.defaultNames('labelField') : []);
    if (hasValues) this.amounts = value;
    // The unit is that of the sizes, and not of another column that the page has chosen.
    const unit = valueKey === 'size' ? this.records.unit : undefined;
    this.tree.fields = { ...this.tree.fields, label, value, valueKey, unit, options: this.options };
    const labelKey = hasLabelDefaults ? this.nameInData('labelField', schema) : undefined;
    this.notes.use({ labelField: labelField || labelKey, valueField: valueField || valueKey });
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

  /** Fills `values` with the value of each record from `start` on: NaN where there is none, 0 where it is unusable. */
  *readValues(
    records: Datum[],
    start: number,
    values: Float64Array,
    describe: (index: number, detail?: string) => () => Fault,
  ): Task {
    const get = this.tree.fields.value;
    const vote = new DecimalVote(this.options);
    let stated = 0;
    let texts = 0;
    const store = (index: number, value: number | undefined, cell: unknown): void => {
      if (value === undefined) return;
      stated++;
      const usable = value >= 0 && value < MAX_VALUE;
      values[index] = usable ? value + 0 : 0;
      if (usable) return;
      const code = value < 0 && value > -Infinity ? 'negative-value' : 'unreadable-value';
      this.log.fault(code, describe(index, typeof cell === 'number' ? String(cell) : quote(cell)));
    };
    yield* inChunks(start, records.length, (from, to) => {
      for (let i = from; i < to; i++) {
        const cell = get(records[i]);
        const plain = typeof cell === 'string' && cell ? smallInteger(cell) : cell;
        if (typeof plain === 'number' && plain >= 0 && plain < MAX_VALUE) {
          values[i] = plain;
          stated++;
          continue;
        }
        values[i] = NaN;
        if (typeof cell === 'string') {
          vote.add(cell, i);
          if (cell) texts++;
        } else if (cell != null) store(i, toNumber(cell, '.'), cell);
      }
    });
    const { decimal, doubt } = vote;
    yield* inChunks(start, texts ? records.length : 0, (from, to) => {
      for (let i = from; i < to; i++) {
        const cell = Number.isNaN(values[i]) && get(records[i]);
        if (typeof cell === 'string') store(i, toNumber(cell, decimal), cell);
      }
    });
    if (doubt) {
      const { row } = describe(doubt.index)();
      this.log.warn('ambiguous-number', vote.explain(row === undefined ? '' : ` at ${this.log.rowWord} ${row}`), row);
    }
    this.tree.fields = { ...this.tree.fields, decimal, counted: !stated };
  }

  /** Reads each node's value from its own datum. */
  *readNodeValues(): Task {
    this.tree.fit();
    yield* this.readValues(this.tree.data, 1, this.tree.value, (node, detail) => this.at(node, detail));
  }

  /** Sums the values of the linked tree, which is then complete. */
  *finish(fallback: ParentValue = 'auto'): Task<Tree> {
    const { tree, options, records } = this;
    yield undefined;
    const chosen = options.parentValue && options.parentValue !== 'auto' ? options.parentValue : fallback;
    const parentValue = sumValues(
      tree,
      records.totals && chosen === 'auto' ? 'total' : chosen,
      tree.fields.counted ? 1 : 0,
      (node, stated, sum) => {
        if (!records.totals) this.log.fault('small-total', this.at(node, `${stated} over ${sum}`));
      },
    );
    const countsRows =
      tree.fields.countsRows ?? (tree.fields.counted && this.notes.shape === 'list' && !!records.columns);
    tree.fields = { ...tree.fields, parentValue, countsRows };
    tree.resize(tree.size);
    return tree;
  }
}
