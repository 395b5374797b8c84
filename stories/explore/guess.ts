import { loadData } from '../../src/core.js';
import { attributeOf, ProblemLog, runToEnd, Schema } from '../../packages/core/src/index.js';
import { decode, isArchive } from '../../packages/core/src/read/decode.js';

export interface Guess {
  /** Empty for a file that is not text. */
  text: string;
  columns: string[];
  /** Attributes by name. */
  choices: Record<string, string>;
}

const SHOWN = ['groupBy', 'idField', 'parentField', 'pathField', 'valueField'] as const;

function textOf(input: Uint8Array | string): string {
  if (typeof input === 'string') return input;
  const decoded = isArchive(input) ? '' : runToEnd(decode(input, undefined, new ProblemLog()));
  return typeof decoded === 'string' ? decoded : decoded.text;
}

/** Reads a file as the elements will. Where they would only count rows or find nothing, it follows the first hint. */
export async function guess(input: Uint8Array | string): Promise<Guess> {
  let { root, reading } = await loadData(input);
  let options = {};
  for (const lacks of [(): boolean => !root, (): boolean => !reading?.fields.valueField]) {
    const hint = reading?.hints.find((each) => !root || each.options.valueField);
    if (!lacks() || !hint) continue;
    options = { ...options, ...hint.options };
    ({ root, reading } = await loadData(input, options));
  }
  const schema = new Schema(
    root
      ?.descendants(3)
      .slice(0, 5000)
      .map((node) => node.datum) ?? [],
  );
  const columns = schema.names.filter((name) =>
    schema.sample.some((datum) => datum[name] != null && typeof datum[name] !== 'object'),
  );
  // Outline numbers are found by inference alone, and a format such as Plotly's brings its own fields.
  const isPlain = reading?.shape !== 'codes' && ['csv', 'json', 'xlsx', 'markdown'].includes(reading?.format ?? '');
  const shown = isPlain ? SHOWN.filter((name) => reading!.fields[name]) : [];
  const choices = Object.fromEntries(shown.map((name) => [attributeOf(name), String(reading!.fields[name])]));
  return { text: textOf(input), columns, choices };
}
