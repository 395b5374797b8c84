import { ProblemLog, runToEnd } from '../../packages/core/src/index.js';
import { decode } from '../../packages/core/src/features/formats/decode.js';
import { Utf8File } from '../../packages/core/src/read/file.js';
import { tagMarkup } from '../support/example.js';
import { SCRIPT_TAG, withAddresses } from '../support/portable.js';

/** Larger data is named by its file. */
const MOST_BYTES = 300_000;

export interface OpenFile {
  name: string;
  bytes: Uint8Array;
}

/** The file's text, if it would come out of a script element as it went in. */
function plainText(bytes: Uint8Array): string | undefined {
  try {
    const file = runToEnd(decode(bytes, undefined, new ProblemLog()));
    return file instanceof Utf8File && !/<\/script|<!--|\0/i.test(file.text) ? file.text : undefined;
  } catch {
    // A workbook, or another file that is not text.
    return undefined;
  }
}

const dataUrl = (bytes: Uint8Array): string =>
  `data:application/octet-stream;base64,${btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(''))}`;

function chartMarkup(tag: string, attributes: Record<string, string>, { name, bytes }: OpenFile): string {
  const own = { ...attributes, 'with-controls': true, 'with-reading': true };
  if (bytes.length > MOST_BYTES) {
    const note =
      '<!-- The data is too large to stand here. Put its file beside this page, and serve both over HTTP. -->';
    return `${note}\n${tagMarkup(tag, { src: encodeURIComponent(name), ...own })}`;
  }
  const text = attributes.encoding ? undefined : plainText(bytes);
  if (text === undefined) return tagMarkup(tag, { ...own, src: dataUrl(bytes) });
  // Indentation and line numbers can matter, so the text starts right after its tag.
  return tagMarkup(tag, own).replace(/<[^<]*$/, (end) => `\n<script type="text/plain">${text}</script>\n${end}`);
}

/** A page that shows the file. */
export const pageMarkup = (tag: string, attributes: Record<string, string>, file: OpenFile): string =>
  `<meta charset="utf-8" />\n${withAddresses(SCRIPT_TAG)}\n${chartMarkup(tag, attributes, file)}`;
