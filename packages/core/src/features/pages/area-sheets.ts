import type { Size } from '../../geometry.js';
import { amountOf } from '../../model/amounts.js';
import { sortNodes } from '../../model/order.js';
import { Tree } from '../../model/tree.js';
import type { ChartContext } from '../../scene/context.js';
import type { Scene } from '../../scene/scene.js';
import { oneLine } from '../../scene/text.js';
import type { Band } from '../export/band.js';
import { notesBand } from '../export/text-bands.js';
import type { PageText } from './words.js';

/** A chart of areas gets no more sheets. */
const MOST_SHEETS = 60;
/** Branches get sheets until no more nodes than this are left without a name. Those are listed. */
const FEW = 10;
/** A branch with this share of the whole gets a sheet if any of its nodes has no name. */
const LARGE = 0.1;
/** No list under a picture has room for more names. */
const MOST_LISTED = 120;

/** What a sheet has to say of the nodes that its picture does not name. */
export interface Unnamed {
  /** The branches that get a sheet, each with its number. */
  branches: [node: number, sheet: number][];
  /** The largest of the others, and how many those are in all. */
  listed: number[];
  count: number;
}

/** Chooses the sheets of a chart of areas: the whole, and then each branch in which many nodes have no name yet. */
export class AreaSheets {
  /** The top of each sheet. It grows as sheets are added. */
  readonly tops: number[];
  readonly #tree: Tree;
  readonly #named = new Set<number>();

  constructor(tree: Tree) {
    this.#tree = tree;
    this.tops = [tree.root];
  }

  /** Takes in the picture of a sheet, and adds the sheets that it calls for. */
  follow(top: number, { marks }: Scene): Unnamed {
    const tree = this.#tree;
    const named = this.#named.add(top);
    for (const { node, more, label } of marks)
      if (!more && label && (label.html || label.text.includes(oneLine(tree.name(node))))) named.add(node);
    const branches = sortNodes(tree, tree.children(top), 'value').map((child) => ({
      child,
      lacking: Array.from(tree.firstChild[child] ? tree.preorder(child) : [child]).filter((node) => !named.has(node)),
    }));
    const chosen = new Set<number>();
    let count = branches.reduce((sum, { lacking }) => sum + lacking.length, 0);
    for (const { child, lacking } of branches.toSorted((a, b) => b.lacking.length - a.lacking.length)) {
      if (!lacking.length || this.tops.length + chosen.size >= MOST_SHEETS) break;
      const isWorthIt = (count > FEW && lacking.length > 1) || tree.value[child] >= LARGE * tree.value[tree.root];
      if (!tree.firstChild[child] || !isWorthIt) continue;
      chosen.add(child);
      count -= lacking.length;
    }
    return {
      branches: branches.filter(({ child }) => chosen.has(child)).map(({ child }) => [child, this.tops.push(child)]),
      listed: branches
        .filter(({ child, lacking }) => !chosen.has(child) && lacking.length)
        .slice(0, MOST_LISTED)
        .flatMap(({ lacking }) => lacking.slice(0, MOST_LISTED))
        .slice(0, MOST_LISTED),
      count,
    };
  }
}

/** Those notes in a band of at most some height. The list of names is shortened to fit. */
export function unnamedBand(
  unnamed: Unnamed,
  others: string[],
  context: ChartContext,
  text: PageText,
  room: Size,
): Band {
  const { tree, formats, moreText } = context;
  const nameOf = (node: number): string => oneLine(tree.name(node));
  const withValue = (node: number): string =>
    tree.fields.counted ? nameOf(node) : `${nameOf(node)} (${formats.value(amountOf(tree, node))})`;
  let [branches, listed] = [unnamed.branches, unnamed.listed];
  for (;;) {
    const left = unnamed.count - listed.length;
    const names = [...listed.map(withValue), ...(left ? [moreText(left)] : [])].join(', ');
    const notes = [
      ...branches.map(([node, sheet]) => text('branchOnSheet', { label: nameOf(node), sheet })),
      ...others,
      ...(names ? [text('tooSmallToName', { names })] : []),
    ];
    const band = notesBand(notes, context, room.width);
    if (band.height <= room.height || !(listed.length || branches.length)) return band;
    if (listed.length) listed = listed.slice(0, -1);
    else branches = branches.slice(0, -1);
  }
}
