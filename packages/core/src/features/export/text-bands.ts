import { inksOn } from '../../color/tone.js';
import type { Point } from '../../geometry.js';
import type { Surface } from '../../scene/surface.js';
import { breakPoints, cut, lineHeight, runAt, type Font, type Measure } from '../../scene/text.js';
import { gap, stack, type Band, type BandContext } from './band.js';

export interface Heading {
  path: string[];
  /** What follows the path in quiet type, such as the value of its last step. */
  figure?: string;
}

export interface Ink {
  font: Font;
  color: string;
}

const INDENT = 6;
const HEADING = { height: 30, top: 8 };
const NOTE_SEPARATOR = ' · ';

export const strongInk = ({ styler }: BandContext): Ink => styler.text('', undefined, true);

export const quietInk = ({ styler }: BandContext): Ink => ({
  font: styler.text('', undefined).font,
  color: inksOn(styler.theme.background)[1],
});

/** Writes a line `start` px from the side on which reading starts. */
function write(surface: Surface, context: BandContext, width: number, text: string, ink: Ink, { x, y }: Point): void {
  const left = context.styler.theme.rtl ? width - x - context.measure(text, ink.font) : x;
  if (text) surface.text(runAt(text, ink.font, ink.color, left, y), 0, 0, 1, 1);
}

/** Breaks a text into as many lines as it needs. Unlike a label, it loses nothing: a word that is wider than a line is broken. */
function breakLines(text: string, font: Font, room: number, measure: Measure): string[] {
  const fits = (line: string): boolean => measure(line.trimEnd(), font) <= room;
  const lettersOf = (word: string): string[] =>
    Array.from(new Intl.Segmenter().segment(word), ({ segment }) => segment);
  return text.split(/\r?\n/).flatMap((paragraph) => {
    const lines = [''];
    for (const word of paragraph
      .trim()
      .replace(/\t/g, ' ')
      .split(/(?<= )/))
      for (const piece of fits(word)
        ? [word]
        : breakPoints(word).flatMap((part) => (fits(part) ? part : lettersOf(part))))
        if (!lines.at(-1) || fits(lines.at(-1) + piece)) lines[lines.length - 1] += piece;
        else lines.push(piece);
    return lines.map((line) => line.trimEnd());
  });
}

/** A text that wraps. */
export function textBand(text: string, ink: Ink, context: BandContext, width: number): Band {
  const lines = text ? breakLines(text, ink.font, width - 2 * INDENT, context.measure) : [];
  const pitch = lineHeight(ink.font) + 3;
  return {
    height: lines.length * pitch,
    draw: (surface, top) =>
      lines.forEach((line, row) => write(surface, context, width, line, ink, { x: INDENT, y: top + row * pitch })),
  };
}

/** Quiet notes side by side, as many on a line as fit. */
export function notesBand(notes: string[], context: BandContext, width: number): Band {
  const ink = quietInk(context);
  const lines: string[] = [];
  for (const note of notes) {
    const joined = lines.length ? lines.at(-1) + NOTE_SEPARATOR + note : undefined;
    if (joined && context.measure(joined, ink.font) <= width - 2 * INDENT) lines[lines.length - 1] = joined;
    else lines.push(note);
  }
  return notes.length ? stack(gap(4), textBand(lines.join('\n'), ink, context, width), gap(2)) : gap(0);
}

/** A path in a width. Its end stays, since the figure after it is that of the last step. */
function fitPath(path: string[], font: Font, width: number, measure: Measure): string {
  const join = (first: number): string => (first ? ['…', ...path.slice(first)] : path).join(' › ');
  let first = path.length - 1;
  while (first > 0 && measure(join(first - 1), font) <= width) first--;
  return measure(join(first), font) <= width ? join(first) : cut(path.at(-1)!, font, width, measure);
}

/** One quiet line, on the side where reading ends. */
export function endBand(text: string, context: BandContext, width: number): Band {
  const ink = quietInk(context);
  const x = width - INDENT - context.measure(text, ink.font);
  return { height: lineHeight(ink.font), draw: (surface, y) => write(surface, context, width, text, ink, { x, y }) };
}

export function headingBand({ path, figure = '' }: Heading, context: BandContext, width: number): Band {
  const { measure } = context;
  const [strong, quiet] = [strongInk(context), quietInk(context)];
  const room = width - 2 * INDENT - (figure ? measure(figure, quiet.font) + INDENT : 0);
  const text = path.length ? fitPath(path, strong.font, room, measure) : '';
  return {
    height: HEADING.height,
    draw(surface, top) {
      const y = top + HEADING.top;
      write(surface, context, width, text, strong, { x: INDENT, y });
      if (text) write(surface, context, width, figure, quiet, { x: measure(text, strong.font) + 2 * INDENT, y });
    },
  };
}
