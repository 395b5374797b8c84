import type { ReadContext } from '../data/options.js';
import { STRUCTURE_OPTIONS, type Origin } from '../data/origin.js';
import { DataError, notAChoice, ProblemLog, toProblem, type Problem } from '../data/problems.js';
import type { Tree } from '../model/tree.js';
import type { Task } from '../task.js';
import { contentOf, type Utf8File } from './file.js';
import { parsePlainJson } from './json.js';
import { checkBytes } from './limits.js';
import { readPlain } from './plain.js';
import { ReadingNotes, type Notes } from './reading-notes.js';
import { NeedsReaders, TreeBuilder, type Readers } from './tree-builder.js';

export interface ReadOutcome {
  /** Null after an error. */
  tree: Tree | null;
  problems: Problem[];
  /** Absent if there was no data, or it could not be parsed. */
  notes?: Notes;
  /** What can be read again in place of the input, and takes less memory to keep. */
  file?: Utf8File;
}

/** The format's parser is being fetched, so the data has to be read in slices. */
export const needsLoad = ({ problems }: ReadOutcome): boolean => problems[0]?.code === 'needs-load';

export function checkChoice(attribute: string, value: string | undefined, choices: string[]): void {
  if (!value || choices.includes(value)) return;
  throw new DataError('invalid-option', notAChoice(attribute, value, choices));
}

function originOf({ fields }: Tree, { records, notes }: TreeBuilder): Origin {
  const { columns, delimiter, textColumns, percentColumns, totals, isDirected, unit, options } = records;
  const { hangsUnderPath } = fields.options;
  const used = notes.reading.fields;
  const structure = Object.fromEntries(STRUCTURE_OPTIONS.flatMap((name) => (name in used ? [[name, used[name]]] : [])));
  const isRows = notes.shape && (notes.shape !== 'links' || fields.labels === 'default');
  const shape = isRows ? (notes.shape as Origin['shape']) : 'nested';
  return {
    shape,
    structure: { ...structure, hangsUnderPath },
    columns,
    delimiter,
    textColumns,
    percentColumns,
    totals,
    isDirected,
    unit,
    options,
  };
}

/** Reads bytes, text or objects. What goes wrong is in `problems`. It throws only the `NeedsReaders` of `readers`. */
export function* readWith(readers: () => Readers, input: unknown, options: ReadContext): Task<ReadOutcome> {
  const log = new ProblemLog();
  const notes = new ReadingNotes(options);
  try {
    checkChoice('decimal', options.decimal, ['.', ',']);
    checkChoice('parent-value', options.parentValue, ['auto', 'total', 'add', 'ignore']);
    checkChoice('negative-values', options.negativeValues, ['auto', 'magnitude', 'zero']);
    checkChoice('link-direction', options.linkDirection, ['auto', 'down', 'up']);
    checkChoice('empty-cells', options.emptyCells, ['auto', 'above', 'blank']);
    const content = contentOf(input, options.encoding);
    const builder = new TreeBuilder({ records: { value: content ?? input }, options, log, notes, readers });
    if (content !== undefined) {
      checkBytes(typeof content === 'string' ? content.length : content.byteLength, options);
      yield* parsePlainJson(builder, content);
    }
    const tree = (yield* readPlain(builder)) ?? (yield* readers().read(builder));
    if (notes.shape !== 'saved') tree.origin = originOf(tree, builder);
    return { tree, file: builder.file, problems: log.list(), notes: tree.isEmpty ? undefined : notes.outcome };
  } catch (error) {
    if (error instanceof NeedsReaders) throw error;
    // Field functions and getters in the data are the user's code, and may throw.
    const problem = toProblem(error, 'unreadable', 'The data could not be read');
    notes.shape = null;
    const wasParsed = notes.format || notes.schema;
    // A wrong encoding may be what made the text unreadable.
    return {
      tree: null,
      problems: [problem, ...log.list(['encoding', 'no-result'])],
      notes: wasParsed ? notes.outcome : undefined,
    };
  }
}
