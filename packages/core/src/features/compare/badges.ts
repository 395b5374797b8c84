import { centerOf, grow, type Point } from '../../geometry.js';
import type { Status } from '../../model/comparison.js';
import type { Badges, ChartContext } from '../../scene/context.js';
import type { Styler } from '../../scene/styler.js';
import type { Surface } from '../../scene/surface.js';
import { lineHeight, runAt } from '../../scene/text.js';
import { comparisonOf } from './tree-comparison.js';

/** The colours of the badges, for a light and for a dark page. Their signs say the same without them. */
const COLORS = { added: ['#14753f', '#5fd08f'], removed: ['#b3261e', '#ff8f85'], moved: ['#6b46c1', '#c0a6ff'] };

/** The strokes of each sign, in a circle of radius 1. */
export const SIGNS: Record<Status | 'changed', [x: number, y: number][][]> = {
  added: [
    [
      [-0.52, 0],
      [0.52, 0],
    ],
    [
      [0, -0.52],
      [0, 0.52],
    ],
  ],
  removed: [
    [
      [-0.52, 0],
      [0.52, 0],
    ],
  ],
  moved: [
    [
      [-0.52, 0],
      [0.5, 0],
    ],
    [
      [0.08, -0.44],
      [0.52, 0],
      [0.08, 0.44],
    ],
  ],
  changed: [
    [
      [0, 0.42],
      [-0.52, 0.42],
      [0, -0.5],
      [0.52, 0.42],
      [0, 0.42],
    ],
  ],
};

const RADIUS = 7;
/** A smaller badge, in px, has no room for its sign. */
const LEAST_RADIUS = 3;

export const colorOfStatus = (status: Status, { dark, theme }: Styler): string =>
  theme.forced ? theme.ink : COLORS[status][+dark];

function drawSign(
  surface: Surface,
  sign: keyof typeof SIGNS,
  { x, y }: Point,
  radius: number,
  stroke: string,
  opacity: number,
): void {
  const path = surface.path({ stroke, strokeWidth: radius / (sign === 'changed' ? 5.5 : 4.4) }, opacity);
  for (const line of SIGNS[sign])
    line.forEach(([dx, dy], index) => path[index ? 'lineTo' : 'moveTo'](x + dx * radius, y + dy * radius));
}

/** A disc with the sign of a status. */
export function drawStatus(
  surface: Surface,
  styler: Styler,
  status: Status,
  center: Point,
  radius: number,
  opacity = 1,
): void {
  const { background } = styler.theme;
  const box = grow({ ...center, width: 0, height: 0 }, radius);
  surface.rect(grow(box, radius / 7), radius * 2, { fill: background }, opacity);
  surface.rect(box, radius, { fill: colorOfStatus(status, styler) }, opacity);
  if (radius >= LEAST_RADIUS) drawSign(surface, status, center, radius, background, opacity);
}

/** The badges that show what has changed, in a chart with edges. */
export function badgesFor({ tree, styler, formats, measure }: ChartContext): Badges {
  const comparison = comparisonOf(tree)!;
  const { background, ink, rtl } = styler.theme;
  const font = styler.resized(styler.text('', undefined, true).font, 10);
  const ghost = { fill: background, stroke: styler.grey(0.5), strokeWidth: 1, dash: [3, 2] };

  /** A delta, with the number of changes that are out of sight. It ends at the point. */
  const drawHidden = (surface: Surface, text: string, { x, y }: Point, scale: number, opacity: number): void => {
    const radius = RADIUS * scale;
    const width = 2 * radius + (text ? (measure(text, font) + 3) * scale : 0);
    const box = { x: rtl ? x - radius : x + radius - width, y: y - radius, width, height: 2 * radius };
    surface.rect(box, radius, { fill: ink, stroke: background, strokeWidth: scale }, opacity);
    if (radius < LEAST_RADIUS) return;
    drawSign(surface, 'changed', { x: box.x + radius, y }, radius * 0.9, background, opacity);
    if (text)
      surface.text(
        runAt(text, font, background, 2 * RADIUS - 2, RADIUS - lineHeight(font) / 2),
        box.x,
        box.y,
        scale,
        opacity,
      );
  };

  return {
    ghost,
    changed: comparison.changed(),
    changesIn: (tops) => comparison.changesIn(tops),
    onCard:
      (status, hidden) =>
      (surface, { x, y, width, scale, opacity }) => {
        const [start, end] = rtl ? [x + width, x] : [x, x + width];
        if (status) drawStatus(surface, styler, status, { x: start, y }, Math.max(2, RADIUS * scale), opacity);
        if (hidden)
          drawHidden(
            surface,
            formats.number(hidden),
            { x: end + (rtl ? 4 : -4) * scale, y: y - 2 * scale },
            scale,
            opacity,
          );
      },
    onDot: (status, hides) => (surface, mark) => {
      const { radius, opacity } = mark;
      const center = centerOf(mark);
      // A large dot keeps its face, and has the badge on its rim.
      const beside = (side: number): Point => ({
        x: center.x + side * (radius * 0.7 + 2),
        y: center.y - radius * 0.7 - 2,
      });
      if (status)
        drawStatus(
          surface,
          styler,
          status,
          radius > RADIUS + 1 ? beside(-1) : center,
          Math.min(RADIUS, radius),
          opacity,
        );
      if (hides && radius >= LEAST_RADIUS) drawHidden(surface, '', beside(1), 0.8, opacity);
    },
  };
}
