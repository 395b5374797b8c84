import { overlaps, project, type Box, type Size } from '../geometry.js';
import { NO_NODE } from '../model/tree.js';
import { distinctiveStep, type ChainStep } from '../scene/chain-names.js';
import type { ChartContext } from '../scene/context.js';
import { LabelMemory } from '../scene/label-memory.js';
import { labelSizes, type LabelSize } from '../scene/label-sizes.js';
import { htmlLabel, turnedBounds } from '../scene/label.js';
import { markKey } from '../scene/mark.js';
import { namesBeside } from '../scene/names.js';
import type { Paint } from '../scene/paint.js';
import type { TextStyle } from '../scene/styler.js';
import { oneLine, type TextRun } from '../scene/text.js';
import { outerSize, paddingIn, tileTextOf, TileTextSetter } from '../scene/tile-text.js';
import type { Tile } from './layout.js';
import type { TileLabel } from './scene.js';
import { setTitle, type BarBlock } from './title-bar.js';

/** HTML is not made for a smaller tile. */
const LEAST_HTML = { width: 22, height: 15 };
/** No text fits in less. */
const LEAST_SIDE = 8;
const LEAST_AREA = 150;
const LEAST_AREA_FOR_DETAIL = 500;
/** A round corner cuts this share of its radius off the diagonal. */
const CORNER_SHARE = 0.3;
const NEW_LABELS_PER_FRAME = 24;

/** The part of a tile that its label may use, from the tile's corner. It follows the view, so zoomed tiles keep their names. */
function roomIn(tile: Tile, { size }: ChartContext): Box {
  const x = Math.max(0, -tile.x);
  const width = Math.min(tile.width, size.width - tile.x) - x;
  if (tile.header) return { x, y: 0, width, height: tile.y + tile.header > 0 ? tile.header : 0 };
  const y = Math.max(0, -tile.y);
  return { x, y, width, height: Math.min(tile.height, size.height - tile.y) - y };
}

function stillFits(block: BarBlock, tile: Tile, room: Size): boolean {
  const { width, height } = outerSize(block);
  return block.barHeight === tile.header && width + paddingIn(room) <= room.width && height <= room.height + 1;
}

/** Labels the tiles of one plan. */
export class TileLabeller {
  readonly #context: ChartContext;
  readonly #sizes: number[];
  readonly #setter: TileTextSetter;
  readonly #memory = new LabelMemory<BarBlock>(NEW_LABELS_PER_FRAME);
  /** Where the names lie that groups have over their children. */
  readonly #plates = new Map<Tile, Box>();

  constructor(context: ChartContext, labelSize: LabelSize | undefined) {
    this.#context = context;
    this.#sizes = labelSizes(labelSize);
    this.#setter = new TileTextSetter(context, this.#sizes);
  }

  beginScene(isGesture: boolean): void {
    this.#memory.beginScene(isGesture);
    this.#plates.clear();
  }

  /** What is left of a room by the names that lie over it, and by round corners. */
  #freePartOf(room: Box, tile: Tile, { radius = 0 }: Paint): Box {
    const inset = Math.max(0, Math.min(radius, tile.width / 2, tile.height / 2) * CORNER_SHARE - 1);
    let top = tile.header ? 0 : inset;
    for (let above = tile.parent; above && this.#plates.size && !tile.header; above = above.parent) {
      const plate = this.#plates.get(above);
      if (plate && overlaps(plate, { ...room, x: tile.x + room.x, y: tile.y + room.y }))
        top = Math.max(top, plate.y + plate.height - tile.y - room.y);
    }
    return { x: room.x + inset, y: room.y + top, width: room.width - 2 * inset, height: room.height - top };
  }

  label(tile: Tile, states: string, paint: Paint): TileLabel | undefined {
    if (
      tile.naming === 'none' ||
      Math.min(tile.width, tile.height) < LEAST_SIDE ||
      tile.width * tile.height < LEAST_AREA
    )
      return undefined;
    const context = this.#context;
    if (tile.naming === 'covered' && !context.mayHaveHtml) return undefined;
    const room = this.#freePartOf(roomIn(tile, context), tile, paint);
    if (Math.min(room.width, room.height) < LEAST_SIDE) return undefined;
    const content = context.labelOf(tile.merged ? NO_NODE : tile.node, true);
    if (content === null) return undefined;
    const style = context.styler.text(states, paint, tile.open);
    if (typeof content !== 'string') {
      const hasRoom =
        room.width >= LEAST_HTML.width && room.height >= Math.min(LEAST_HTML.height, tile.header || Infinity);
      // HTML over a group without a title bar would hide that of its children.
      return hasRoom && tile.naming !== 'over' ? htmlLabel(room, context.tree.label(tile.node), style) : undefined;
    }
    if (tile.naming === 'covered') return undefined;
    const key = markKey(tile.node, tile.merged && { ...tile.merged, side: 'after' });
    const block = this.#memory.labelOf(
      key,
      room.width * room.height,
      (kept) => stillFits(kept, tile, room),
      () => {
        const set = this.#set(tile, room, content, style);
        return set?.runs.length ? Object.assign(set, { barHeight: tile.header }) : undefined;
      },
    );
    const label = block && this.#place(block, tile, room, paint);
    if (label?.plate) this.#plates.set(tile, project(turnedBounds(label, label.angle), { x: tile.x, y: tile.y, k: 1 }));
    return label;
  }

  #set(tile: Tile, room: Size, content: string, style: TextStyle): BarBlock | undefined {
    const context = this.#context;
    const text = tileTextOf(context, { node: tile.node, more: tile.merged }, content, style);
    if (tile.naming === 'over' || room.width * room.height <= LEAST_AREA_FOR_DETAIL) text.detail = () => [];
    if (tile.header) {
      const inner = { width: room.width - 2 * barPadding(room), height: room.height };
      return setTitle(context, inner, this.#stepsOf(tile, content), text, this.#sizes);
    }
    if (!tile.parent?.sharesBar) return this.#setter.set(room, text);
    const { node, name } = distinctiveStep(context.tree, this.#stepsOf(tile, content));
    return this.#setter.set(room, { ...text, name, otherNames: () => namesBeside(context.tree, node) });
  }

  /** The groups that share a tile's title bar, outermost first. */
  #stepsOf(tile: Tile, content: string): ChainStep[] {
    const steps = [{ node: tile.node, name: oneLine(content) }];
    for (let above = tile.parent; above?.sharesBar; above = above.parent) {
      const name = this.#context.labelOf(above.node, false);
      if (typeof name === 'string') steps.unshift({ node: above.node, name: oneLine(name) });
    }
    return steps;
  }

  /** Puts a block in the top corner where reading starts. */
  #place(block: BarBlock, tile: Tile, room: Box, paint: Paint): TileLabel {
    const { styler, measure } = this.#context;
    const { rtl } = styler.theme;
    const outer = outerSize(block);
    const padding = tile.header ? barPadding(room) : paddingIn(room);
    const side = Math.min(block.angle ? padding - 1 : padding, (room.width - outer.width) / 2);
    const left = rtl ? room.width - side - outer.width : side;
    const top = Math.min(
      tile.header ? Infinity : block.angle ? padding : padding - 1,
      (room.height - outer.height) / 2,
    );
    // Turned text reads upwards, so its lines meet the top with their ends.
    const mirror = (run: TextRun): TextRun => ({ ...run, x: block.width - run.x - measure(run.text, run.font) });
    const isOneLine = block.runs.every(({ y }) => y === block.runs[0].y);
    const runs = rtl || (block.angle && !isOneLine) ? block.runs.map(mirror) : block.runs;
    return {
      ...block,
      runs,
      steps: rtl ? undefined : block.steps,
      x: room.x + left + (outer.width - block.width) / 2,
      y: room.y + top + (outer.height - block.height) / 2,
      plate: tile.naming === 'over' ? { fill: paint.fill } : undefined,
    };
  }
}

const barPadding = ({ width }: Size): number => (width > 90 ? 6 : 3);
