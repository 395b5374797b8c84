import {
  centerOf,
  cornersOf,
  grow,
  mix,
  project,
  type Box,
  type Paint,
  type Picture,
  type Size,
} from '@hierarchy-elements/core';
import type { LabelReader, Piece } from './piece.js';

const SIDES = ['Top', 'Right', 'Bottom', 'Left'] as const;
const CORNERS = ['TopLeft', 'TopRight', 'BottomRight', 'BottomLeft'] as const;
const COLOR = /[a-z-]+\([^()]*\)/g;

/** From the top left, clockwise. */
export function radiiOf(style: CSSStyleDeclaration, { width, height }: Size): number[] {
  const shorter = Math.min(width, height);
  return CORNERS.map((corner) => {
    const radius = style[`border${corner}Radius`].split(' ')[0];
    return Math.min(shorter / 2, parseFloat(radius) * (radius.endsWith('%') ? shorter / 100 : 1)) || 0;
  });
}

/** The box inside an element's borders and, with `isPadded`, inside its padding too. */
export function insideOf(box: Box, style: CSSStyleDeclaration, isPadded = false): Box {
  const [top, right, bottom, left] = SIDES.map(
    (side) => parseFloat(style[`border${side}Width`]) + (isPadded ? parseFloat(style[`padding${side}`]) : 0) || 0,
  );
  return { x: box.x + left, y: box.y + top, width: box.width - left - right, height: box.height - top - bottom };
}

/** A stroke lies inside the box. */
const shape =
  (box: Box, radii: number[], { strokeWidth = 0, dash, ...colors }: Paint): Piece =>
  (surface, at, opacity) => {
    const paint = { ...colors, strokeWidth: strokeWidth * at.k, dash: dash?.map((length) => length * at.k) };
    if (radii.every((radius) => radius === radii[0]))
      return surface.rect(project(box, at), radii[0] * at.k, paint, opacity);
    const path = surface.path(paint, opacity);
    const middle = centerOf(project(box, at));
    cornersOf(project(grow(box, -strokeWidth / 2), at)).forEach(({ x, y }, index) => {
      const radius = Math.max(0, radii[index] - strokeWidth / 2) * at.k;
      const start = Math.PI * (1 + index / 2);
      if (!index) path.moveTo(x, y + radius);
      path.arc(
        x + Math.sign(middle.x - x) * radius,
        y + Math.sign(middle.y - y) * radius,
        radius,
        start,
        start + Math.PI / 2,
      );
    });
    path.closePath();
  };

/** Draws pieces inside a box only. */
export const clipped =
  (box: Box, radius: number, inside: Piece): Piece =>
  (surface, at, opacity) => {
    const clip = project(box, at);
    surface.within(
      clip,
      () => inside(surface, { x: at.x - clip.x, y: at.y - clip.y, k: at.k }, opacity),
      radius * at.k,
    );
  };

function lineOf(kind: string, width: string, stroke: string | undefined): Paint | undefined {
  const strokeWidth = parseFloat(width);
  const dash = { dashed: [3, 2], dotted: [1, 1] }[kind]?.map((length) => length * strokeWidth);
  return stroke && strokeWidth && kind !== 'none' && kind !== 'hidden' ? { stroke, strokeWidth, dash } : undefined;
}

function bordersOf(box: Box, radii: number[], style: CSSStyleDeclaration, { colorOf }: LabelReader): Piece[] {
  const lines = SIDES.map((side) =>
    lineOf(style[`border${side}Style`], style[`border${side}Width`], colorOf(style[`border${side}Color`])),
  );
  if (new Set(lines.map((line) => JSON.stringify(line))).size === 1)
    return lines[0] ? [shape(box, radii, lines[0])] : [];
  // Each side is its part of a border that goes all round.
  return lines.flatMap((line, side) => {
    if (!line) return [];
    const depth = Math.max(line.strokeWidth!, 0.4 * Math.max(radii[side], radii[(side + 1) % 4]));
    const [place, length] = side % 2 ? (['x', 'width'] as const) : (['y', 'height'] as const);
    const isFar = side === 1 || side === 2;
    const strip = { ...box, [length]: depth, [place]: box[place] + (isFar ? box[length] - depth : 0) };
    return clipped(strip, 0, shape(box, radii, line));
  });
}

/** An outline, and the shadows that are sharp rings. Blurred ones are left out. */
function ringsOf(box: Box, radii: number[], style: CSSStyleDeclaration, { colorOf }: LabelReader): Piece[] {
  const ring = (paint: Paint | undefined, by: number): Piece[] =>
    paint
      ? [
          shape(
            grow(box, by),
            radii.map((radius) => radius && Math.max(0, radius + by)),
            paint,
          ),
        ]
      : [];
  const shadows = style.boxShadow.matchAll(/([a-z-]+\([^()]*\)) 0px 0px 0px ([\d.]+)px( inset)?/g);
  const outline = lineOf(style.outlineStyle, style.outlineWidth, colorOf(style.outlineColor));
  return [
    ...[...shadows]
      .reverse()
      .flatMap(([, color, spread, isInset]) => ring(lineOf('solid', spread, colorOf(color)), isInset ? 0 : +spread)),
    ...ring(outline, parseFloat(style.outlineOffset) + parseFloat(style.outlineWidth)),
  ];
}

/** A gradient becomes the colour between its ends. */
export function fillOf(
  { backgroundColor, backgroundImage }: CSSStyleDeclaration,
  { colorOf }: LabelReader,
): string | undefined {
  const stops = backgroundImage.includes('gradient(')
    ? (backgroundImage.match(COLOR) ?? []).flatMap((stop) => colorOf(stop) ?? [])
    : [];
  return stops.length ? mix(stops[0], stops.at(-1)!, 0.5) : colorOf(backgroundColor);
}

export const picturePiece =
  (picture: Picture, box: Box, radius: number): Piece =>
  (surface, at, opacity) =>
    surface.picture({ ...project(box, at), picture, radius: radius * at.k }, opacity);

/** The background and the borders of one box of an element. */
export function boxPieces(box: Box, style: CSSStyleDeclaration, reader: LabelReader): Piece[] {
  const radii = radiiOf(style, box);
  const fill = fillOf(style, reader);
  const url = /^url\("(.*)"\)$/.exec(style.backgroundImage)?.[1].replace(/\\(.)/g, '$1');
  return [
    ...(fill ? [shape(box, radii, { fill })] : []),
    ...(url ? [picturePiece(reader.pictureAt(url), box, radii[0])] : []),
    ...bordersOf(box, radii, style, reader),
    ...ringsOf(box, radii, style, reader),
  ];
}
