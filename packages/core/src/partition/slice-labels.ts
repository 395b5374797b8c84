import { firstResult } from '../first-result.js';
import type { Size } from '../geometry.js';
import { NO_NODE } from '../model/tree.js';
import { abridged, joined, distinctiveStep } from '../scene/chain-names.js';
import type { ChartContext } from '../scene/context.js';
import { labelSizes, type LabelSize } from '../scene/label-sizes.js';
import { LabelMemory } from '../scene/label-memory.js';
import { markKey } from '../scene/mark.js';
import { htmlLabel, type Label } from '../scene/label.js';
import type { TextStyle } from '../scene/styler.js';
import { oneLine } from '../scene/text.js';
import { centered, outerSize, tileTextOf, TileTextSetter } from '../scene/tile-text.js';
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

  /** `chain` are the nodes that share its label, itself among them. */
  label(mark: SliceMark, size: Size, states: string, chain: number[]): void {
    const context = this.#context;
    const { styler, tree } = context;
    const rooms = this.#shape.roomsIn(mark, size).filter(({ width, height }) => Math.min(width, height) >= LEAST_LINE);
    const content = rooms.length ? context.labelOf(mark.more ? NO_NODE : mark.node, true) : null;
    if (content === null) return;
    const style = styler.text(states, mark.paint, !mark.parent);
    if (typeof content === 'string') {
      mark.setLabel = this.#memory.labelOf(
        markKey(mark.node, mark.more),
        rooms[0].width * rooms[0].height,
        (kept) => rooms.some((room) => room.direction === kept.direction && holds(room, kept)),
        () => (chain.length > 1 ? this.#setChain(mark, rooms, chain, style) : this.#set(mark, rooms, content, style)),
      );
      mark.label = mark.setLabel && this.#shape.place(mark.setLabel, mark, size, styler.theme.rtl);
      return;
    }
    const room = this.#shape.uprightRoom(mark, size);
    if (room.width >= LEAST_HTML_ROOM.width && room.height >= LEAST_HTML_ROOM.height)
      mark.label = htmlLabel({ ...room, x: room.x - mark.x, y: room.y - mark.y }, tree.label(mark.node), style);
  }

  /** As much of a chain as fits whole, or else the step that distinguishes it from its siblings. */
  #setChain(mark: SliceMark, rooms: Room[], nodes: number[], style: TextStyle): SetLabel | undefined {
    const { tree, labelOf } = this.#context;
    const steps = nodes.map((node) => ({ node, name: String(labelOf(node, false) ?? '') }));
    const distinctive = distinctiveStep(tree, steps);
    const whole = firstResult(abridged(steps, distinctive), (some) => {
      const label = this.#set(mark, rooms, joined(some), style);
      return label?.text === oneLine(joined(some)) ? label : undefined;
    });
    return whole ?? this.#set({ node: distinctive.node }, rooms, distinctive.name, style);
  }

  /** The total of a chart whose top is not drawn, in the hole that this leaves. */
  total(top: SliceMark, text: string): Label | undefined {
    const { size, styler, labelOf } = this.#context;
    if (labelOf(NO_NODE, true) === null) return undefined;
    const [room] = this.#shape.roomsIn(top, size);
    const style = styler.text('', undefined, true);
    const block = this.#setter.set(room, { name: text, shorter: [], otherNames: () => [], detail: () => [], style });
    const label = block && this.#shape.place({ ...block, direction: 'level' }, top, size, styler.theme.rtl);
    return label && { ...label, x: label.x + top.x, y: label.y + top.y };
  }

  /** The name in the first room that holds it whole, or else cut short in the first that holds some. */
  #set(mark: Pick<SliceMark, 'node' | 'more'>, rooms: Room[], name: string, style: TextStyle): SetLabel | undefined {
    const text = tileTextOf(this.#context, mark, name, style);
    let shortened: SetLabel | undefined;
    for (const room of rooms) {
      const block = this.#setter.set(room, text);
      if (!block?.runs.length) continue;
      const label = {
        ...(this.#shape.arcOf ? centered(block, this.#context.measure) : block),
        direction: room.direction,
      };
      if (mark.more || block.text === oneLine(name)) return label;
      shortened ??= label;
    }
    return shortened;
  }
}
