import { isJit, jit } from '../data/jit.js';
import { DecimalVote, toNumber } from '../data/numbers.js';
import {
  DEFAULT_NAMES,
  MAX_NODES,
  MAX_VALUE,
  type Datum,
  type Getter,
  type ParentValue,
  type ReadContext,
} from '../data/options.js';
import { DataError, formatCount, quote, type Fault, type ProblemLog } from '../data/problems.js';
import type { Records } from '../data/records.js';
import type { Schema } from '../data/schema.js';
import { toKey, type Key } from '../model/key-index.js';
import { sumValues } from '../model/totals.js';
import { Tree } from '../model/tree.js';
import { inChunks, type Task } from '../task.js';

/** A tree being read, with the steps that every shape of data takes. */
export class TreeBuilder {
  readonly tree = new Tree();
  readonly options: ReadContext;
  readonly log: ProblemLog;
  readonly records: Records;
  /** The most nodes that may be read. */
  readonly limit: number;
  /** The row of the input that a node came from, if the input has rows. */
  rowIndexOf: (node: number) => number | undefined = () => undefined;

  constructor(records: Records, options: ReadContext, log: ProblemLog) {
    this.records = records;
    this.options = { ...options, foundDelimiter: records.delimiter };
    this.log = log;
    this.limit = options.maxNodes ?? MAX_NODES;
  }

  checkLimit(count: number): void {
    if (count <= this.limit) return;
    throw new DataError(
      'too-many-nodes',
      `The data has more than ${formatCount(this.limit)} nodes. Raise maxNodes to read it all the same.`,
    );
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

  /** Finds the label and value fields. */
  chooseFields(schema: Schema, labelDefaults: readonly string[] = DEFAULT_NAMES.label): void {
    const { labelField, valueField } = this.options;
    // A lone root that waits for its children need not have their fields.
    if (schema.sample.filter((datum) => Object.keys(datum).length).length > 1 || this.records.columns) {
      for (const message of [schema.missing('label-field', labelField), schema.missing('value-field', valueField)]) {
        if (message) this.log.warn('unknown-field', message);
      }
    }
    const plain = schema.getter(valueField, DEFAULT_NAMES.value);
    const value: Getter = !valueField && isJit(schema.sample) ? (datum) => jit.area(datum) ?? plain(datum) : plain;
    const valueKey = (typeof valueField === 'string' ? [valueField] : DEFAULT_NAMES.value).flatMap((name) =>
      schema.spellings(name),
    )[0];
    const label = schema.getter(labelField, labelDefaults);
    this.tree.fields = { ...this.tree.fields, label, value, valueKey, options: this.options };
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
        if (typeof cell === 'number' && cell >= 0 && cell < MAX_VALUE) {
          values[i] = cell;
          stated++;
          continue;
        }
        values[i] = NaN;
        if (typeof cell === 'string') {
          vote.add(cell, i);
          texts++;
        } else if (cell != null) store(i, toNumber(cell, '.'), cell);
      }
    });
    const { decimal, doubt } = vote;
    yield* inChunks(start, texts ? records.length : 0, (from, to) => {
      for (let i = from; i < to; i++) {
        const cell = get(records[i]);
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
      +tree.fields.counted,
      (node, stated, sum) => {
        if (!records.totals) this.log.fault('small-total', this.at(node, `${stated} over ${sum}`));
      },
    );
    tree.fields = { ...tree.fields, parentValue };
    tree.resize(tree.size);
    return tree;
  }
}
