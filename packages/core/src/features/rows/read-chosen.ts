import { choosesRows, type ReadContext } from '../../data/options.js';
import { toProblem } from '../../data/problems.js';
import type { ReadOutcome } from '../../read/read.js';
import type { Task } from '../../task.js';
import { read } from '../formats/index.js';
import { AllRows } from './all-rows.js';
import { RowChoice } from './row-choice.js';

/** Runs a step that calls the page's functions. What they throw becomes an error in the outcome. */
export function* guarded(task: Task<ReadOutcome>): Task<ReadOutcome> {
  try {
    return yield* task;
  } catch (error) {
    return { tree: null, problems: [toProblem(error, 'unreadable', 'The rows could not be chosen')] };
  }
}

function* choose(input: unknown, options: ReadContext): Task<ReadOutcome> {
  const choice = yield* RowChoice.of(yield* AllRows.read(input, options), options);
  return yield* choice.show(options.period);
}

/** Reads data of any shape, or those of its rows that the options choose. It never throws: what goes wrong is in `problems`. */
export const readChosen = (input: unknown, options: ReadContext): Task<ReadOutcome> =>
  choosesRows(options) ? guarded(choose(input, options)) : read(input, options);
