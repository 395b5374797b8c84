import { withDefaults, type ReadContext } from '../data/options.js';
import { STRUCTURE_OPTIONS, type Origin } from '../data/origin.js';
import { DataError, notAChoice, ProblemLog, toProblem, type Problem } from '../data/problems.js';
import type { Records } from '../data/records.js';
import type { Tree } from '../model/tree.js';
import type { Task } from '../task.js';
import { contentOf, type Parsed, type Utf8File } from './file.js';
import { parsePlainJson } from './json.js';
import { checkBytes } from './limits.js';
import { isPlain, readPlain } from './plain.js';
import { ReadingNotes, type Notes } from './reading-notes.js';
import { NeedsReaders, TreeBuilder, type Readers, type ReadJob } from './tree-builder.js';

export interface ReadOutcome {
  /** Null after an error. */
  tree: Tree | null;
  problems: Problem[];
  /** Absent if there was no data, or it could not be parsed. */
  notes?: Notes;
  /** What can be read again in place of the input, and takes less memory to keep. */
  file?: Utf8File;
}

export function checkChoice(attribute: string, value: string | undefined, choices: string[]): void {
  if (!value || choices.includes(value)) return;
  throw new DataError('invalid-option', notAChoice(attribute, value, choices));
}

function originOf({ fields }: Tree, records: Records, notes: ReadingNotes): Origin {
  const { columns, delimiter, textColumns, totals, unit, options } = records;
  const { hangsUnderPath, childrenNames } = fields.options;
  const used = notes.outcome.reading.fields;
  const structure = Object.fromEntries(STRUCTURE_OPTIONS.flatMap((name) => (name in used ? [[name, used[name]]] : [])));
  const isRows = notes.shape && (notes.shape !== 'links' || fields.labels === 'default');
  const shape = isRows ? (notes.shape as Origin['shape']) : 'nested';
  return {
    shape,
    structure: { ...structure, hangsUnderPath, childrenNames },
    columns,
    delimiter,
    textColumns,
    totals,
    unit,
    options,
  };
}

function* parse(input: unknown, { options, log, readers }: Pick<ReadJob, 'options' | 'log' | 'readers'>): Task<Parsed> {
  const content = contentOf(input, options.encoding);
  if (content === undefined) return { format: 'objects', records: { value: input } };
  checkBytes(typeof content === 'string' ? content.length : content.byteLength, options);
  return (yield* parsePlainJson(content, options)) ?? (yield* readers().parse(content, options, log));
}

/** Reads bytes, text or objects. What goes wrong is in `problems`. It throws only the `NeedsReaders` of `readers`. */
export function* readWith(readers: () => Readers, input: unknown, options: ReadContext): Task<ReadOutcome> {
  const log = new ProblemLog();
  let notes: ReadingNotes | undefined;
  try {
    checkChoice('decimal', options.decimal, ['.', ',']);
    checkChoice('parent-value', options.parentValue, ['auto', 'total', 'add', 'ignore']);
    checkChoice('negative-values', options.negativeValues, ['auto', 'magnitude', 'zero']);
    checkChoice('link-direction', options.linkDirection, ['auto', 'down', 'up']);
    checkChoice('empty-cells', options.emptyCells, ['auto', 'above', 'blank']);
    const parsed = yield* parse(input, { options, log, readers });
    const mayBeForeign = parsed.format === 'objects' || parsed.format === 'json';
    const staysPlain = mayBeForeign && isPlain(parsed.records.value, options);
    const { format, records, file } =
      mayBeForeign && !staysPlain ? yield* readers().convert(parsed, options, log) : parsed;
    notes = new ReadingNotes(format, options, records.sheets);
    if (records.options?.sheet) notes.use({ sheet: options.sheet || records.options.sheet });
    const builder = new TreeBuilder({ records, options: withDefaults(options, records.options), log, notes, readers });
    const tree = yield* staysPlain ? readPlain(builder) : readers().readShape(builder);
    if (notes.shape !== 'saved') tree.origin = originOf(tree, records, notes);
    return { tree, file, problems: log.list(), notes: tree.isEmpty ? undefined : notes.outcome };
  } catch (error) {
    if (error instanceof NeedsReaders) throw error;
    // Field functions and getters in the data are the user's code, and may throw.
    const problem = toProblem(error, 'unreadable', 'The data could not be read');
    if (notes) notes.shape = null;
    // A wrong encoding may be what made the text unreadable.
    return { tree: null, problems: [problem, ...log.list(['encoding', 'no-result'])], notes: notes?.outcome };
  }
}
