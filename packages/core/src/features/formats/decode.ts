import { DataError, quote, type ProblemLog } from '../../data/problems.js';
import { Utf8File, ZIP_START } from '../../read/file.js';
import type { Task } from '../../task.js';
import { lineAt } from './lines.js';

/** How much of a text is searched for signs of a wrong encoding. */
const SAMPLE = 2 ** 20;

const SIGNATURES: [start: string, code: string, message: string][] = [
  [ZIP_START, 'workbook', 'This is a workbook or another archive. Open an .xlsx file with loadData(), or save as CSV.'],
  [
    '\xd0\xcf\x11\xe0',
    'workbook',
    'This is a workbook in the old format, or one with a password. Open it and save as CSV or .xlsx.',
  ],
  ['\x1f\x8b', 'binary', 'This file is compressed with gzip. Unpack it, or serve it with "Content-Encoding: gzip".'],
  ['%PDF-', 'binary', 'This is a PDF document. Give the data as CSV or JSON.'],
  ['\xff\xfe\0\0', 'encoding', 'This file is in UTF-32. Save it as UTF-8.'],
  ['\0\0\xfe\xff', 'encoding', 'This file is in UTF-32. Save it as UTF-8.'],
];

/** Refuses a file whose first bytes show that it is not text. */
export function refuseBinary(start: string): void {
  const known = SIGNATURES.find(([signature]) => start.startsWith(signature));
  if (known) throw new DataError(known[1], known[2]);
}

function markedEncoding(start: string): string | undefined {
  if (start.startsWith('\xef\xbb\xbf')) return 'utf-8';
  if (start.startsWith('\xff\xfe')) return 'utf-16le';
  return start.startsWith('\xfe\xff') ? 'utf-16be' : undefined;
}

/** UTF-16 without a mark shows in the zero halves of its ASCII characters. */
function unmarkedUtf16(head: Uint8Array): string | undefined {
  const zeros = [0, 0];
  head.forEach((byte, index) => (zeros[index & 1] += byte ? 0 : 1));
  if (Math.max(...zeros) <= head.length / 16) return undefined;
  if (zeros[1] > zeros[0] * 4) return 'utf-16le';
  return zeros[0] > zeros[1] * 4 ? 'utf-16be' : undefined;
}

function* decodeAs(bytes: Uint8Array, encoding: string, fatal = false): Task<string> {
  let decoder: InstanceType<typeof TextDecoder>;
  try {
    decoder = new TextDecoder(encoding, { fatal });
  } catch {
    throw new DataError(
      'encoding',
      `encoding names ${quote(encoding)}, which is unknown. Use a name such as "utf-8", "windows-1251" or "shift_jis".`,
    );
  }
  // Joining pieces would stop the page for as long as this does.
  yield undefined;
  // Node 20 takes Windows-1252 for Latin-1, except in a stream.
  return encoding === 'utf-8' ? decoder.decode(bytes) : decoder.decode(bytes, { stream: true }) + decoder.decode();
}

/** Runs of accented letters, symbols inside words, or UTF-8 read byte by byte: none of which Western text has. */
const NOT_WESTERN =
  /[\u00a1-\uffff]{3}|[ÃÂ][\u0080-\u00bf]|[\u0081\u008d\u008f\u0090\u009d]|[a-z][¡-¬®-³µ¶¸-¿‚„†‡ˆ‰‹˜›ƒ][a-z]/i;

export function* decode(bytes: Uint8Array, encoding: string | undefined, log: ProblemLog): Task<string | Utf8File> {
  const head = bytes.subarray(0, 1024);
  const start = String.fromCharCode(...head.subarray(0, 8));
  refuseBinary(start);
  const known = markedEncoding(start) || encoding?.trim() || unmarkedUtf16(head);
  try {
    const text = yield* decodeAs(bytes, known ?? 'utf-8', true);
    return !known || known === 'utf-8' ? new Utf8File(text, bytes.length, !!markedEncoding(start)) : text;
  } catch (error) {
    if (error instanceof DataError) throw error;
  }
  let text = yield* decodeAs(bytes, known ?? 'utf-8');
  // A few stray bytes among many good characters leave a file UTF-8. Other encodings hardly ever form such characters.
  const count = (pattern: RegExp): number => text.slice(0, SAMPLE).match(pattern)?.length ?? 0;
  const isDamaged = !!known || count(/[\u0080-\ufffc]/g) > 2 * count(/\ufffd/g);
  if (!isDamaged) text = yield* decodeAs(bytes, 'windows-1252');
  const odd = isDamaged ? /\ufffd/.exec(text) : NOT_WESTERN.exec(text.slice(0, SAMPLE));
  if (odd) {
    const line = lineAt(text, odd.index);
    const cause = isDamaged
      ? `Some bytes are not ${known ?? 'UTF-8'}`
      : 'The file is not UTF-8 and was read as Windows-1252';
    const sample = quote(text.slice(Math.max(0, odd.index - 4), odd.index + 12).replace(/\s+/g, ' '));
    log.warn('encoding', `${cause}, which gives ${sample} on line ${line}. If that is wrong, set encoding.`, line);
  }
  return text;
}
