import { DataError } from '../../../data/problems.js';
import { Utf8File, type FileContent } from '../../../read/file.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';
import type { Task } from '../../../task.js';
import { decode, refuseBinary } from '../decode.js';
import { refuseForeign } from './foreign.js';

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

/** The text of a file. It refuses what is no text, or is in a format that is known and not read. */
export function* textOf(builder: TreeBuilder, content: FileContent): Task<string> {
  const { options, log } = builder;
  const decoded = content instanceof Uint8Array ? yield* decode(content, options.encoding, log) : content;
  if (decoded instanceof Utf8File) builder.file = decoded;
  yield undefined;
  const text = unwrap(typeof decoded === 'string' ? decoded : decoded.text);
  refuseForeign(text);
  return text;
}
