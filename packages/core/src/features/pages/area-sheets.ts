import type { Size } from '../../geometry.js';
import { amountOf } from '../../model/amounts.js';
import { sortNodes } from '../../model/order.js';
import type { Tree } from '../../model/tree.js';
import type { ChartContext } from '../../scene/context.js';
import type { Scene } from '../../scene/scene.js';
import { cut, ELLIPSIS, oneLine, runAt } from '../../scene/text.js';
import type { Band } from '../export/band.js';
import { notesBand, textBand } from '../export/text-bands.js';
import type { PageText } from './words.js';

/** A chart of areas gets no more sheets. */
const MOST_SHEETS = 60;
/** Under a picture there is room to list about so many nodes. With more that have no name, branches get sheets. */
const FEW = 10;
/** A branch with this share of the whole gets a sheet if any of its nodes has no name. */
const LARGE = 0.1;
/** No list under a picture has room for more names. */
const MOST_LISTED = 120;

/** The nodes of a branch that have no name on the sheet of its parent. */
interface Unnamed {
  branch: number;
  nodes: number[];
  /** The area that those stand for. */
  value: number;
}

/** Chooses the sheets of a chart of areas: the whole, and then each time the branch in which the most is still without a name. */
export class AreaSheets {
  readonly #tree: Tree;
  readonly #named = new Set<number>();
  /** By the top of each sheet. */
  readonly #unnamed = new Map<number, Unnamed[]>();
  readonly #candidates: Unnamed[] = [];

  constructor(tree: Tree) {
    this.#tree = tree;
  }

  /** The top of the next sheet to draw. Undefined once there are enough. */
  next(): number | undefined {
    if (!this.#unnamed.size) return this.#tree.root;
    return this.#unnamed.size < MOST_SHEETS
      ? this.#candidates.sort((a, b) => a.value - b.value).pop()?.branch
      : undefined;
  }

  /** Takes in the picture of a sheet. */
  add(top: number, { marks }: Scene): void {
    const tree = this.#tree;
    const named = this.#named.add(top);
    for (const { node, more, label } of marks)
      if (!more && label && (label.html || label.text.includes(oneLine(tree.name(node))))) named.add(node);
    const all = tree.children(top).flatMap((branch) => {
      const nodes = Array.from(tree.firstChild[branch] ? tree.preorder(branch) : [branch]).filter(
        (node) => !named.has(node),
      );
      const value = nodes.reduce((sum, node) => sum + (tree.firstChild[node] ? 0 : tree.value[node]), 0);
      return nodes.length ? [{ branch, nodes, value }] : [];
    });
    let count = all.reduce((sum, { nodes }) => sum + nodes.length, 0);
    for (const each of all.toSorted((a, b) => b.nodes.length - a.nodes.length)) {
      const { branch, nodes } = each;
      const isWorthIt = (count > FEW && nodes.length > 1) || tree.value[branch] >= LARGE * tree.value[tree.root];
      if (!tree.firstChild[branch] || !tree.value[branch] || !isWorthIt) continue;
      this.#candidates.push(each);
      count -= nodes.length;
    }
    this.#unnamed.set(top, all);
  }

  /** The branches of a sheet that have sheets of their own, the largest first. */
  #branchesOf(top: number): number[] {
    const branches = this.#unnamed.get(top)!.flatMap(({ branch }) => (this.#unnamed.has(branch) ? branch : []));
    return sortNodes(this.#tree, branches, 'value');
  }

  /** The top of each sheet, in the order in which they are printed. */
  get tops(): number[] {
    const from = (top: number): number[] => [top, ...this.#branchesOf(top).flatMap(from)];
    return from(this.#tree.root);
  }

  /** What stands under a sheet, in at most some room: where its branches go on, some `others`, and what has no name, the largest first. */
  notesBand(top: number, others: string[], context: ChartContext, text: PageText, room: Size): Band {
    const { tree, formats, moreText } = context;
    const { tops } = this;
    const nameOf = (node: number): string => oneLine(tree.name(node));
    const left = this.#unnamed.get(top)!.flatMap(({ branch, nodes }) => (this.#unnamed.has(branch) ? [] : nodes));
    const lists = [
      {
        name: 'tooSmallToName',
        nodes: sortNodes(
          tree,
          left.filter((node) => tree.value[node]),
          'value',
        ),
      },
      {
        name: 'withoutArea',
        nodes: left.filter((node) => !tree.value[node]).sort((a, b) => amountOf(tree, a) - amountOf(tree, b)),
      },
    ] as const;
    const withValue = (node: number): string =>
      tree.fields.counted ? nameOf(node) : `${nameOf(node)} (${formats.value(amountOf(tree, node))})`;
    const branches = this.#branchesOf(top).map((node) =>
      text('branchOnSheet', { label: nameOf(node), sheet: tops.indexOf(node) + 1 }),
    );
    const isIndexed = tops.length > FEW && notesBand(branches, context, room.width).height > room.height / 2;
    const index = isIndexed
      ? [text('branchOnSheet', { label: text('contents', {}), sheet: tops.length + 1 })]
      : branches;
    for (let most = Math.min(MOST_LISTED, left.length); ; most--) {
      const listed = lists.flatMap(({ name, nodes }) => {
        const rest = nodes.length > most ? [moreText(nodes.length - most)] : [];
        return nodes.length ? text(name, { names: [...nodes.slice(0, most).map(withValue), ...rest].join(', ') }) : [];
      });
      const band = notesBand([...index, ...others, ...listed], context, room.width);
      if (band.height <= room.height || !most) return band;
    }
  }

  /** A last sheet that lists the others, in columns. Undefined if they are few. */
  contentsBand(context: ChartContext, room: Size): Band | undefined {
    const { tree, measure, styler } = context;
    const { tops } = this;
    if (tops.length <= FEW) return undefined;
    const ink = styler.text('', undefined);
    const rows = Math.max(1, Math.floor(room.height / textBand('1', ink, context, room.width).height));
    const width = Math.floor(room.width / Math.ceil(tops.length / rows));
    const lines = tops.map((top, index) => {
      const indent = '\u2003'.repeat(Math.min(4, tree.path(top).length - 1));
      const start = `${index + 1}\u2003${indent}`.padStart(indent.length + 3, '\u2007');
      return start + cut(top ? tree.name(top) : ELLIPSIS, ink.font, width - measure(start, ink.font) - 16, measure);
    });
    return {
      height: room.height,
      draw: (surface, y) =>
        lines.forEach((line, index) => {
          const start = Math.floor(index / rows) * width + 6;
          const x = styler.theme.rtl ? room.width - start - measure(line, ink.font) : start;
          surface.text(runAt(line, ink.font, ink.color, x, y + ((index % rows) * room.height) / rows), 0, 0, 1, 1);
        }),
    };
  }
}
