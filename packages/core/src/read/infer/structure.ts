import { DEFAULT_NAMES, namedColumns, type Datum } from '../../data/options.js';
import { hint } from '../../data/reading.js';
import { looseName, type Schema } from '../../data/schema.js';
import type { Task } from '../../task.js';
import type { TreeBuilder } from '../tree-builder.js';
import { inferCodes } from './codes.js';
import { inferDepths } from './depths.js';
import { inferNesting } from './nesting.js';
import { inferParents } from './parents.js';
import { inferPaths } from './paths.js';
import { columnsOf, type Guess, type Inference, type Table } from './table.js';

/** In order: where several are proven, the first wins. */
const INFERENCES: Inference[] = [inferCodes, inferParents, inferDepths, inferPaths, inferNesting];

export function tableFor(builder: TreeBuilder, rows: Datum[], schema: Schema, readsAsList: boolean): Table {
  const { options } = builder;
  const taken = new Set([...namedColumns(options), ...(options.valueField ? [] : DEFAULT_NAMES.value)].map(looseName));
  const columns = columnsOf(schema);
  return {
    rows,
    schema,
    options,
    columns,
    free: columns.filter(({ name }) => !taken.has(looseName(name))),
    readsAsList,
  };
}

/** Takes the first guess that is proven, and offers the others as hints. */
export function choose({ notes }: TreeBuilder, guesses: Guess[]): Guess | undefined {
  const chosen = guesses.find(({ isProven }) => isProven);
  for (const guess of guesses) {
    const { hangsUnderPath, childrenNames, ...options } = guess.options;
    for (const name of namedColumns(options)) notes.contested.add(name);
    // No attribute can ask for these.
    if (guess !== chosen && !hangsUnderPath && !childrenNames) notes.offer(hint(guess.reason, options));
  }
  return chosen;
}

/** The structure that rows prove to have, where no option and no default name gives one. */
export function* inferStructure(builder: TreeBuilder, table: Table): Task<Guess | undefined> {
  const guesses: Guess[] = [];
  for (const inference of INFERENCES) {
    guesses.push(...(yield* inference(table)));
    if (guesses.some(({ isProven }) => isProven)) break;
  }
  for (const name of namedColumns(builder.options)) builder.notes.contested.add(name);
  return choose(builder, guesses);
}
