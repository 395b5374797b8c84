import { isMissing } from '../../../data/numbers.js';
import { nothing } from '../../../data/options.js';
import { labelGetter } from '../../../read/fields.js';
import { CHANCE, type Evidence } from '../candidate.js';
import { lineReader } from '../statement/line.js';
import { statementOf, type Statement } from '../statement/statement.js';
import { NAMED } from './names.js';
import { holdsCodes, holdsText, shareOf, type Inference, type SampledColumn } from './table.js';
import { totalsInBlocks } from './totals/blocks.js';
import { agreement, oddsOf } from './totals/members.js';
import { likelyAmounts } from './value.js';

const HEAD = 1000;
/** Sums that are the only sign of headings must be at least this unlikely to be chance. */
const LEAST_ODDS = 1e5;

function evidenceOf(
  { lines, parents, ends, totals }: Statement,
  leavesCellsEmpty: (line: number) => boolean,
): Evidence | undefined {
  const headings = [...new Set(parents.filter((parent, line) => parent >= 0 && !totals.has(line)))];
  const isHeading = new Set(headings);
  const items = [...lines.keys()].filter((line) => !isHeading.has(line) && !totals.has(line) && lines[line].amount);
  const fit = shareOf(items, (line) => parents[line] >= 0);
  if (headings.length < 2 || fit < 0.6 || items.length <= headings.length) return undefined;

  const bare = headings.filter((line) => lines[line].isBare);
  if (bare.length * 2 >= headings.length) {
    if (shareOf(bare, (line) => ends[line] > 0) >= 0.4) return { fit };
    // A list in which some amounts are missing looks the same, but seldom starts with such a row, and fills its other cells.
    const startsWithOne = lines[0].isBare && fit > 0.95;
    return bare.every(leavesCellsEmpty) ? { fit, chance: startsWithOne ? CHANCE.some : CHANCE.high } : undefined;
  }
  const sums = headings.filter((line) => ends[line] > line + 2);
  // In a long table, some rows are sums by chance, and some repeat the amount of the next.
  if (sums.length * 2 < headings.length) return undefined;
  // Small whole numbers add up to one another all the time.
  const odds = sums.map((line) => oddsOf(lines[line].amount)).filter((each) => each >= 100);
  const isUnlikely = odds.length * 2 > sums.length && odds.reduce((a, b) => a * b, 1) >= LEAST_ODDS && fit > 0.95;
  const gaps = lines.filter(({ hasGap }, line) => hasGap && !totals.has(line)).length;
  if (headings.every((line) => lines[line].hasGap) && gaps * 0.6 <= headings.length) return { fit };
  // One level of subtotals is left out by the search for totals, which gives the right amounts as well.
  const members = lines.map(({ name, amount, sign }, node) => ({
    node,
    label: name,
    amount,
    rows: 1,
    isLeaf: true,
    sign,
  }));
  const isSure = isUnlikely && !totalsInBlocks(members, agreement(false)).length;
  return { fit, chance: isSure ? 0 : CHANCE.high };
}

/** Rows that start groups, as in a balance sheet or the compact form of a pivot table. */
export const inferHeadings: Inference = function* (table) {
  const { rows, schema, options, columns } = table;
  const mayName = (column: SampledColumn): boolean =>
    holdsText(column) && !holdsCodes(column) && column.filled > 0.7 && column.distinct > 3;
  const label = options.labelField || columns.find(mayName)?.name;
  if (!label) return [];
  const amounts = likelyAmounts(schema, options, 'headings');
  if (amounts === nothing) return [];
  const toLine = lineReader(schema, labelGetter(schema, label), amounts, options);
  const statement = yield* statementOf(rows.slice(0, HEAD).map(toLine));
  const others = columns.filter(({ name, filled }) => name !== label && filled > 0.5 && !NAMED.outline(name));
  const evidence = evidenceOf(statement, (line) => others.every(({ get }) => isMissing(get(rows[line]))));
  const reason = 'Some rows could be the headings of those under them.';
  const wanted = { headingRows: true, ...(!options.labelField && { labelField: label }) };
  return evidence ? [{ kind: 'headings', options: wanted, evidence, reason }] : [];
};
