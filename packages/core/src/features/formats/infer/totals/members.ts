import { namesTotal } from '../../../../read/totals/words.js';

/** Besides its sum, what shows that a row is a total: its name, or a cell that is empty. */
export type Sign = 'name' | 'gap';

/** One of a node's children, with the totals inside it taken out. */
export interface Member {
  node: number;
  label: string;
  amount: number;
  /** How many rows it sums. */
  rows: number;
  isLeaf: boolean;
  sign?: Sign;
}

/** Whether a stated total is the sum of so many parts, allowing for their rounding. */
export type Agrees = (total: Pick<Member, 'amount' | 'sign'>, sum: number, parts: number) => boolean;

export const sumOf = (members: Member[], what: 'amount' | 'rows'): number =>
  members.reduce((sum, member) => sum + member[what], 0);

const isSameSum = (amount: number, sum: number): boolean => Math.abs(amount - sum) <= sum * 1e-9;

/** A total may be off by the rounding of its parts, but by no more than a small share of it. */
export function agreement(isRounded: boolean): Agrees {
  return ({ amount, sign }, sum, parts) => {
    if (!(amount > 0)) return false;
    const difference = Math.abs(amount - sum);
    if (isSameSum(amount, sum)) return true;
    if (!sign || difference > sum / 10) return false;
    if (isRounded || (sign === 'name' && difference <= sum / 1000)) return true;
    const lastDigit = 10 ** -(String(+amount.toPrecision(12)).split('.')[1]?.length ?? 0);
    return difference <= Math.min(sum * (sign === 'name' ? 0.005 : 0.001), ((parts + 1) * lastDigit) / 2);
  };
}

/** How unlikely an amount is to be hit by chance: 1,234 more so than 1,000. */
export const oddsOf = (amount: number): number =>
  Number(
    amount
      .toPrecision(10)
      .replace(/e.*|\D/g, '')
      .replace(/0+$/, ''),
  ) || 1;

export const MOST_TERMS = 6;

/** Whether an amount is what some of a few figures give when they are added or subtracted, as a profit is. */
export function isResultOf(amount: number, figures: number[]): boolean {
  const results = figures
    .slice(-MOST_TERMS)
    .reduce((sums, figure) => sums.flatMap((sum) => [sum, sum + figure, sum - figure]), [0]);
  return results.some((result) => isSameSum(Math.abs(amount), Math.abs(result)));
}

/** The words of a label that do not say that it is a total. */
export const wordsBesideTotal = (label: string): string[] =>
  (label.replace(/^(?:grand|sub)\b/i, '').match(/\p{L}{2,}/gu) ?? []).filter((word) => !namesTotal(word));

/** Whether a label has a word for a total that, unlike "all" and "result", means nothing else. */
export const surelyNamesTotal = (label: string): boolean =>
  namesTotal(label.replace(/^\W*alle?\b|result|overall|ensemble/gi, ''));
