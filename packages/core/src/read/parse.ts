import type { ReadOptions } from '../data/options.js';
import { DataError, type ProblemLog } from '../data/problems.js';
import type { Records } from '../data/records.js';
import { firstResult } from '../first-result.js';
import type { Task } from '../task.js';
import { decode, refuseBinary, Utf8File } from './decode.js';
import { delimited } from './formats/delimited.js';
import { foldedStacks } from './formats/folded-stacks.js';
import { foreign } from './formats/foreign.js';
import { headOf, type Format } from './formats/format.js';
import { json } from './formats/json.js';
import { markdownTable } from './formats/markdown-table.js';
import { outline } from './formats/outline.js';
import { pathList } from './formats/path-list.js';
import { sizes } from './formats/sizes.js';
import { treeListing } from './formats/tree-listing.js';
import { checkBytes } from './limits.js';
import { convertObjects } from './objects/index.js';
import { Workbook } from './workbook/workbook.js';

/** The first that knows the text reads it. */
const FORMATS: Format[] = [
  foreign,
  treeListing,
  json,
  markdownTable,
  foldedStacks,
  sizes,
  outline,
  pathList,
  delimited,
];
/** These say that the text is a table. */
const WITH_DELIMITER: Format[] = [foreign, json, delimited];
const WITH_HEADER_ROW: Format[] = [foreign, json, markdownTable, delimited];

/** Takes off what copying and exporting leave round data. Lines keep their numbers. */
function unwrap(source: string): string {
  // A byte-order mark may survive decoding, and DOS programs end a file with Ctrl+Z.
  let text = source.replace(/^\ufeff+/, '');
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  refuseBinary(text.slice(0, 8));
  const head = text.slice(0, 4096);
  if (head.includes('\0')) {
    // Fixed-width exports pad text with zeros, but only binary files have other control characters too.
    const hasControls = [...head].some((character) => character > '\0' && character < '\t');
    if (hasControls || head.split('\0').length > head.length / 3)
      throw new DataError(
        'binary',
        'This is not a text file. Give the data as CSV or JSON; if it is text, set encoding.',
      );
    // `du -0` and `find -print0` end their lines with a zero.
    text = text.replaceAll('\0', /[\r\n]./.test(head) ? '' : '\n');
  }
  // A code block, pasted from a chat or a document.
  if (/^\s*```/.test(head)) text = text.replace(/```.*/, '').trimEnd().replace(/```$/, '');
  const comments = /^(?:\s*(?:\/\/|#).*[\r\n])+(?=\s*[[{])/.exec(text.slice(0, 4096))?.[0];
  return comments ? comments.replace(/./g, '') + text.slice(comments.length) : text;
}

export function toBytes(input: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  return input instanceof ArrayBuffer ? new Uint8Array(input) : undefined;
}

export interface Parsed {
  format: string;
  records: Records;
  file?: Utf8File;
}

function* parseText(source: string, options: ReadOptions, log: ProblemLog): Task<Parsed> {
  yield undefined;
  const text = unwrap(source);
  const input = { text, head: headOf(text), options, log };
  const undelimited = options.headerRow == null ? FORMATS : WITH_HEADER_ROW;
  const candidates = options.delimiter ? WITH_DELIMITER : undelimited;
  const { name, records } = firstResult(candidates, (format) => format(input))!;
  return { format: name, records: yield* records };
}

function* parseFile(content: Uint8Array | Utf8File | string, options: ReadOptions, log: ProblemLog): Task<Parsed> {
  checkBytes(typeof content === 'string' ? content.length : content.byteLength, options);
  const decoded = content instanceof Uint8Array ? yield* decode(content, options.encoding, log) : content;
  const file = decoded instanceof Utf8File ? decoded : undefined;
  const parsed = yield* parseText(file?.text ?? (decoded as string), options, log);
  if (parsed.records.lines) log.rowWord = 'line';
  return { ...parsed, file };
}

/** Turns bytes, text or a workbook into objects, and the objects of other tools into plain ones. */
export function* parse(input: unknown, options: ReadOptions, log: ProblemLog): Task<Parsed> {
  if (input instanceof Workbook) return { format: 'xlsx', records: yield* input.read(options, log) };
  const content = input instanceof Utf8File ? input.with(options.encoding) : (toBytes(input) ?? input);
  const isText = content instanceof Uint8Array || content instanceof Utf8File || typeof content === 'string';
  const parsed: Parsed = isText
    ? yield* parseFile(content, options, log)
    : { format: 'objects', records: { value: input } };
  const mayBeForeign = parsed.format === 'objects' || parsed.format === 'json';
  const converted = mayBeForeign ? convertObjects(parsed.records.value, options) : undefined;
  return converted ? { ...parsed, format: converted.name ?? parsed.format, records: converted } : parsed;
}
