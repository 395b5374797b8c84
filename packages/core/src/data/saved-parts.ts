// A saved state comes from a link, so any part of it may be anything. These give a part if it is sound.
import { isDatum } from './schema.js';

export const textIn = (part: unknown): string | undefined =>
  typeof part === 'string' || typeof part === 'number' ? String(part) : undefined;

export const listIn = (part: unknown): unknown[] => (Array.isArray(part) ? part : []);

export const textsIn = (part: unknown): string[] => listIn(part).flatMap((each) => textIn(each) ?? []);

export const recordIn = (part: unknown): Record<string, unknown> => (isDatum(part) ? part : {});

/** A list of just so many numbers, none larger than a camera can have. */
export const numbersIn = (part: unknown, count: number): number[] | undefined =>
  listIn(part).length === count && listIn(part).every((each) => typeof each === 'number' && Math.abs(each) < 1e9)
    ? (part as number[])
    : undefined;

/** A number with no more decimals than a picture can show, where 1 is its width. */
export const rounded = (number: number): number => +number.toFixed(5) + 0;

export const unlessEmpty = <List extends readonly unknown[]>(list: List): List | undefined =>
  list.length ? list : undefined;
