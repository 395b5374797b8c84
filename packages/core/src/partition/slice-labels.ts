import { NO_NODE } from '../model/tree.js';
import type { ChartContext } from '../scene/context.js';
import { labelSizes, type LabelSize } from '../scene/label-sizes.js';
import { LabelMemory } from '../scene/label-memory.js';
import { markKey } from '../scene/mark.js';
import { htmlLabel } from '../scene/label.js';
import type { TextStyle } from '../scene/styler.js';
import { ELLIPSIS } from '../scene/text.js';
import { outerSize, tileTextOf, TileTextSetter, type Block } from '../scene/tile-text.js';
import type { PartitionShape, Room, SetLabel, SliceMark } from './scene.js';

/** HTML is not made for a smaller box. */
const LEAST_HTML_ROOM = { width: 22, height: 13 };
const LEAST_LINE = 10;
/** Few, since each letter is drawn anew for each angle. */
const NEW_LABELS_PER_FRAME = 6;

function holds(room: Room, label: SetLabel): boolean {
  const { width, height } = outerSize(label);
  return width + 2 <= room.width && height <= room.height;
}

/** Labels the marks of one plan. */
export class SliceLabeller {
  readonly #context: ChartContext;
  readonly #shape: PartitionShape;
  readonly #setter: TileTextSetter;
  readonly #memory = new LabelMemory<SetLabel>(NEW_LABELS_PER_FRAME);

  constructor(context: ChartContext, shape: PartitionShape, labelSize: LabelSize | undefined) {
    this.#context = context;
    this.#shape = shape;
    this.#setter = new TileTextSetter(context, labelSizes(labelSize));
  }

  beginScene(isGesture: boolean): void {
    this.#memory.beginScene(isGesture);
  }

  label(mark: SliceMark, states: string): void {
    const context = this.#context;
    const { size, styler, tree } = context;
    const rooms = this.#shape.roomsIn(mark, size).filter(({ width, height }) => Math.min(width, height) >= LEAST_LINE);
    const content = rooms.length ? context.labelOf(mark.more ? NO_NODE : mark.node, true) : null;
    if (content === null) return;
    const style = styler.text(states, mark.paint, !mark.parent);
    if (typeof content === 'string') {
      mark.setLabel = this.#memory.labelOf(
        markKey(mark.node, mark.more),
        rooms[0].width * rooms[0].height,
        (kept) => rooms.some((room) => room.isSpoke === kept.isSpoke && holds(room, kept)),
        () => this.#set(mark, rooms, content, style),
      );
      mark.label = mark.setLabel && this.#shape.place(mark.setLabel, mark, size, styler.theme.rtl);
      return;
    }
    const room = this.#shape.uprightRoom(mark, size);
    if (room.width >= LEAST_HTML_ROOM.width && room.height >= LEAST_HTML_ROOM.height)
      mark.label = htmlLabel({ ...room, x: room.x - mark.x, y: room.y - mark.y }, tree.label(mark.node), style);
  }

  /** The name in the first room that holds it whole, or else cut short in the first that holds some. */
  #set(mark: SliceMark, rooms: Room[], name: string, style: TextStyle): SetLabel | undefined {
    const text = tileTextOf(this.#context, mark, name, style);
    let shortened: SetLabel | undefined;
    for (const room of rooms) {
      const block = this.#setter.set(room, text);
      if (!block?.runs.length) continue;
      const label = { ...(this.#shape.arcOf ? this.#centered(block) : block), isSpoke: room.isSpoke };
      if (!block.text.includes(ELLIPSIS)) return label;
      shortened ??= label;
    }
    return shortened;
  }

  #centered(block: Block): Block {
    const { measure } = this.#context;
    const endOfLine = (y: number): number =>
      Math.max(...block.runs.filter((run) => run.y === y).map((run) => run.x + measure(run.text, run.font)));
    return { ...block, runs: block.runs.map((run) => ({ ...run, x: run.x + (block.width - endOfLine(run.y)) / 2 })) };
  }
}
