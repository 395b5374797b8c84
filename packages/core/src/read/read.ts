import { MAX_BYTES, type ReadContext, type ReadOptions } from '../data/options.js';
import { DataError, formatCount, notAChoice, ProblemLog, quote, toProblem, type Problem } from '../data/problems.js';
import type { Records } from '../data/records.js';
import type { Tree } from '../model/tree.js';
import type { Task } from '../task.js';
import { decode, refuseBinary } from './decode.js';
import { looksLikeDu, parseDu } from './formats/du.js';
import { looksLikeJson, parseJson } from './formats/json.js';
import { parseTable } from './formats/table.js';
import { readShape } from './shape.js';
import { TreeBuilder } from './tree-builder.js';

export interface ReadOutcome {
  /** Null after an error. */
  tree: Tree | null;
  problems: Problem[];
}

export function checkBytes(count: number, options: ReadOptions): void {
  const limit = options.maxBytes ?? MAX_BYTES;
  if (count <= limit) return;
  const size = limit >= 2 ** 20 ? `${formatCount(Math.round(limit / 2 ** 20))} MB` : `${formatCount(limit)} bytes`;
  throw new DataError('too-large', `The data is larger than ${size}. Raise maxBytes to read it all the same.`);
}

function checkChoice(attribute: string, value: string | undefined, choices: string[]): void {
  if (!value || choices.includes(value)) return;
  throw new DataError('invalid-option', notAChoice(attribute, value, choices));
}

/** Takes off what copying and exporting leave round data. Lines keep their numbers. */
function unwrap(source: string): string {
  let text = source;
  const head = text.slice(0, 4096);
  if (head.includes('\0')) {
    // Fixed-width exports pad text with zeros, but only binary files have other control characters too.
    if (
      [...head].some((character) => character > '\0' && character < '\t') ||
      head.split('\0').length > head.length / 3
    ) {
      throw new DataError(
        'binary',
        'This is not a text file. Give the data as CSV or JSON; if it is text, set encoding.',
      );
    }
    text = text.replaceAll('\0', '');
  }
  // A code block, pasted from a chat or a document.
  if (/^\s*```/.test(head)) text = text.replace(/```.*/, '').trimEnd().replace(/```$/, '');
  const comments = /^(?:\s*(?:\/\/|#).*[\r\n])+(?=\s*[[{])/.exec(text.slice(0, 4096))?.[0];
  return comments ? comments.replace(/./g, '') + text.slice(comments.length) : text;
}

function* parseText(source: string, options: ReadOptions, log: ProblemLog): Task<Records> {
  // A byte-order mark may survive decoding, and DOS programs end a file with Ctrl+Z.
  let text = source.replace(/^\ufeff+/, '');
  yield undefined;
  if (text.endsWith('\x1a')) text = text.slice(0, -1);
  refuseBinary(text.slice(0, 8));
  text = unwrap(text);
  const start = text.slice(0, 2 ** 16);
  if (/^\s*\[object \w+\]/.test(start)) {
    throw new DataError(
      'stringified-object',
      'The data is the text "[object Object]", because an attribute can only hold text. Set the data property instead: element.data = tree.',
    );
  }
  if (/^\s*<(?:!doctype|!--|html|head|body|meta|title|script|div|h1|p>|table|pre)/i.test(start)) {
    throw new DataError(
      'html',
      'An HTML page was received in place of data. Check the address: it may lead to a sign-in, error or preview page.',
    );
  }
  if (/^\s*<\?xml/.test(start))
    throw new DataError('xml', 'This is XML. Give the data as CSV or JSON; from a spreadsheet, save as CSV.');
  if (/^(?:https?:\/\/\S+|[^\s,;"]+\.(?:json|jsonl|csv|tsv))$/i.test(start)) {
    throw new DataError(
      'address',
      `${quote(start)} is an address, not data. Set src to it, or pass load() a URL object.`,
    );
  }
  if (looksLikeJson(start)) return yield* parseJson(text);
  return looksLikeDu(start) && !options.delimiter ? yield* parseDu(text) : yield* parseTable(text, options, log);
}

function toBytes(input: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  return input instanceof ArrayBuffer ? new Uint8Array(input) : undefined;
}

/** Turns bytes or text into objects. Objects pass through. */
export function* parse(input: unknown, options: ReadOptions, log: ProblemLog): Task<Records> {
  const bytes = toBytes(input);
  if (!bytes && typeof input !== 'string') return { value: input };
  checkBytes((bytes ?? (input as string)).length, options);
  const records = yield* parseText(
    bytes ? yield* decode(bytes, options.encoding, log) : (input as string),
    options,
    log,
  );
  if (records.lines) log.rowWord = 'line';
  return records;
}

/** Reads bytes, text or objects of any shape. It never throws: what goes wrong is in `problems`. */
export function* read(input: unknown, options: ReadContext = {}): Task<ReadOutcome> {
  const log = new ProblemLog();
  try {
    checkChoice('decimal', options.decimal, ['.', ',']);
    checkChoice('parent-value', options.parentValue, ['auto', 'total', 'add', 'ignore']);
    const records = yield* parse(input, options, log);
    const tree = yield* readShape(new TreeBuilder(records, options, log), records.value);
    return { tree, problems: log.list() };
  } catch (error) {
    // Field functions and getters in the data are the user's code, and may throw.
    const problem = toProblem(error, 'unreadable', 'The data could not be read');
    // A wrong encoding may be what made the text unreadable.
    return { tree: null, problems: [problem, ...log.list(['encoding'])] };
  }
}
