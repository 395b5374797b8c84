import type { ReadOptions } from '../../../data/options.js';
import { DataError, quote } from '../../../data/problems.js';
import type { Records } from '../../../data/records.js';
import { parseExactly } from '../../../read/exact-json.js';
import { parseInPieces, type JsonCounts } from './json-in-pieces.js';
import { isJsonLines } from '../../../read/json.js';
import { checkJson } from '../../../read/limits.js';
import type { Task } from '../../../task.js';
import { eachLine, lineAt } from '../lines.js';
import { CERTAINTY, type Format, type TextInput } from './format.js';

/** A shorter text cannot fill the heap, however it is made. */
const HARMLESS = 64 * 2 ** 20;

const TOKEN =
  // eslint-disable-next-line no-control-regex -- JSON forbids these inside strings
  /[ \t\r\n]*([[\]{},:]|"(?:[^"\\\x00-\x1f]+(?=["\\])|\\["\\/bfnrt]|\\u[\da-fA-F]{4})*"|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][-+]?\d+)?|true|false|null|)/y;

/** Where JSON stops being valid. Engines word their errors differently, and some give no position. */
function errorOffset(text: string): number {
  const closers: string[] = [];
  let expected: 'value' | 'key' | 'colon' | 'comma' = 'value';
  let mayClose = false;
  for (TOKEN.lastIndex = 0; ;) {
    const token = TOKEN.exec(text)![1];
    const closer = closers.at(-1);
    if (token === closer && (mayClose || expected === 'comma')) {
      closers.pop();
      expected = 'comma';
    } else if (expected === 'value' && (token === '[' || token === '{')) {
      closers.push(token === '[' ? ']' : '}');
      expected = token === '[' ? 'value' : 'key';
    } else if (expected === 'value' && /^[^\]},:]/.test(token)) expected = 'comma';
    else if (expected === 'key' && token[0] === '"') expected = 'colon';
    else if (expected === 'colon' && token === ':') expected = 'value';
    else if (expected === 'comma' && token === ',' && closer) expected = closer === ']' ? 'value' : 'key';
    else return TOKEN.lastIndex - token.length;
    mayClose = token === '[' || token === '{';
  }
}

function invalidJson(text: string, firstLine = 1): DataError {
  const offset = errorOffset(text);
  const line = firstLine - 1 + lineAt(text, Math.min(offset, text.trimEnd().length));
  const found = text.slice(offset, offset + 24).split(/[\r\n]/)[0];
  const cause = found
    ? `${quote(found)} is not expected there. ${/^-?(?:NaN|Inf)/.test(found) ? 'JSON has no such number; write null' : 'Look for a missing or trailing comma, a comment, or single quotes'}`
    : 'it ends too early. The file may be cut off';
  return new DataError('invalid-json', `The JSON is not valid on line ${line}: ${cause}.`, line);
}

function parseLine(text: string, line: number): unknown {
  try {
    return parseExactly(text);
  } catch {
    throw invalidJson(text, line);
  }
}

export function* parseDocument(text: string, options: ReadOptions): Task<unknown> {
  try {
    return yield* parseInPieces(text, undefined, (counts) => checkJson(counts, options));
  } catch (error) {
    throw error instanceof DataError ? error : invalidJson(text);
  }
}

/** Lines are not scanned, so this counts the brackets and commas inside strings too. */
function countLine(content: string, counts: JsonCounts): void {
  counts.objects += content.match(/[[{]/g)?.length ?? 0;
  counts.values += content.match(/,/g)?.length ?? 0;
}

const looksLikeJson = (start: string): boolean => /^\s*(?:\{|\[\s*(?:[[{"'\]\d/-]|null|$))/.test(start);

function* parseJson({ text, options }: TextInput): Task<Records> {
  if (!isJsonLines(text)) return { value: yield* parseDocument(text, options) };
  const rows: unknown[] = [];
  const lines: number[] = [];
  const counts = { objects: 0, values: 0 };
  yield* eachLine(text, (content, line) => {
    if (text.length > HARMLESS) countLine(content, counts);
    checkJson(counts, options);
    rows.push(parseLine(content, line));
    lines.push(line);
  });
  return { value: rows, lines };
}

/** One JSON document, or one on each line. */
export const json: Format = (input) => {
  const start = input.text.slice(0, 2 ** 16);
  if (!looksLikeJson(start)) return undefined;
  // A profiler's "{main}" and a size in brackets start as broken JSON does.
  const isMarked = /^[\s[]*(?:\{\s*["}]|"|[-\d.]+,|\])/.test(start);
  return { name: 'json', certainty: isMarked ? CERTAINTY.sure : CERTAINTY.likely, records: parseJson(input) };
};
