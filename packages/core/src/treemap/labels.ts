import type { Box } from '../geometry.js';
import { NO_NODE } from '../model/tree.js';
import type { ChartContext } from '../scene/context.js';
import { htmlLabel, type Label } from '../scene/label.js';
import type { Paint } from '../scene/paint.js';
import { cut, lineHeight, runAt, wrap, type TextRun } from '../scene/text.js';
import type { Tile } from './layout.js';

const MIN_WIDTH = 22;
const MIN_HEIGHT = 15;
const MAX_LINES = 4;

/** The part of a tile that its label may use, from the tile's corner. It follows the view, so zoomed tiles keep their names. */
function roomIn(tile: Tile, { size }: ChartContext): Box {
  const x = Math.max(0, -tile.x);
  const width = Math.min(tile.width, size.width - tile.x) - x;
  if (tile.open) return { x, y: 0, width, height: tile.y + tile.header > 0 ? tile.header : 0 };
  const y = Math.max(0, -tile.y);
  return { x, y, width, height: Math.min(tile.height, size.height - tile.y) - y };
}

/** A title bar's name and value on one line, or a tile's wrapped name with its value below. */
export function tileLabel(context: ChartContext, tile: Tile, states: string, paint: Paint): Label | undefined {
  if (tile.bare || tile.width < MIN_WIDTH || tile.height < MIN_HEIGHT) return undefined;
  const room = roomIn(tile, context);
  if (room.width < MIN_WIDTH || room.height < Math.min(MIN_HEIGHT, tile.header || Infinity)) return undefined;
  const { tree, styler, measure } = context;
  const content = context.labelOf(tile.merged ? NO_NODE : tile.node, true);
  if (content === null) return undefined;
  const style = styler.text(states, paint, tile.open);
  if (typeof content !== 'string') return htmlLabel(room, tree.label(tile.node), style);

  const { font, quietFont } = style;
  const line = lineHeight(font);
  if (line > room.height + 1) return undefined;
  const pad = room.width > 60 ? 6 : 3;
  const width = room.width - 2 * pad;
  // A count is never cut short, which would change it.
  const counts = tile.merged && [context.moreText(tile.merged.count), `+${context.formats.number(tile.merged.count)}`];
  const name = counts ? counts.find((text) => measure(text, font) <= width) : content;
  if (name === undefined) return undefined;
  const top = tile.open ? (room.height - line) / 2 : Math.min(pad - 1, (room.height - line) / 2);
  const rows = tile.open ? 1 : Math.max(1, Math.floor((room.height - top - 1) / line));
  const { lines, text } = tile.open
    ? { lines: [cut(name, font, width, measure)], text: undefined }
    : wrap(name, font, width, Math.min(rows, MAX_LINES), measure);
  if (name && !lines[0]) return undefined;

  const runs: [run: TextRun, width: number][] = lines.map((each, row) => [
    runAt(each, font, style.color, 0, row * line),
    measure(each, font),
  ]);
  // A count of 1 under every name would say nothing.
  const isCount =
    tree.fields.counted && (tile.merged ? tile.merged.value === tile.merged.count : !tree.firstChild[tile.node]);
  let height = lines.length * line;
  if (!isCount && (tile.open || lines.length < rows)) {
    const figure = context.formats.value(tile.merged?.value ?? tree.value[tile.node]);
    const x = tile.open && lines[0] ? runs[0][1] + 6 : 0;
    const figureWidth = measure(figure, quietFont);
    if (x + figureWidth <= width) {
      runs.push([
        { ...runAt(figure, font, style.quietColor, x, tile.open ? 0 : height), font: quietFont },
        figureWidth,
      ]);
      if (!tile.open) height += line;
    }
  }
  if (!runs.length) return undefined;
  const used = Math.max(...runs.map(([run, runWidth]) => run.x + runWidth));
  const { rtl } = styler.theme;
  if (rtl) for (const [run, runWidth] of runs) run.x = used - run.x - runWidth;
  const x = rtl ? room.x + room.width - pad - used : room.x + pad;
  return {
    x,
    y: room.y + top,
    width: used,
    height,
    text: text ?? lines[0],
    runs: runs.map(([run]) => run),
    opacity: style.opacity,
  };
}
