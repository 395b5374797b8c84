import { DataError, quote } from '../../../data/problems.js';

const CONVERT = 'Convert it to JSON, or to a table of';

/** Text that is no data, or is in a format that is not read. */
const FOREIGN: [pattern: RegExp, code: string, message: string][] = [
  [
    /^\s*\[object \w+\]/,
    'stringified-object',
    'The data is the text "[object Object]", because an attribute can only hold text. Set the data property instead: element.data = tree.',
  ],
  [
    /^\s*<[^]{0,2000}?(?<=<)graphml\b|^\s*<graphml\b/i,
    'other-format',
    `This is GraphML. ${CONVERT} source and target.`,
  ],
  [
    /^\s*<(?:!doctype|!--|html|head|body|meta|title|script|div|h1|p>|table|pre)/i,
    'html',
    'An HTML page was received in place of data. Check the address: it may lead to a sign-in, error or preview page.',
  ],
  [
    /^\s*(?:<\?xml|<(\w[\w:.-]*)[\s>][^]*<\/\w)/,
    'xml',
    'This is XML. Give the data as CSV or JSON; from a spreadsheet, save as CSV.',
  ],
  [
    /^(?:# yarn lockfile v|__metadata:|lockfileVersion:|\[\[package\]\])/m,
    'other-format',
    'This is a lock file that is not in JSON. Give a package-lock.json, or what `npm ls --all --json`, `pnpm list --json` or `cargo tree` prints.',
  ],
  [/^\s*#NEXUS/i, 'other-format', `This is a NEXUS file, with trees in Newick format. ${CONVERT} id and parent.`],
];

/** A tree in brackets ends with a semicolon. Of a long one, the end is not in sight. */
const isNewick = (start: string, text: string): boolean =>
  /^\s*(?:\[[^\]]*\]\s*)?\([^)]*,/.test(start) && /\)[^()\n]*;\s*$/.test(text.slice(-200));

/** Refuses such text with a message that names it. */
export function refuseForeign(text: string): void {
  const start = text.slice(0, 4096);
  const known = FOREIGN.find(([pattern]) => pattern.test(start));
  if (known) throw new DataError(known[1], known[2]);
  if (isNewick(start, text))
    throw new DataError('other-format', `This is a tree in Newick format. ${CONVERT} id and parent.`);
  if (/^(?:https?:\/\/\S+|[^\s,;"]+\.(?:json|jsonl|csv|tsv|xlsx))$/i.test(start))
    throw new DataError(
      'address',
      `${quote(start)} is an address, not data. Set src to it, or pass load() a URL object.`,
    );
}
