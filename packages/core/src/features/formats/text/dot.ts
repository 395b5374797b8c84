import { DataError } from '../../../data/problems.js';
import type { Records } from '../../../data/records.js';
import type { Task } from '../../../task.js';
import { recordsOfDot } from '../dot/graph.js';
import type { Parse } from '../dot/syntax.js';
import { CERTAINTY, type Format, type TextInput } from './format.js';

const COMMENT = String.raw`(?:\/\/|#).*[\r\n]|\/\*(?:(?!\*\/)[^])*\*\/`;
const NAME = String.raw`\s+[\p{L}\p{N}_.-]+|\s*"(?:[^"\\]|\\.)*"`;
const START = new RegExp(
  String.raw`^(?:\s|${COMMENT})*(?:strict\s+)?(?:di)?graph(?:${NAME})?(?:\s|${COMMENT})*\{`,
  'iu',
);

let parse: Parse | undefined;

function* readDot({ text, options }: TextInput): Task<Records> {
  let hasFailed = false;
  if (!parse)
    yield import('../dot/parser.js').then(
      (library) => (parse = library.parse),
      () => (hasFailed = true),
    );
  if (hasFailed) throw new DataError('network', 'The code that reads DOT could not be fetched. Check the connection.');
  if (!parse)
    throw new DataError(
      'needs-load',
      'This is DOT, the language of Graphviz. Read it with loadData, which fetches its parser.',
    );
  return recordsOfDot(text, options, parse);
}

/** The language of Graphviz. */
export const dot: Format = (input) =>
  START.test(input.text.slice(0, 2 ** 14))
    ? { name: 'dot', certainty: CERTAINTY.sure, records: readDot(input) }
    : undefined;
