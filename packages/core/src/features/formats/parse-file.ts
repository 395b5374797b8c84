import type { ReadOptions } from '../../data/options.js';
import { DataError, type ProblemLog } from '../../data/problems.js';
import { Utf8File, type FileContent, type Parsed } from '../../read/file.js';
import type { Task } from '../../task.js';
import { decode, refuseBinary } from './decode.js';
import { delimited } from './text/delimited.js';
import { foldedStacks } from './text/folded-stacks.js';
import { refuseForeign } from './text/foreign.js';
import { headOf, type Format } from './text/format.js';
import { json } from './text/json.js';
import { markdownTable } from './text/markdown-table.js';
import { outline } from './text/outline.js';
import { pathList } from './text/path-list.js';
import { sizes } from './text/sizes.js';
import { treeListing } from './text/tree-listing.js';

/** The one that is surest reads the text, or of equals the first. */
const FORMATS: Format[] = [treeListing, json, markdownTable, foldedStacks, sizes, outline, pathList, delimited];
/** These say that the text is a table. */
const WITH_DELIMITER: Format[] = [json, delimited];
const WITH_HEADER_ROW: Format[] = [json, markdownTable, delimited];

/** Before JSON, and before Markdown. */
const COMMENTS = /^(?:\s*(?:\/\/|#).*[\r\n])+(?=\s*[[{])/;
const FRONT_MATTER = /^---\r?\n\w+:[^]*?\n---(?=\r?\n)/;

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
  // The colours of a terminal.
  // eslint-disable-next-line no-control-regex -- they start with an escape character
  if (head.includes('\x1b[')) text = text.replace(/\x1b\[[\d;]*[mK]/g, '');
  // A code block, pasted from a chat or a document.
  if (/^\s*```/.test(head)) text = text.replace(/```.*/, '').trimEnd().replace(/```$/, '');
  const start = text.slice(0, 4096);
  const [lead] = COMMENTS.exec(start) ?? FRONT_MATTER.exec(start) ?? [];
  return lead ? lead.replace(/./g, '') + text.slice(lead.length) : text;
}

function* parseText(source: string, options: ReadOptions, log: ProblemLog): Task<Parsed> {
  yield undefined;
  const text = unwrap(source);
  refuseForeign(text);
  const input = { text, head: headOf(text), options, log };
  const undelimited = options.headerRow == null ? FORMATS : WITH_HEADER_ROW;
  const candidates = options.delimiter ? WITH_DELIMITER : undelimited;
  const matches = candidates.flatMap((format) => format(input) ?? []);
  const [{ name, records }] = matches.sort((a, b) => b.certainty - a.certainty);
  return { format: name, records: yield* records };
}

/** Turns bytes or text of any format into objects. */
export function* parseFile(content: FileContent, options: ReadOptions, log: ProblemLog): Task<Parsed> {
  const decoded = content instanceof Uint8Array ? yield* decode(content, options.encoding, log) : content;
  const file = decoded instanceof Utf8File ? decoded : undefined;
  const parsed = yield* parseText(file?.text ?? (decoded as string), options, log);
  if (parsed.records.lines) log.rowWord = 'line';
  return { ...parsed, file };
}
