import { INTEGER } from '../../../data/numbers.js';
import { quote } from '../../../data/problems.js';
import type { Candidate, Evidence } from '../candidate.js';
import { Codes } from '../codes.js';
import { NAMED } from './names.js';
import { shareOf, type Inference, type SampledColumn, type Table } from './table.js';

/** Without a separator, each level adds characters: 11, 111, 1112. */
const SEPARATORS = ['.', '-', ''];
/** No classification is longer. */
const MOST_CODES = 200_000;

/** Whether most codes are another with one more character, in any order. Running numbers are too, but leave no gaps. */
function growByOne({ rows }: Table, { get, cells, name }: SampledColumn): boolean {
  const texts = cells.map(String);
  const areSparse = texts.some((text) => Number(text.replace(/\D/g, '')) > 3 * rows.length);
  if (!NAMED.outline(name) || !areSparse || rows.length > MOST_CODES || !texts.every((text) => /^\S*\d\S*$/.test(text)))
    return false;
  const listed = new Set(rows.map((row) => String(get(row))));
  return shareOf(texts, (text) => listed.has(text.slice(0, -1))) >= 0.75;
}

/** What the sample shows: it is worth looking at all rows. */
function mayHoldCodes({ name, cells }: SampledColumn, separator: string, isFirst: boolean): boolean {
  const texts = cells.map(String);
  if (separator) return shareOf(texts, (text) => text.includes(separator) && !/\s/.test(text)) >= 0.25;
  // In a listing of such codes, each branch follows its code. Running numbers start with each other too.
  const isRunning = texts.every((text) => Number(text) <= 2 * texts.length);
  const startsBranch = (text: string, row: number): boolean => !!texts[row + 1]?.startsWith(text);
  const isCoded =
    (isFirst || NAMED.outline(name)) && texts.every((text) => /^(?:[A-Z]?|[A-Z]?\d[A-Z\d]*|\d+-\d+)$/.test(text));
  return isCoded && !isRunning && texts.length > 3 && shareOf(texts.slice(0, 300), startsBranch) > 0.05;
}

function evidenceOf(table: Table, column: SampledColumn, codes: Codes): Evidence | undefined {
  const { name, cells } = column;
  const { separator, children } = codes;
  const texts = cells.map(String);
  const isNumeric = shareOf(texts, (text) => /^[\d.-]+$/.test(text)) > 0.5;
  const fit = Math.min(
    shareOf(children, (code) => codes.hasParent(code)),
    codes.distinct / codes.listed,
  );
  // Names whose parents are not all listed are paths.
  if (!children.length || fit < (isNumeric && separator ? 0.8 : separator ? 1 : 0.9)) return undefined;
  const isAskedFor = !!table.options.idField && !!table.options.pathSeparator;
  if (isAskedFor || NAMED.outline(name)) return { fit, names: 'for' };
  if (!separator) return children.length * 2 > codes.listed ? { fit } : undefined;
  if (!isNumeric) return separator === '.' || NAMED.id(name) ? { fit } : undefined;

  // Prices and versions are numbers with dots too. In a numbered outline, 1.2 comes with 1.1.
  const counts = shareOf(children, (code) => codes.followsSibling(code)) >= 0.9;
  const hasHeadings = INTEGER.test(texts[0]) && texts.filter((text) => INTEGER.test(text)).length > 1;
  const leadsTable = column === table.columns[0] && !NAMED.amount(name);
  const isDeep = children.some((code) => code.split(separator).length > 2);
  return (leadsTable && (counts || hasHeadings)) || (isDeep && counts) ? { fit } : undefined;
}

/** Ids that hold the id of their parent: `app.net.http`, or `1.2.3` in a numbered outline. */
export const inferCodes: Inference = function* (table) {
  const { rows, options, columns, free } = table;
  for (const column of options.idField ? columns.filter(({ name }) => name === options.idField) : free) {
    const { name, kind, filled, distinct, cells, get } = column;
    const mayBeIds = filled >= 0.6 && distinct >= cells.length * 0.8 && (kind === 'text' || kind === 'number');
    if (!mayBeIds || /version|release/i.test(name)) continue;
    const separators = growByOne(table, column)
      ? ['']
      : SEPARATORS.filter((each) => mayHoldCodes(column, each, column === columns[0]));
    for (const separator of separators) {
      const evidence = evidenceOf(table, column, yield* Codes.of(rows, get, separator));
      if (!evidence) continue;
      const reason = `Each ${quote(name)} starts with that of its parent.`;
      return [
        { kind: 'codes', options: { idField: name, pathSeparator: separator }, evidence, reason } satisfies Candidate,
      ];
    }
  }
  return [];
};
