import { chooseDecimal, INTEGER, toNumber } from '../../data/numbers.js';
import type { ReadContext } from '../../data/options.js';
import { listOf } from '../../data/problems.js';
import { hint, type Hint } from '../../data/reading.js';
import type { Schema } from '../../data/schema.js';
import { NAMED } from './names.js';
import { columnsOf, type SampledColumn } from './table.js';

const isAll = (numbers: number[], test: (number: number) => boolean): boolean => numbers.every(test);
const isYear = (number: number): boolean => number >= 1800 && number <= 2100;

/** Whether whole numbers look like labels: years, a running number, or codes of one length such as postcodes and dates. */
function looksLikeCodes(numbers: number[], isWholeTable: boolean): boolean {
  if (isAll(numbers, isYear) || isAll(numbers, (number) => number <= 1)) return true;
  if (numbers.length < 3) return false;
  const isDistinct = new Set(numbers).size === numbers.length;
  const span = Math.max(...numbers) - Math.min(...numbers) + 1;
  const head = numbers.slice(0, 100);
  const rises = head.every((number, index) => !index || number === head[index - 1] + 1);
  if (rises || (isDistinct && isWholeTable && numbers.length > 4 && span <= numbers.length * 1.2)) return true;
  const digits = String(numbers[0]).length;
  const round = numbers.filter((number) => number % 10 === 0).length;
  return digits >= 5 && isAll(numbers, (number) => String(number).length === digits) && round * 2 < numbers.length;
}

export interface Amounts {
  name: string;
  /** It could be summed, but nothing shows that it should be. */
  isDoubtful: boolean;
  sum: number;
}

function asAmounts(column: SampledColumn, options: ReadContext, isWholeTable: boolean): Amounts | undefined {
  const { name, cells } = column;
  if (column.kind !== 'number') return undefined;
  const isNamedAmount = NAMED.amount(name) && !/id$/i.test(name);
  if (!isNamedAmount && (NAMED.id(name) || NAMED.parent(name) || NAMED.measure(name))) return undefined;
  if (cells.some((cell) => /^0\d/.test(String(cell)))) return undefined;
  const decimal = chooseDecimal(cells, options);
  const numbers = cells.map((cell) => toNumber(cell, decimal)!).filter(Number.isFinite);
  // A few refunds do not make it a change or a balance.
  const isSigned = numbers.filter((number) => number < 0).length * (isNamedAmount ? 2 : 10) >= numbers.length;
  if (isSigned || !numbers.some((number) => number > 0)) return undefined;
  const isBare = cells.every((cell) => INTEGER.test(String(cell)));
  const isDoubtful = !isNamedAmount && (column.filled < 0.25 || (isBare && looksLikeCodes(numbers, isWholeTable)));
  return { name, isDoubtful, sum: numbers.reduce((sum, number) => sum + number, 0) };
}

/** The columns that could be the value. Ids, years and codes are not among them, or only in doubt. */
export function amountColumns(schema: Schema, options: ReadContext): Amounts[] {
  return columnsOf(schema).flatMap((column) => asAmounts(column, options, schema.isWhole) ?? []);
}

/** A hint for each column, the likeliest first. */
export function amountHints(columns: Amounts[]): Hint[] {
  const lead = `Rows are counted, though ${listOf(columns.map(({ name }) => name))} could be their value.`;
  const likeliestFirst = columns.toSorted((a, b) => Number(a.isDoubtful) - Number(b.isDoubtful) || b.sum - a.sum);
  return likeliestFirst.map(({ name }) => hint(lead, { valueField: name }));
}
