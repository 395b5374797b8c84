import type { Build } from './build.js';
import { chooseDecimal, isWord, toNumber } from './numbers.js';
import { DEFAULT_NAMES, type Datum } from './options.js';
import { plainDatum } from './packed-rows.js';
import type { Schema } from './schema.js';

const TOTAL = /^(?:(?:grand )?totals?|sum|summe|gesamt|totale|totaal):?$/i;

/**
 * Drops the last row of a table if it is a spreadsheet's sum, which would double the whole: it says "Total" and no
 * other word, no other row mentions it, and its value is the sum of theirs.
 */
export function withoutTotalRow(build: Build, rows: Datum[], schema: Schema): Datum[] {
  if (!build.records.columns || rows.length < 3) return rows;
  const last = rows.at(-1)!;
  const words = Object.values(plainDatum(last)).filter(isWord);
  if (words.length !== 1 || !TOTAL.test(String(words[0]))) return rows;
  const others = rows.slice(0, -1);
  if (others.some((row) => build.records.columns!.some((name) => row[name] === words[0]))) return rows;
  const get = schema.getter(build.options.valueField, DEFAULT_NAMES.value);
  const decimal = chooseDecimal(rows.map(get), build.options);
  const valueOf = (row: Datum): number => toNumber(get(row), decimal) || 0;
  const sum = others.reduce((total, row) => total + valueOf(row), 0);
  if (Math.abs(valueOf(last) - sum) > sum / 1000) return rows;
  build.log.fault('total-row', () => ({ row: build.rowAt(others.length) }));
  return others;
}
