import { chooseDecimal, toNumber } from '../data/numbers.js';
import type { Datum, Getter } from '../data/options.js';
import { plainDatum } from '../data/packed-rows.js';
import { shownAmount } from './amounts.js';
import type { Tree } from './tree.js';

const summaries = new WeakMap<Datum[], { revaluations: number; summary: Datum }>();

/** The mean of a field over summed rows, weighted by their values; NaN if no row has a number. */
export function weightedMean(tree: Tree, rows: Datum[], get: Getter, decimal: string): number {
  const { value, counted, hasMagnitudes, decimal: valueDecimal } = tree.fields;
  let sum = 0;
  let weights = 0;
  let plainSum = 0;
  let count = 0;
  for (const row of rows) {
    const number = toNumber(get(row), decimal);
    if (number === undefined || !Number.isFinite(number)) continue;
    const stated = counted ? 1 : (toNumber(value(row), valueDecimal) ?? 0);
    const size = hasMagnitudes ? Math.abs(stated) : stated;
    const weight = size > 0 && size < Infinity ? size : 0;
    sum += number * weight;
    weights += weight;
    plainSum += number;
    count++;
  }
  return weights ? sum / weights : plainSum / count;
}

export const isSameCell = (a: unknown, b: unknown): boolean =>
  a === b || (a instanceof Date && b instanceof Date && +a === +b);

/** A node's datum. Summed rows give the fields they agree on, their total, and the mean of other numbers. */
export function datumOf(tree: Tree, node: number): Datum {
  const rows = tree.rows.get(node);
  if (!rows) return plainDatum(tree.data[node]);
  const known = summaries.get(rows);
  if (known?.revaluations === tree.whole.revaluations) return known.summary;
  const entries = Object.entries(plainDatum(rows[0])).flatMap(([name, first]): [string, unknown][] => {
    const get: Getter = (row) => row[name];
    if (name === tree.fields.valueKey) return [[name, shownAmount(tree, node)]];
    if (rows.every((row) => isSameCell(get(row), first))) return [[name, first]];
    const mean = weightedMean(tree, rows, get, chooseDecimal(rows.map(get), tree.fields.options));
    return Number.isNaN(mean) ? [] : [[name, mean]];
  });
  const summary = Object.fromEntries(entries);
  summaries.set(rows, { revaluations: tree.whole.revaluations, summary });
  return summary;
}
