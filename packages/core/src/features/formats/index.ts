import type { ReadContext } from '../../data/options.js';
import { readWith, type ReadOutcome } from '../../read/read.js';
import type { Readers } from '../../read/tree-builder.js';
import type { Task } from '../../task.js';
import { account } from './account/account.js';
import { idsThatAreNames, inferLabel } from './infer/label.js';
import { inferValue } from './infer/value.js';
import { familyIn } from './objects/keyed.js';
import { readAny } from './read-any.js';
import { withoutTotals } from './rows.js';
import { asGraph } from './shapes/repeated-ids.js';
import { parseDocument } from './text/json.js';

export const ALL_READERS: Readers = {
  read: readAny,
  parseLongJson: parseDocument,
  account,
  withoutTotals,
  asGraph,
  familyIn,
  inferLabel,
  idsThatAreNames,
  inferValue,
};

/** Reads bytes, text or objects of any shape. It never throws: what goes wrong is in `problems`. */
export const read = (input: unknown, options: ReadContext = {}): Task<ReadOutcome> =>
  readWith(() => ALL_READERS, input, options);
