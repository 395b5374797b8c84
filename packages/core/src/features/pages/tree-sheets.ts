import type { Size } from '../../geometry.js';
import type { Task } from '../../task.js';
import { gap, inset, stack, type Band } from '../export/band.js';
import type { Panel, TreeJob } from './panel.js';
import { splitTree } from './split-tree.js';

/** Between panels. */
const GUTTER = 14;
/** A sheet with room to spare has its cards larger by the first of these factors that fits. */
const ENLARGEMENTS = [1.6, 1.45, 1.3, 1.2, 1.1];

/** Panels one under the other. */
interface Column extends Size {
  panels: Panel[];
}

/** Columns side by side. */
interface Shelf extends Size {
  columns: Column[];
}

/** Arranges panels in their order, row by row. A low one goes under the one before it where the row has room. Undefined if they do not fit. */
function arrange(panels: Panel[], factor: number, room: Size): Shelf[] | undefined {
  const shelves: Shelf[] = [];
  for (const panel of panels) {
    const { width, height } = panel.sizeAt(panel.leastScale * factor);
    const shelf = shelves.at(-1);
    const column = shelf?.columns.at(-1);
    const wider = Math.max(0, width - (column?.width ?? 0));
    if (shelf && column && column.height + GUTTER + height <= shelf.height && shelf.width + wider <= room.width) {
      column.panels.push(panel);
      column.height += GUTTER + height;
      column.width += wider;
      shelf.width += wider;
    } else if (shelf && shelf.width + GUTTER + width <= room.width) {
      shelf.columns.push({ panels: [panel], width, height });
      shelf.width += GUTTER + width;
      shelf.height = Math.max(shelf.height, height);
    } else shelves.push({ columns: [{ panels: [panel], width, height }], width, height });
  }
  const height = shelves.reduce((sum, shelf) => sum + shelf.height + GUTTER, -GUTTER);
  return height <= room.height && shelves.every(({ width }) => width <= room.width) ? shelves : undefined;
}

/** The columns share what the row has to spare. */
function shelfBand({ columns, ...shelf }: Shelf, factor: number, { room, context }: TreeJob): Band {
  const spare = (room.width - shelf.width) / columns.length;
  let start = 0;
  const bands = columns.map(({ panels, width: own }) => {
    const width = Math.floor(own + spare);
    const parts = panels.flatMap((panel) => [panel.bandAt(panel.leastScale * factor, width), gap(GUTTER)]);
    start += width + GUTTER;
    const x = start - width - GUTTER;
    return inset(stack(...parts), context.styler.theme.rtl ? room.width - x - width : x, width);
  });
  return { height: shelf.height, draw: (surface, top) => bands.forEach((band) => band.draw(surface, top)) };
}

/** A card or a couple that is larger than the sheet is shrunk to it. */
function shrunkBand(panel: Panel, room: Size): Band {
  let scale = panel.leastScale;
  const isTooLarge = ({ width, height }: Size): boolean => width > room.width || height > room.height;
  while (scale > 0.02 && isTooLarge(panel.sizeAt(scale))) scale *= 0.95;
  return panel.bandAt(scale, room.width);
}

function sheetBand(panels: Panel[], job: TreeJob): Band {
  for (const factor of [...ENLARGEMENTS, 1]) {
    const shelves = arrange(panels, factor, job.room);
    if (shelves) return stack(...shelves.flatMap((shelf, row) => [gap(row && GUTTER), shelfBand(shelf, factor, job)]));
  }
  return shrunkBand(panels[0], job.room);
}

/** What each sheet of a tree shows. The first is the overview, and later panels share a sheet where they fit. */
export function* treeSheets(job: TreeJob): Task<Band[]> {
  const sheets: Panel[][] = [];
  for (const panel of yield* splitTree(job)) {
    yield undefined;
    const last = sheets.length > 1 ? sheets.at(-1)! : undefined;
    if (last && arrange([...last, panel], 1, job.room)) last.push(panel);
    else sheets.push([panel]);
  }
  sheets.forEach((panels, index) => panels.forEach((panel) => (panel.sheet = index + 1)));
  const bands: Band[] = [];
  for (const panels of sheets) {
    yield undefined;
    bands.push(sheetBand(panels, job));
  }
  // The overview is mostly lower than its sheet.
  return bands.with(0, stack(gap((job.room.height - bands[0].height) / 3), bands[0]));
}
