import { DataError, quote, type Problem } from '../../data/problems.js';
import type { Records } from '../../data/records.js';
import { isDatum } from '../../data/schema.js';
import { Tree } from '../../model/tree.js';
import { Utf8File } from '../../read/file.js';
import { readNested } from '../../read/nested.js';
import type { TreeBuilder } from '../../read/tree-builder.js';
import type { Task } from '../../task.js';
import { account } from './account/account.js';
import { Table } from './infer/table.js';
import type { Input, Offer, Reader } from './reader.js';
import { READERS } from './readers.js';
import { refusal } from './refusal.js';
import { countedRows } from './row-store.js';
import { readSingle } from './shapes/single.js';
import { headOf } from './text/format.js';
import { textOf } from './text/text-of.js';
import { choose, isCertain } from './weigh.js';

/** A table as its format has given it, before any structure is known. As an input, it is read without being parsed again. */
export class ParsedTable {
  constructor(
    readonly records: Records & { value: readonly unknown[] },
    /** What the format has warned of. */
    readonly problems: Problem[] = [],
    readonly rowWord = 'row',
  ) {}
}

/** A file as text, and nothing as an empty list. It refuses what can be no data. */
function* normalize(builder: TreeBuilder, value: unknown): Task<unknown> {
  if (value instanceof ParsedTable) {
    builder.enter(value.records);
    builder.log.rowWord = value.rowWord;
    return value.records.value;
  }
  if (typeof value === 'string' || value instanceof Uint8Array || value instanceof Utf8File)
    return yield* textOf(builder, value);
  if (typeof value !== 'object' && value !== undefined)
    throw new DataError('unknown-shape', `Expected an object, a list or text, but got ${quote(value)}.`);
  if (isDatum(value) && typeof value.then === 'function')
    throw new DataError('unknown-shape', 'The data is a promise. Await it first.');
  return value ?? [];
}

function inputOf(builder: TreeBuilder): Input {
  const { options, log, notes, records } = builder;
  const { value } = records;
  if (typeof value === 'string') return { builder, value, text: { text: value, head: headOf(value), options, log } };
  const table = Array.isArray(value) ? new Table(builder, value) : undefined;
  if (!table?.schema.sample.length) return { builder, value };
  notes.schema = table.schema;
  return { builder, value, table };
}

/** What the readers offer, each with the readers that come after its own. */
function* offersFor(input: Input, readers: Reader[]): Task<(Offer & { later: Reader[] })[]> {
  const offers = [];
  for (const [index, reader] of readers.entries()) {
    const found = reader(input);
    for (const offer of Array.isArray(found) ? found : yield* found)
      offers.push({ ...offer, later: readers.slice(index + 1) });
    if (offers.some(isCertain)) break;
  }
  return offers;
}

function* readNothing(builder: TreeBuilder): Task<Tree> {
  const { notes, records, options, log } = builder;
  const isFile = notes.format === 'csv' || notes.format === 'markdown' || notes.format === 'xlsx';
  // An empty answer to a request for children makes the node a leaf.
  if (isFile && options.under === undefined)
    log.warn('no-rows', records.columns ? 'The table has a header and no rows.' : 'The file is empty.');
  return yield* readNested(builder, [], true);
}

/** Reads any data, a step at a time, by the reading that is likeliest at each step. `onTable` gets each table on the way. */
export function* readAny(builder: TreeBuilder, onTable?: (table: ParsedTable) => void): Task<Tree> {
  const { options, notes } = builder;
  if (options.single && isDatum(builder.records.value)) return yield* readSingle(builder, builder.records.value);
  const value = yield* normalize(builder, builder.records.value);
  builder.records = { ...builder.records, value };
  for (let readers = READERS; ;) {
    const input = inputOf(builder);
    if (Array.isArray(input.value) && !input.value.length) return yield* readNothing(builder);
    const { table } = input;
    if (table)
      onTable?.(new ParsedTable({ ...builder.records, value: table.list }, builder.log.list(), builder.log.rowWord));
    const chosen = choose(notes, yield* offersFor(input, readers));
    if (!chosen) throw refusal(input);
    if (!chosen.evidence.isDeclared) builder.adopt(chosen.options ?? {});
    const reading = chosen.read();
    const result = 'next' in reading ? yield* reading : reading;
    if (result instanceof Tree) {
      result.rowsOf = (node) => countedRows(result, node);
      account(builder, result);
      return result;
    }
    builder.enter(result);
    readers = chosen.later;
  }
}
