import {
  boundsOf,
  centerOf,
  contrast,
  cut,
  ELLIPSIS,
  makeFont,
  over,
  overlaps,
  project,
  type Box,
} from '@hierarchy-elements/core';
import type { LabelReader, Piece, Surroundings } from './piece.js';

/** The share of a line's box that lies above its baseline, in most faces. */
const ASCENT = 0.8;
/** No label shows more characters of one text. */
const LONGEST = 2000;
/** Text with less contrast than this was coloured for another ground. */
const LEAST_CONTRAST = 2;

interface Line extends Box {
  text: string;
  /** It ends in words that have no box. WebKit gives none to those that an ellipsis hides. */
  isElided?: boolean;
}

/** The lines into which the browser has broken a text. */
function linesIn(node: Text, { local }: LabelReader): Line[] {
  const range = node.ownerDocument.createRange();
  const data = node.data.slice(0, LONGEST);
  const boxesOf = (start: number, end: number): Box[] => {
    range.setStart(node, start);
    range.setEnd(node, end);
    return [...range.getClientRects()].map(local).filter(({ width }) => width);
  };
  const areLevel = (a: Box, b: Box): boolean => Math.abs(a.y - b.y) < a.height / 2;
  const spans: { start: number; end: number; box: Box; isElided?: boolean }[] = [];
  const add = (start: number, end: number, boxes: Box[]): void => {
    const last = spans.at(-1);
    if (last && areLevel(last.box, boxes[0])) Object.assign(last, { end, box: boundsOf([last.box, ...boxes]) });
    else spans.push({ start, end, box: boundsOf(boxes) });
  };
  for (const { 0: word, index } of data.matchAll(/\S+/g)) {
    const boxes = boxesOf(index, index + word.length);
    if (boxes.every((box) => areLevel(box, boxes[0]))) {
      if (boxes.length) add(index, index + word.length, boxes);
      else if (spans.length) Object.assign(spans.at(-1)!, { end: index + word.length, isElided: true });
      continue;
    }
    for (const letter of new Intl.Segmenter().segment(word)) {
      const [start, end] = [index + letter.index, index + letter.index + letter.segment.length];
      // The first letter after a break may have a box on the line before too.
      const own = boxesOf(start, end).slice(-1);
      if (own.length) add(start, end, own);
    }
  }
  return spans.map(({ start, end, box, isElided }) => ({
    ...box,
    isElided,
    text: data.slice(start, end).replace(/\s+/g, ' '),
  }));
}

const showsIn = (clip: Box | undefined, line: Box): boolean =>
  !clip || (overlaps(line, clip) && centerOf(line).y < clip.y + clip.height);

/** Of an element that clamps its lines, the last text that shows. Undefined if all of it does. */
export function lastShownIn(element: Element, clip: Box, reader: LabelReader): Node | undefined {
  const walker = element.ownerDocument.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  let last: Node | undefined;
  while (walker.nextNode())
    for (const line of linesIn(walker.currentNode as Text, reader)) {
      if (!showsIn(clip, line)) return last;
      last = walker.currentNode;
    }
  return undefined;
}

function transformed(text: string, { textTransform }: CSSStyleDeclaration): string {
  if (textTransform === 'uppercase') return text.toUpperCase();
  if (textTransform === 'lowercase') return text.toLowerCase();
  return textTransform === 'capitalize' ? text.replace(/(?<!\S)\p{Ll}/gu, (letter) => letter.toUpperCase()) : text;
}

/** A text of a label, each line where the browser has put it, and cut as it is on screen. */
export function textPieces(node: Text, style: CSSStyleDeclaration, around: Surroundings, reader: LabelReader): Piece[] {
  const { clip, ellipsis, lastShown, isUnderlined, bare } = around;
  const { measure } = reader;
  const own = reader.colorOf(style.color);
  if (!own || !node.data.trim()) return [];
  const color = bare && contrast(over(own, bare.ground), bare.ground) < LEAST_CONTRAST ? bare.ink : own;
  const font = makeFont(style.fontFamily, parseFloat(style.fontSize), style.fontWeight, style.fontStyle);
  const isRtl = style.direction === 'rtl';
  const shown = linesIn(node, reader).filter((line) => showsIn(clip, line));
  return shown.flatMap((line) => {
    const isClamped = node === lastShown && line === shown.at(-1);
    const whole = transformed(line.text, style) + (isClamped ? ELLIPSIS : '');
    const limit = ellipsis ?? (isClamped ? clip : undefined);
    const room = !limit ? Infinity : isRtl ? line.x + line.width - limit.x : limit.x + limit.width - line.x;
    const text = isClamped || line.isElided || line.width > room + 0.5 ? cut(whole, font, room, measure, 1) : whole;
    const width = text === whole && !isClamped ? line.width : measure(text, font);
    const run = {
      text,
      font,
      color,
      x: isRtl ? line.x + line.width - width : line.x,
      y: line.y + line.height * ASCENT,
    };
    const underline = { x: run.x, y: run.y + font.size / 10, width, height: Math.max(1, font.size / 14) };
    const piece: Piece = (surface, at, opacity) => {
      surface.text(run, at.x, at.y, at.k, opacity);
      if (isUnderlined) surface.rect(project(underline, at), 0, { fill: color }, opacity);
    };
    return text ? piece : [];
  });
}
