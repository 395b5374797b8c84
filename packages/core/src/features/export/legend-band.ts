import type { Legend } from '../../color/coloring.js';
import { mix } from '../../color/tone.js';
import type { Box } from '../../geometry.js';
import type { Surface } from '../../scene/surface.js';
import { cut, lineHeight, runAt } from '../../scene/text.js';
import { RAMP_WIDTH, tickLabels } from '../colors/legend.js';
import type { Band, BandContext } from './band.js';

const ROW = 20;
const MARGIN = 4;

interface Entry extends Box {
  text: string;
  /** One colour is a swatch; several are a ramp, after the text. */
  colors: string[];
  outline?: string;
  bold: boolean;
}

/** Flows the legend into rows, as the element's CSS does. */
function flowLegend(legend: Legend, context: BandContext, width: number): Entry[] {
  const items: [text: string, colors: string[], gap: number, outline?: string][] = legend.title
    ? [[legend.title, [], 14]]
    : [];
  if (legend.kind === 'categories') {
    for (const { label, color, outline } of legend.items) items.push([label, [color], 14, outline]);
    if (legend.more) items.push([context.moreText(legend.more), [], 0]);
  } else {
    const ticks = tickLabels(legend, context);
    const span = (legend.colors.length - 1) / (ticks.length - 1);
    ticks.forEach((tick, i) =>
      items.push([tick, i < ticks.length - 1 ? legend.colors.slice(i * span, (i + 1) * span + 1) : [], 6]),
    );
  }
  let x = MARGIN;
  let y = 6;
  return items.map(([full, colors, gap, outline], index) => {
    const bold = !index && !!legend.title;
    const { font } = context.styler.text('', undefined, bold);
    const text = cut(full, font, Math.min(bold ? width : 200, width - 24), context.measure);
    const extra = colors.length > 1 ? 6 + (RAMP_WIDTH * (colors.length - 1)) / 16 : colors.length * 16;
    const size = context.measure(text, font) + extra;
    if (x > MARGIN && x + size > width - MARGIN) [x, y] = [MARGIN, y + ROW];
    x += size + gap;
    return { text, colors, outline, bold, x: x - size - gap, y, width: size, height: ROW };
  });
}

function drawEntries(surface: Surface, entries: Entry[], context: BandContext, width: number, top: number): void {
  const { rtl } = context.styler.theme;
  for (const { text, colors, outline, bold, ...box } of entries) {
    const { font, color } = context.styler.text('', undefined, bold);
    const place = (offset: number, size: number): number => (rtl ? width - box.x - offset - size : box.x + offset);
    const textWidth = context.measure(text, font);
    const y = top + box.y;
    surface.text(
      runAt(text, font, color, 0, (ROW - lineHeight(font)) / 2),
      place(colors.length === 1 ? 16 : 0, textWidth),
      y,
      1,
      1,
    );
    if (colors.length === 1)
      surface.rect(
        { x: place(0, 10), y: y + 5, width: 10, height: 10 },
        3,
        { fill: colors[0], stroke: outline, strokeWidth: 1 },
        1,
      );
    const length = colors.length > 1 ? box.width - textWidth - 6 : 0;
    for (let at = 0; at < length; at += 2) {
      const step = (at / length) * (colors.length - 1);
      const fill = mix(colors[Math.floor(step)], colors[Math.floor(step) + 1], step % 1);
      surface.rect({ x: place(textWidth + 6 + at, 3), y: y + 5, width: 3, height: 10 }, 0, { fill }, 1);
    }
  }
}

export function legendBand(legend: Legend, context: BandContext, width: number): Band {
  const entries = flowLegend(legend, context, width);
  return {
    height: (entries.at(-1)?.y ?? 0) + ROW + 2,
    draw: (surface, top) => drawEntries(surface, entries, context, width, top),
  };
}
