import { chooseDecimal, toNumber } from '../../../data/numbers.js';
import type { Datum, Getter, ReadContext } from '../../../data/options.js';
import type { Schema } from '../../../data/schema.js';
import { namesTotal } from '../../../read/totals/words.js';
import { NAMED } from '../infer/names.js';
import { columnsOf, shareOf } from '../infer/table.js';
import { agreement, oddsOf, type Sign } from '../infer/totals/members.js';
import { stepOf } from '../steps.js';
import { isFilled } from '../tables/header.js';

/** A row of a statement: a table in which only the order of the rows and their sums say what lies under what. */
export interface StatementLine {
  name: string;
  /** NaN if it has none. */
  amount: number;
  /** Present if it is named as a total. */
  sign?: Sign;
  /** It has a name, and nothing in any column of numbers. */
  isBare: boolean;
  /** It has an amount, but leaves out a number that most rows have, such as a quantity. */
  hasGap: boolean;
}

const agrees = agreement(false);

/** Costs may be written with either sign, and their total with the other. */
export const isSum = ({ sign, amount }: StatementLine, sum: number, parts: number): boolean =>
  agrees({ amount: Math.abs(amount), sign }, Math.abs(sum), parts);

/** Whether an amount has so many digits that it is no sum by chance. */
export const isDistinctive = (amount: number): boolean => oddsOf(amount) >= 1e4;

/** Gives a function that reads the rows of a table as lines. */
export function lineReader(
  schema: Schema,
  label: Getter,
  value: Getter,
  options: ReadContext,
): (row: Datum) => StatementLine {
  const { sample } = schema;
  const decimal = chooseDecimal(sample.map(value), options);
  const numbers = columnsOf(schema).filter(({ kind, name }) => kind === 'number' && !NAMED.outline(name));
  const valued = sample.filter((row) => isFilled(value(row)));
  const usual = numbers.filter(({ get }) => shareOf(valued, (row) => isFilled(get(row))) >= 0.5);
  return (row) => {
    const name = stepOf(label(row));
    const amount = toNumber(value(row), decimal) ?? (isFilled(value(row)) ? 0 : NaN);
    const isBare = !!name && !isFilled(value(row)) && !numbers.some(({ get }) => isFilled(get(row)));
    const hasGap = !!amount && usual.some(({ get }) => !isFilled(get(row)));
    return { name, amount, sign: namesTotal(name) ? 'name' : undefined, isBare, hasGap };
  };
}
