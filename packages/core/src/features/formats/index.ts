import type { ReadContext } from '../../data/options.js';
import { readWith, type ReadOutcome } from '../../read/read.js';
import type { Readers } from '../../read/tree-builder.js';
import type { Task } from '../../task.js';
import { idsThatAreNames, inferLabel } from './infer/label.js';
import { inferValue } from './infer/value.js';
import { convertObjects } from './objects/index.js';
import { isKeyedFamily, keyedFamily } from './objects/keyed.js';
import { parseFile } from './parse-file.js';
import { withoutTotals } from './rows.js';
import { readShape } from './shape.js';
import { asGraph } from './shapes/repeated-ids.js';
import { Workbook } from './workbook/workbook.js';

export const READERS: Readers = {
  parse: parseFile,
  *convert(parsed, options, log) {
    const { value } = parsed.records;
    if (value instanceof Workbook) return { format: 'xlsx', records: yield* value.read(options, log) };
    const converted = convertObjects(value, options);
    return converted ? { ...parsed, format: converted.name ?? parsed.format, records: converted } : parsed;
  },
  readShape,
  withoutTotals,
  asGraph,
  keyedFamily: (children) => (isKeyedFamily(children) ? keyedFamily(children) : undefined),
  inferLabel,
  idsThatAreNames,
  inferValue,
};

/** Reads bytes, text or objects of any shape. It never throws: what goes wrong is in `problems`. */
export const read = (input: unknown, options: ReadContext = {}): Task<ReadOutcome> =>
  readWith(() => READERS, input, options);
