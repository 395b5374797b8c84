import type { Point } from '../geometry.js';

export interface Font {
  family: string;
  size: number;
  weight: string;
  style: string;
  /** The CSS shorthand. */
  css: string;
}

/** A run of text. `x` is its left end and `y` its baseline. */
export interface TextRun extends Point {
  text: string;
  font: Font;
  color: string;
  /** For a run that follows a curve: where each character starts, in place of `x` and `y`, and its degrees clockwise. */
  letters?: (Point & { angle: number })[];
}

/** The width of text in px. */
export type Measure = (text: string, font: Font) => number;

export function makeFont(family: string, size: number, weight = '400', style = 'normal'): Font {
  return { family, size, weight, style, css: `${style} ${weight} ${size}px ${family}` };
}

export const lineHeight = (font: Font): number => Math.ceil(font.size * 1.25);

/** A run on the line whose top is at `top`. */
export function runAt(text: string, font: Font, color: string, x: number, top: number): TextRun {
  return { text, font, color, x, y: top + Math.round(lineHeight(font) / 2 + font.size * 0.35) };
}

const ASCII = /^[ -~]*$/;
/** Latin letters and punctuation, none of which joins another. */
const UNCOMBINED = /^[ -\u02ff\u2010-\u2027]*$/;
/** No label has room for more, and measuring a whole document would be slow. */
const LONGEST = 400;
let segmenter: Intl.Segmenter | undefined;

export const isAscii = (text: string): boolean => ASCII.test(text);

function graphemes(text: string): string | string[] {
  if (isAscii(text)) return text;
  // A segmenter takes some 15 ms to start.
  if (UNCOMBINED.test(text)) return [...text];
  segmenter ??= new Intl.Segmenter();
  return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** A no-break space stays one. */
export const oneLine = (text: string): string =>
  text
    .slice(0, LONGEST)
    .replace(/[^\S\u00a0\u202f]+/g, ' ')
    .trim();

/** The lines that a text has of itself. */
export const linesOf = (text: string): string[] =>
  text.includes('\n') ? text.slice(0, LONGEST).split('\n').map(oneLine).filter(Boolean) : [oneLine(text)];

export const ELLIPSIS = '…';

/** A number with its sign, its currency and a short unit. Digits within a word are none. */
const NUMBER =
  /(?<![\p{L}\d_])(?:[-+−]?\p{Sc}\s?)?[-+−]?[.,]?\d+(?:(?:[.,'’:/\u00a0\u202f]| (?=\d{3}(?!\d)))\d+)*(?:\s?[%‰\p{Sc}]|\p{L}{0,2}(?![\p{L}\d]))/gu;

/** Where the numbers of a text start and end. Part of a number would be another number. */
function numbersIn(text: string): [start: number, end: number][] {
  const numbers: [number, number][] = [];
  if (!/\d/.test(text)) return numbers;
  // `matchAll` would copy the expression for each text.
  for (let match; (match = NUMBER.exec(text));) numbers.push([match.index, NUMBER.lastIndex]);
  return numbers;
}

/** The text, cut with an ellipsis if it is too wide, but not within a grapheme or a number; empty if fewer than `leastLetters` would be left. */
export function cut(source: string, font: Font, width: number, measure: Measure, leastLetters = 4): string {
  const text = oneLine(source);
  const full = measure(text, font);
  if (full <= width) return text;
  const parts = graphemes(text);
  const start = (count: number): string =>
    typeof parts === 'string' ? parts.slice(0, count) : parts.slice(0, count).join('');
  const first = (count: number): string => start(count).trimEnd() + ELLIPSIS;
  // The guess is seldom more than a letter off.
  let count = Math.min(parts.length - 1, Math.floor((parts.length * (width - font.size * 0.8)) / full));
  const least = typeof parts === 'string' ? leastLetters : 1;
  if (count < least - 1) return '';
  while (count < parts.length - 1 && measure(first(count + 1), font) <= width) count++;
  while (count >= least && measure(first(count), font) > width) count--;
  const { length } = start(Math.max(0, count));
  const [end = length] = numbersIn(text).find(([from, to]) => from < length && length < to) ?? [];
  const kept = text.slice(0, end).trimEnd();
  return count >= least && end >= least && kept !== ELLIPSIS ? kept + ELLIPSIS : '';
}

/** After spaces, soft hyphens and path marks, between the words of camelCase, and between ideographs. */
const BREAK =
  /(?<=.[ /\\_\u00ad-])(?=[^ ])|(?<=\p{L})(?=\.\p{L})|(?<=\p{Ll})(?=\p{Lu}\p{L})|(?<=\p{Lu}{2})(?=\p{Lu}\p{Ll}{2})|(?=[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])/u;

/** Thai, Lao, Burmese and Khmer have no spaces between their words. */
const UNSPACED = /[\u0e00-\u0eff\u1000-\u109f\u1780-\u17ff]/;
const wordsIn = (text: string): string[] =>
  Array.from(new Intl.Segmenter(undefined, { granularity: 'word' }).segment(text), ({ segment }) => segment);

/** A piece or a line as it is drawn where a line ends after it. */
export const atLineEnd = (text: string): string => text.trimEnd().replace(/\u00ad$/, '-');

/** The text in the pieces between which a line may end. */
export function breakPoints(text: string): string[] {
  const parts = UNSPACED.test(text) ? wordsIn(text) : text ? text.split(BREAK) : [];
  if (parts.length < 2) return parts;
  const numbers = numbersIn(text);
  const pieces: string[] = [];
  let at = 0;
  for (const piece of parts) {
    if (numbers.some(([from, to]) => from < at && at < to)) pieces[pieces.length - 1] += piece;
    else pieces.push(piece);
    at += piece.length;
  }
  return pieces;
}

export interface Wrapped {
  lines: string[];
  /** What they say together. */
  text: string;
}

/** Breaks text into at most `most` lines, cutting the last. Its own line breaks are kept if there are lines enough. */
export function wrap(
  source: string,
  font: Font,
  width: number,
  most: number,
  measure: Measure,
  leastLetters?: number,
): Wrapped {
  const given = linesOf(source);
  if (given.length < 2 || given.length > most)
    return wrapLine(oneLine(source), font, width, most, measure, leastLetters);
  const parts: Wrapped[] = [];
  let slack = most - given.length;
  for (const line of given) {
    parts.push(wrapLine(line, font, width, slack + 1, measure, leastLetters));
    slack -= parts.at(-1)!.lines.length - 1;
  }
  return { lines: parts.flatMap(({ lines }) => lines), text: oneLine(parts.map(({ text }) => text).join(' ')) };
}

function wrapLine(
  whole: string,
  font: Font,
  width: number,
  most: number,
  measure: Measure,
  leastLetters?: number,
): Wrapped {
  if (measure(whole, font) <= width) return { lines: whole ? [whole] : [], text: whole };
  const words = most > 1 ? breakPoints(whole) : [whole];
  const lines: string[] = [];
  let text = '';
  let next = 0;
  while (lines.length < most - 1) {
    let line = '';
    while (next < words.length && measure(atLineEnd(line + words[next]), font) <= width) line += words[next++];
    if (!line) break;
    lines.push(atLineEnd(line));
    text += line;
  }
  const rest = words.slice(next).join('');
  const last = cut(rest, font, width, measure, leastLetters);
  if (last || !rest) return { lines: last ? [...lines, last] : lines, text: text + last };
  // What is left does not fit even when cut, so the line before takes the ellipsis.
  return lines.length ? wrapLine(whole, font, width, lines.length, measure, leastLetters) : { lines, text };
}

/** Widths of printable ASCII in a typical sans-serif face, in tenths of an em, rounded up. */
const WIDTHS = '3346697244463433666666666633666' + '6A7788778835769887887787A777333564665663663353966664536585554346';

/** A cautious guess, for where there is no canvas to measure on. */
export const estimateWidth: Measure = (text, font) => {
  let tenths = 0;
  for (const grapheme of graphemes(text)) {
    const code = grapheme.codePointAt(0)!;
    tenths += code < 127 ? parseInt(WIDTHS[code - 32] ?? '6', 16) : code < 0x1100 ? 6.5 : code > 0xffff ? 13 : 10;
  }
  return (tenths / 10) * font.size * (Number(font.weight) > 500 ? 1.08 : 1);
};

const RIGHT_TO_LEFT = /^\P{L}*[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u;

/** As `dir="auto"` has it: by the first letter. The direction of the page does not count. */
export const startsRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text);
