import type { Formats } from '../data/number-formats.js';
import { fillIn } from '../fill-in.js';

export const CYCLE_WORDS = { cycleCount: 'Cycles: {count}', noCycles: 'No cycles' };

export const countOfCycles = (
  { length }: readonly unknown[],
  words: typeof CYCLE_WORDS,
  { number }: Formats,
): string => (length ? fillIn(words.cycleCount, { count: number(length) }) : words.noCycles);
