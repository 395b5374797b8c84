import { cached } from '../../../cached.js';
import { fold } from '../../../model/search.js';
import { CHUNK, type Task } from '../../../task.js';
import { isResultOf, MOST_TERMS, oddsOf, surelyNamesTotal, wordsBesideTotal } from '../infer/totals/members.js';
import { isDistinctive, isSum, type StatementLine } from './line.js';

/** A total is looked for among so many headings above it. */
const MOST_OPEN = 50;
const NO_HEADING = -1;

/** Where a sum may start, with what the lines before that place come to. */
interface Start {
  heading: number;
  sum: number;
  parts: number;
}

export interface Totals {
  /** The lines that close a group with its sum, or give a result such as a profit. */
  totals: Set<number>;
  /** Those of them that only their name shows to be totals, since the sum is another. */
  wrong: number[];
}

/** By heading: the next line that is named as its total, as "Total assets" is of "ASSETS:". */
function totalsByName(lines: StatementLine[]): Map<number, number> {
  const open = new Map<string, number[]>();
  const totals = new Map<number, number>();
  lines.forEach(({ name, isBare, sign }, index) => {
    if (!isBare && !sign) return;
    const key = fold(wordsBesideTotal(name.replace(/\bfor\b/i, '')).join(' '));
    const headings = cached(open, key, (): number[] => []);
    if (isBare) headings.push(index);
    else if (key && headings.length) totals.set(headings.pop()!, index);
  });
  return totals;
}

/**
 * Finds the lines that are totals: the sum of all since a heading or since the last total, or a result of other
 * totals, such as a profit. Where one closes a heading, its line goes into `ends`.
 */
export function* findTotalsBelow(lines: StatementLine[], ends: Int32Array): Task<Totals> {
  const totals = new Set<number>();
  const wrong: number[] = [];
  const ownTotals = totalsByName(lines);
  const running = { sum: 0, parts: 0 };
  const open: Start[] = [{ heading: NO_HEADING, ...running }];
  let afterTotal = open[0];
  /** The totals so far, and the amounts that stand loose between them. */
  const figures: number[] = [];

  const closedBy = (index: number): Start | undefined => {
    const [line, next] = [lines[index], lines[index + 1]];
    const nameOf = ({ heading }: Start): string => lines[heading]?.name ?? '';
    const isSumFrom = ({ sum, parts }: Start, least = 1): boolean =>
      running.parts - parts >= least && isSum(line, running.sum - sum, running.parts - parts);
    if (!line.sign && line.name) {
      // A line that is not named as a total must repeat its heading, or end its block with an unlikely sum.
      const last = open.at(-1)!;
      const endsBlock = !next || next.isBare || !!next.sign;
      const isTotal =
        nameOf(last) === line.name ? isSumFrom(last) : endsBlock && isSumFrom(last, 2) && oddsOf(line.amount) >= 100;
      return isTotal ? last : undefined;
    }
    const starts = open.slice(-MOST_OPEN);
    const named = starts.findLast(({ heading }) => ownTotals.get(heading) === index);
    // "Total liabilities" is a sum from "Liabilities and equity", but that heading has a total of its own.
    const matches = [afterTotal, ...starts].filter((start) => isSumFrom(start));
    const match = matches.at(-1);
    if (named && matches.includes(named)) return named;
    if (match && !named) return ownTotals.get(match.heading)! > index ? afterTotal : match;
    if (!line.sign || (!named && isResult(index, false))) return undefined;
    // One wrong cell must not make an item of a total.
    const closed =
      named ??
      (!surelyNamesTotal(line.name) ? undefined : wordsBesideTotal(line.name).length ? afterTotal : starts.at(-1));
    if (closed) wrong.push(index);
    return closed;
  };
  const isResult = (index: number, isLoose: boolean): boolean => {
    const { amount, sign } = lines[index];
    const isRepeat = amount === lines[index - 1]?.amount && !totals.has(index - 1);
    if (!amount || isRepeat || !(sign || isLoose)) return false;
    // A round amount can be made of almost any few others.
    return isResultOf(amount, figures.slice(sign || isDistinctive(amount) ? -MOST_TERMS : -2));
  };

  for (let index = 0; index < lines.length; index = ends[index] || index + 1) {
    if (index % CHUNK === 0) yield undefined;
    const { amount, isBare } = lines[index];
    if (isBare) open.push({ heading: index, ...running });
    if (Number.isNaN(amount)) continue;
    const isLoose = open.at(-1)!.parts < afterTotal.parts && running.parts - afterTotal.parts < MOST_TERMS;
    const closed = ends[index] ? undefined : closedBy(index);
    if (closed || (!ends[index] && isResult(index, isLoose))) {
      if (closed && closed.heading !== NO_HEADING) ends[open.splice(open.indexOf(closed))[0].heading] = index;
      totals.add(index);
      figures.push(amount);
      afterTotal = { heading: NO_HEADING, ...running };
    } else {
      if (isLoose) figures.push(amount);
      running.sum += amount;
      running.parts++;
    }
  }
  return { totals, wrong };
}
