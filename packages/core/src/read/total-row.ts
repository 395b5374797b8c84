import { chooseDecimal, isWord, toNumber } from '../data/numbers.js';
import { DEFAULT_NAMES, type Datum } from '../data/options.js';
import { plainDatum } from '../data/packed-rows.js';
import type { Schema } from '../data/schema.js';
import type { TreeBuilder } from './tree-builder.js';

const TOTAL = /^(?:(?:grand )?totals?|sum|summe|gesamt|totale|totaal):?$/i;

/**
 * Drops the last row of a table if it is a spreadsheet's sum, which would double the whole: it says "Total" and no
 * other word, no other row mentions it, and its value is the sum of theirs.
 */
export function withoutTotalRow(builder: TreeBuilder, rows: Datum[], schema: Schema): Datum[] {
  if (!builder.records.columns || rows.length < 3) return rows;
  const last = rows.at(-1)!;
  const words = Object.values(plainDatum(last)).filter(isWord);
  if (words.length !== 1 || !TOTAL.test(String(words[0]))) return rows;
  const others = rows.slice(0, -1);
  if (others.some((row) => builder.records.columns!.some((name) => row[name] === words[0]))) return rows;
  const get = schema.getter(builder.options.valueField, DEFAULT_NAMES.value);
  const decimal = chooseDecimal(rows.map(get), builder.options);
  const valueOf = (row: Datum): number => toNumber(get(row), decimal) || 0;
  const sum = others.reduce((total, row) => total + valueOf(row), 0);
  if (Math.abs(valueOf(last) - sum) > sum / 1000) return rows;
  builder.log.fault('total-row', () => ({ row: builder.rowAt(others.length) }));
  return others;
}
