import { mergeSmall } from '../../model/merged.js';
import { HIDDEN_ROOT, NO_NODE } from '../../model/tree.js';
import { applyCuts, findCuts, type Cut } from '../../treemap/cuts.js';
import {
  cellOf,
  cellsOf,
  tally,
  type Cell,
  type Family,
  type FamilyRequest,
  type TilingMemory,
} from '../../treemap/family-tiling.js';

/** A family is tiled anew if a larger part of its members or of its value is new. */
const MOST_NEW = 0.25;

/** How a family was last arranged. */
interface KeptTiling {
  /** Of the cells, in their order. Null stands for the merged one. */
  ids: (string | null)[];
  cuts: Cut[];
}

/** The same cuts and one more, which divides the rectangle of the child at `place` between it and a new one after it. */
function withCutAfter(cuts: readonly Cut[], place: number, { x0, y0, x1, y1 }: Cell): Cut[] {
  const moved = (index: number): number => (index > place ? index + 1 : index);
  return [
    ...cuts.map(({ start, at, end, vertical }) => ({ start: moved(start), at: moved(at), end: moved(end), vertical })),
    { start: place, at: place + 1, end: place + 2, vertical: x1 - x0 > y1 - y0 },
  ];
}

/** The arrangements of the families in one view of a treemap. */
export class KeptTilings implements TilingMemory {
  /** By the id of the parent. */
  readonly #tilings: Map<string, KeptTiling>;

  constructor(original?: KeptTilings) {
    this.#tilings = new Map(original && original.#tilings);
  }

  get size(): number {
    return this.#tilings.size;
  }

  /** Members that have gone leave their room to their neighbours, and a few new ones share that of their like. */
  recall(request: FamilyRequest, total: number): Family | undefined {
    const { tree, parent, depth, width, height, minShare } = request;
    const known = this.#tilings.get(tree.ids.of(parent));
    if (!known) return undefined;
    const nodes = known.ids.map((id) => (id === null ? NO_NODE : Math.max(HIDDEN_ROOT, tree.ids.find(id))));
    const wanted = new Set(nodes);
    // One that was merged stays so until it has outgrown the others clearly.
    const { kept, merged } = mergeSmall(request, total * minShare * (wanted.has(NO_NODE) ? 2 : 1), wanted);
    const present = new Map(cellsOf(request, kept, merged).map((cell) => [cell.node, cell]));
    const fresh = [...present.values()].filter(({ node }) => !wanted.has(node));
    const isFew = fresh.length <= Math.max(1, present.size * MOST_NEW);
    if (!isFew || !present.size || fresh.reduce((sum, { trueValue }) => sum + trueValue, 0) > total * MOST_NEW)
      return undefined;

    const cells = nodes.map((node) => present.get(node) ?? cellOf(HIDDEN_ROOT, 0, depth + 1, undefined));
    // The parent's own share stays empty.
    const { extra, isFull } = tally([...present.values()], total);
    const filled = [...present.values()].reduce((sum, cell) => sum + cell.value, 0) / (total + extra) || 0;
    let { cuts } = known;
    applyCuts(cuts, cells, 0, 0, width, height * filled);
    for (const cell of fresh) {
      const unlikeness = ({ value }: Cell): number => Math.abs(Math.log(value / cell.value));
      const place = cells.reduce((best, each, index) => (unlikeness(each) < unlikeness(cells[best]) ? index : best), 0);
      cuts = withCutAfter(cuts, place, cells[place]);
      cells.splice(place + 1, 0, cell);
      applyCuts(cuts, cells, 0, 0, width, height * filled);
    }
    const left = cells.filter(({ node }) => node !== HIDDEN_ROOT);
    if (fresh.length || left.length < cells.length) this.keep(request, left);
    return { cells: left, merged, isFull };
  }

  keep({ tree, parent }: FamilyRequest, cells: Cell[]): void {
    const cuts = cells.length > 0 && findCuts(cells);
    if (!cuts) return;
    const ids = cells.map(({ node }) => (node === NO_NODE ? null : tree.ids.of(node)));
    this.#tilings.set(tree.ids.of(parent), { ids, cuts });
  }
}
