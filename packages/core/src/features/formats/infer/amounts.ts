import { chooseDecimal, INTEGER, toNumber } from '../../../data/numbers.js';
import { DEFAULT_NAMES, type ReadContext } from '../../../data/options.js';
import { listOf, quote } from '../../../data/problems.js';
import type { DataShape } from '../../../data/reading.js';
import { isDatum, looseName, Schema } from '../../../data/schema.js';
import { CHANCE, type Candidate, type Evidence } from '../candidate.js';
import { NAMED, saysAmount } from './names.js';
import { columnsOf, freeColumns, isYear, sampleColumn, shareOf, type SampledColumn } from './table.js';

/** How far into objects, and among how many of their fields, amounts are looked for. */
const MOST_DEPTH = 2;
const MOST_INNER = 30;

/** A column that could be the value. */
interface Amounts {
  name: string;
  /** Without their signs, from the least. */
  sizes: number[];
  sum: number;
  /** Its numbers are plainly labels. */
  isCodes: boolean;
  isScale: boolean;
  /** It repeats a figure of each row's group, which a sum would count many times. */
  isOfGroups: boolean;
  evidence: Evidence & { chance: number };
}

/** Whether whole numbers look like labels: years, a running number, or codes of one length such as postcodes and dates. */
function looksLikeCodes(numbers: number[], isWholeTable: boolean): boolean {
  if (numbers.every(isYear) || numbers.every((number) => number <= 1)) return true;
  if (numbers.length < 3) return false;
  const isDistinct = new Set(numbers).size === numbers.length;
  const span = Math.max(...numbers) - Math.min(...numbers) + 1;
  const head = numbers.slice(0, 100);
  const rises = head.every((number, index) => !index || number === head[index - 1] + 1);
  if (rises || (isDistinct && isWholeTable && numbers.length > 4 && span <= numbers.length * 1.2)) return true;
  const digits = String(numbers[0]).length;
  const isAlike = numbers.every((number) => String(number).length === digits);
  return digits >= 5 && isAlike && shareOf(numbers, (number) => number % 10 === 0) < 0.5;
}

/** The columns of a few words, nearly each of which always has the same number in this one. */
function decidedBy({ get, distinct, cells }: SampledColumn, schema: Schema): SampledColumn[] {
  const pairsWith = (other: SampledColumn): number =>
    new Set(schema.sample.filter(get).map((row) => `${get(row)} ${other.get(row)}`)).size;
  const decides = (other: SampledColumn): boolean =>
    other.kind === 'text' && other.distinct * 3 <= cells.length && pairsWith(other) <= other.distinct * 1.2;
  return distinct > 1 && distinct * 3 <= cells.length ? columnsOf(schema).filter(decides) : [];
}

/** Whether some cells have a currency sign, or the brackets in which accountants put a negative amount. */
const isMoney = (cells: unknown[]): boolean => cells.some((cell) => /\p{Sc}|^\(.*\d\)$/u.test(String(cell)));

function asAmounts(column: SampledColumn, schema: Schema, options: ReadContext, shape: DataShape): Amounts | undefined {
  const { name, cells } = column;
  if (column.kind !== 'number' || cells.some((cell) => /^0\d/.test(String(cell)))) return undefined;
  const decimal = chooseDecimal(cells, options);
  const numbers = cells.map((cell) => toNumber(cell, decimal)!).filter(Number.isFinite);
  const sizes = numbers.map(Math.abs).sort((a, b) => a - b);
  // Nothing but 0 and 1 is a flag, whatever it is called.
  const isFlag = !sizes[0] && sizes.every((size) => size === 0 || size === 1);
  if (!sizes.at(-1) || isFlag) return undefined;
  // Beside the paths of files, "code" counts their lines.
  const isLines = shape === 'paths' && looseName(name) === 'code';
  const names = isLines ? 'for' : (saysAmount(name) ?? (isMoney(cells) && !NAMED.rate(name) ? 'for' : undefined));
  const sum = sizes.reduce((total, size) => total + size);
  // A few refunds, or amounts that are all spent, do not make it a change or a coordinate.
  const hasBothSigns = [-1, 1].every((sign) => shareOf(numbers, (number) => number * sign > 0) >= 0.1);
  const isChange = hasBothSigns && names !== 'for' && numbers.filter((number) => number < 0).length > 1;
  const isBare = cells.every((cell) => INTEGER.test(String(cell)));
  const deciders = decidedBy(column, schema);
  const standsForWords = deciders.some(({ distinct }) => distinct === column.distinct);
  const isCodes = isBare && (looksLikeCodes(numbers, schema.isWhole) || standsForWords);
  // A few small whole numbers that keep coming back are a rating or a rank.
  const isScale = isBare && sizes.at(-1)! <= 10 && column.distinct * 4 <= cells.length && !names;
  const isUnlikely = isCodes || isScale || isChange || column.filled < 0.25;
  const chance = isUnlikely ? CHANCE.high : NAMED.rate(name) ? CHANCE.doubtful : hasBothSigns ? CHANCE.some : 0;
  const fit = (1 + numbers.length / cells.length) / 2;
  return {
    name,
    sizes,
    sum,
    isCodes,
    isScale,
    isOfGroups: deciders.length > 0,
    evidence: { fit, chance, names },
  };
}

/** Amounts that stand in objects of their own, such as `data.amount`. Only their name can show them. */
function innerColumns(schema: Schema, column: SampledColumn): SampledColumn[] {
  const { name: outer, kind, cells } = column;
  if (kind !== 'other' || outer.split('.').length > MOST_DEPTH) return [];
  const names = new Schema(cells.filter(isDatum)).names.slice(0, MOST_INNER);
  const inner = names.flatMap((name) => sampleColumn(schema, `${outer}.${name}`) ?? []);
  return inner.flatMap((each) => [...(saysAmount(each.name) === 'for' ? [each] : []), ...innerColumns(schema, each)]);
}

/**
 * Of several columns that could be it, the value is likely the largest: a total is larger than its price and its count.
 * Without a name to go by, it also takes numbers that differ widely, as amounts do and measurements do not.
 */
function compare(peers: Amounts[]): void {
  const most = Math.max(...peers.map(({ sum, isOfGroups }) => (isOfGroups ? 0 : sum)));
  for (const { sum, sizes, isOfGroups, evidence } of peers) {
    if (isOfGroups && most) evidence.chance += CHANCE.even;
    const isNarrow = sizes.at(-1)! < 3 * sizes[sizes.length >> 1];
    if (!evidence.names) evidence.chance += isNarrow ? CHANCE.even : CHANCE.doubtful;
    if (sum * 1.5 < most) evidence.chance += 0.4 * Math.min(1, Math.log10(most / sum));
    evidence.chance = Math.min(evidence.chance, CHANCE.high);
  }
}

/** A candidate for each column of numbers that could be the value. `mayBeAmounts` unless its name or its cells say otherwise. */
export function inferAmounts(
  schema: Schema,
  options: ReadContext,
  shape: DataShape,
): (Candidate & { mayBeAmounts: boolean })[] {
  const structural = [...DEFAULT_NAMES.id, ...DEFAULT_NAMES.parent].map(looseName);
  const all = freeColumns(schema, options)
    .filter(({ name }) => !structural.includes(looseName(name)))
    .flatMap((column) => [column, ...innerColumns(schema, column)])
    .flatMap((column) => asAmounts(column, schema, options, shape) ?? []);
  // A price is for one unit, so beside far larger numbers it is no amount, whatever those are called.
  const largest = Math.max(...all.map(({ sum, evidence }) => (evidence.names || evidence.chance ? 0 : sum)));
  for (const { name, sum, evidence } of all)
    if (evidence.names === 'for' && NAMED.price(name) && sum * 1000 < largest) evidence.names = undefined;
  const likely = all.filter(({ evidence: { chance, names } }) => names === 'for' || (!names && chance < CHANCE.high));
  if (likely.length + all.filter(({ isScale, isCodes }) => isScale && !isCodes).length > 1)
    for (const names of ['for', undefined]) compare(likely.filter(({ evidence }) => evidence.names === names));

  const columns = all.toSorted((a, b) => Number(NAMED.total(b.name)) - Number(NAMED.total(a.name)));
  const reasonFor = (name: string): string =>
    likely.length > 1 && likely.some((each) => each.name === name)
      ? `Of ${listOf(
          likely.map((each) => each.name),
          5,
        )}, the value could be ${quote(name)}.`
      : `${quote(name)} could be the value.`;
  return columns.map(({ name, evidence, isCodes }) => ({
    kind: 'value',
    options: { valueField: name },
    evidence,
    reason: reasonFor(name),
    mayBeAmounts: evidence.names === 'for' || (!evidence.names && !isCodes),
  }));
}
