import { chooseDecimal, toNumber } from '../../data/numbers.js';
import type { Datum, Getter, ReadContext } from '../../data/options.js';
import { Schema } from '../../data/schema.js';
import { fold } from '../../model/search.js';
import { namesTotal } from '../../read/totals/words.js';
import { CHUNK, type Task } from '../../task.js';
import { NAMED } from './infer/names.js';
import { columnsOf, shareOf } from './infer/table.js';
import { agreement, isResultOf, MOST_TERMS, oddsOf } from './infer/totals/members.js';
import { stepOf } from './steps.js';

// A statement is a table in which only the order of the rows and their sums say what lies under what.

/** A row of a statement. */
export interface StatementRow {
  name: string;
  /** NaN if it has none. */
  amount: number;
  /** It has a name, and nothing in any column of numbers. */
  isBare: boolean;
  /** It has an amount, but leaves out a number that most rows have, such as a quantity. */
  hasGap: boolean;
}

/** A sum is looked for over so many parts, and a total among so many headings above it. */
const MOST_PARTS = 2000;
const MOST_OPEN = 50;
/** A sum without any other sign counts only if it is at least this unlikely. */
const LEAST_ODDS = 100;

const agrees = agreement(false);

const isSum = ({ name, amount }: StatementRow, sum: number, parts: number): boolean =>
  agrees({ amount: Math.abs(amount), sign: namesTotal(name) ? 'name' : undefined }, Math.abs(sum), parts);

/** Gives a function that reads the rows of a table as lines. */
export function lineReader(
  schema: Schema,
  label: Getter,
  value: Getter,
  options: ReadContext,
): (row: Datum) => StatementRow {
  const { sample } = schema;
  const decimal = chooseDecimal(sample.map(value), options);
  const numbers = columnsOf(schema).filter(({ kind, name }) => kind === 'number' && !NAMED.outline(name));
  const isEmpty = (cell: unknown): boolean => cell == null || cell === '';
  const valued = sample.filter((row) => !isEmpty(value(row)));
  const usual = numbers.filter(({ get }) => shareOf(valued, (row) => !isEmpty(get(row))) >= 0.5);
  return (row) => {
    const name = stepOf(label(row));
    const amount = toNumber(value(row), decimal) ?? (isEmpty(value(row)) ? NaN : 0);
    const isBare = !!name && isEmpty(value(row)) && numbers.every(({ get }) => isEmpty(get(row)));
    return { name, amount, isBare, hasGap: !!amount && usual.some(({ get }) => isEmpty(get(row))) };
  };
}

export class Statement {
  readonly lines: StatementRow[];
  /** By line: that of its heading, or -1. */
  readonly parents: Int32Array;
  /** The lines that close a group with its sum, or give a result such as a profit. */
  readonly totals = new Set<number>();
  /** By line: the one after its group, where a sum shows how far that reaches. Otherwise 0. */
  readonly ends: Int32Array;

  private constructor(lines: StatementRow[]) {
    this.lines = lines;
    this.parents = new Int32Array(lines.length).fill(-1);
    this.ends = new Int32Array(lines.length);
  }

  static *of(lines: StatementRow[], findsTotals = true): Task<Statement> {
    const statement = new Statement(lines);
    yield* statement.#findSumsAbove();
    if (findsTotals) yield* statement.#findTotalsBelow();
    statement.#nest();
    return statement;
  }

  /** Finds the lines that hold the sum of those under them, from the last up, so that inner groups are known first. */
  *#findSumsAbove(): Task {
    const { lines, ends } = this;
    const hasSigns = lines.some(({ isBare, hasGap }) => isBare || hasGap);
    const twins = new Set<number>();
    // Ways to step over a part: with its group, with it unless that is one equal amount, and alone.
    const steps = [
      (line: number): number => ends[line] || line + 1,
      (line: number): number => (!twins.has(line) && ends[line]) || line + 1,
      (line: number): number => line + 1,
    ];
    const ways = new Uint8Array(lines.length);
    for (let line = lines.length - 2; line >= 0; line--) {
      if (line % CHUNK === 0) yield undefined;
      const { amount, hasGap } = lines[line];
      if (!amount || (hasSigns && !hasGap && oddsOf(amount) < LEAST_ODDS ** 2)) continue;
      for (const [way, step] of steps.entries()) {
        const parts = this.#partsOf(line, step);
        if (!parts || (parts.length === 1 && hasSigns && !hasGap)) continue;
        ways[line] = way;
        ends[line] = step(parts.at(-1)!);
        while (lines[ends[line]]?.amount === 0) ends[line]++;
        if (parts.length === 1 && !hasGap) twins.add(line);
        break;
      }
    }
    // A part that its heading has counted alone is no heading itself.
    ways.forEach((way, line) => {
      for (let part = line + 1; way && part < ends[line]; part = ends[part] || part + 1)
        if (steps[way](part) === part + 1) ends[part] = 0;
    });
    // Among plain rows, two equal amounts are chance.
    const tops: number[] = [];
    for (let line = 0; line < lines.length; line = steps[0](line)) tops.push(line);
    if (tops.some((line) => !ends[line] && !namesTotal(lines[line].name)))
      for (const line of tops) for (let twin = line; twins.has(twin); twin++) ends[twin] = 0;
  }

  #partsOf(line: number, step: (part: number) => number): number[] | undefined {
    const { lines, ends } = this;
    const parts: number[] = [];
    let sum = 0;
    for (let part = line + 1; part < lines.length && parts.length < MOST_PARTS; part = step(part)) {
      const { name, amount, isBare } = lines[part];
      if (isBare || (!ends[part] && namesTotal(name)) || Math.abs(sum) > 2 * Math.abs(lines[line].amount)) break;
      sum += amount || 0;
      if (isSum(lines[line], sum, parts.push(part))) return parts;
    }
    return undefined;
  }

  /** Finds the lines that close a heading with the sum of all since it, and those that go on from such totals. */
  *#findTotalsBelow(): Task {
    const { lines, ends, totals } = this;
    const running = { sum: 0, parts: 0 };
    // The start of the table and the last total count as headings without a line.
    const open = [{ line: -1, ...running }];
    let last = open[0];
    const figures: number[] = [];
    for (let line = 0; line < lines.length; line = (!lines[line].isBare && ends[line]) || line + 1) {
      if (line % CHUNK === 0) yield undefined;
      const { name, amount, isBare } = lines[line];
      if (isBare) open.push({ line, ...running });
      if (Number.isNaN(amount)) continue;
      const isNamedAfter = (heading: { line: number }): boolean =>
        fold(name).includes(fold(lines[heading.line]?.name ?? '\n'));
      const isNamed = !name || namesTotal(name);
      const closes = (heading: (typeof open)[number]): boolean => {
        const parts = running.parts - heading.parts;
        const hasSign = isNamed || lines[heading.line]?.name === name || (parts > 1 && oddsOf(amount) >= LEAST_ODDS);
        return parts > 0 && hasSign && isSum(lines[line], running.sum - heading.sum, parts);
      };
      const matches = ends[line] ? [] : [last, ...open.slice(-MOST_OPEN)].filter(closes);
      const closed = matches.findLast(isNamedAfter) ?? matches.at(-1);
      // No heading has come since the last total.
      const isLoose = open.at(-1)!.parts < last.parts;
      // Round amounts can be made of almost any few others.
      const terms = figures.slice(isNamed || oddsOf(amount) >= LEAST_ODDS ** 2 ? -MOST_TERMS : -2);
      const isRepeat = amount === lines[line - 1]?.amount && !totals.has(line - 1);
      if (closed || ((isNamed || isLoose) && !isRepeat && !ends[line] && amount && isResultOf(amount, terms))) {
        if (closed && closed.line >= 0) ends[open.splice(open.indexOf(closed))[0].line] = line;
        totals.add(line);
        figures.push(amount);
        last = { line: -1, ...running };
      } else {
        if (isLoose) figures.push(amount);
        running.sum += amount;
        running.parts++;
      }
    }
  }

  /** A heading that no total closes lasts until the next of its rank. Of several in a row, each is a rank above the next. */
  #nest(): void {
    const { lines, ends, parents, totals } = this;
    const ranks = new Int32Array(lines.length + 1);
    for (let line = lines.length - 1; line >= 0; line--) if (lines[line].isBare) ranks[line] = ranks[line + 1] + 1;
    const open: number[] = [];
    lines.forEach((_, line) => {
      const ended = open.findIndex((heading) => ends[heading] && ends[heading] <= line);
      if (ended >= 0) open.length = ended;
      while (open.length && !ends[open.at(-1)!] && ranks[open.at(-1)!] <= ranks[line]) open.pop();
      if (totals.has(line)) return;
      parents[line] = open.at(-1) ?? -1;
      if (ends[line] || ranks[line]) open.push(line);
      if (open.length > MOST_OPEN) open.pop();
    });
  }
}
