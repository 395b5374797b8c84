import { cached } from '../../cached.js';
import type { Size } from '../../geometry.js';
import { descendsFrom } from '../../model/ancestry.js';
import { sortNodes } from '../../model/order.js';
import { allChildren, linksFromParents, otherLinksOf } from '../../model/parents.js';
import { HIDDEN_ROOT } from '../../model/structure.js';
import type { ChartContext, SheetPart } from '../../scene/context.js';
import type { Plan } from '../../scene/plan.js';
import { drawScene, type Scene } from '../../scene/scene.js';
import { ELLIPSIS, oneLine } from '../../scene/text.js';
import { gap, sceneBand, stack, type Band } from '../export/band.js';
import { notesBand } from '../export/text-bands.js';
import { LEAST_FONT_SIZE } from './paper.js';
import { survey } from './survey.js';
import type { PageText } from './words.js';

/** What a tree is split with. */
export interface TreeJob {
  context: ChartContext;
  top: number;
  /** Of each sheet. */
  room: Size;
  text: PageText;
  /** What to say of a node's children that are not loaded. Empty if there are none. */
  unloadedNote(node: number): string;
  planOf(part: SheetPart, size: Size): Plan;
  /** All of a plan, at a scale. */
  sceneOf(plan: Plan, scale: number): Scene;
}

/** What a panel knows only once it is laid out, and goes by for that. */
export type Guess = Pick<Panel, 'leastScale' | 'textHeight'>;

/** The px by which a whole scene is larger than the room that its layout fills. */
const SLACK = 10;
/** Stands in for the number of a sheet until that is known. No number takes more room. */
const ANY_SHEET = '000';
/** A panel is at least this wide, so that its chain of managers takes few lines. */
const LEAST_WIDTH = 240;
/** A longer chain is given from its end. */
const LONGEST_CHAIN = 12;
/** Cards with very small text are enlarged no further. */
const MOST_SCALE = 2;

/** A part of a tree that lies on one sheet: some branches under a top, which may have its own card elsewhere. */
export class Panel implements SheetPart {
  readonly top: number;
  readonly nodes: ReadonlySet<number>;
  /** The nodes that have their card here, parents first. They include the partners of `nodes`. */
  readonly own: number[];
  /** At this scale its smallest text can just be read. */
  readonly leastScale: number;
  /** From 1, once it is known. */
  sheet?: number;
  readonly #job: TreeJob;
  readonly #homes: ReadonlyMap<number, Panel>;
  readonly #plan: Plan;
  readonly #size: Size;
  readonly #drawn: Set<number>;
  /** By node: the first of its children that is not here. */
  readonly #goesOn = new Map<number, number | undefined>();

  /** `homes` has the panel of each node that has one so far. The layout is chosen for a scale, and for the height that the texts leave. */
  constructor(job: TreeJob, homes: ReadonlyMap<number, Panel>, top: number, nodes: Iterable<number>, guess: Guess) {
    const { leastScale: scale, textHeight } = guess;
    this.#job = job;
    this.#homes = homes;
    this.top = top;
    this.nodes = new Set(nodes);
    const { width, height } = job.room;
    this.#plan = job.planOf(this, { width: width / scale - SLACK, height: (height - textHeight) / scale - SLACK });
    const scene = job.sceneOf(this.#plan, 1);
    const drawn = this.#plan.sketch!().map(({ node }) => node);
    this.#drawn = new Set(drawn);
    this.own = drawn.filter((node) => !homes.has(node));
    this.#size = scene;
    const { leastFontSize } = survey((surface) => drawScene(surface, scene));
    this.leastScale = leastFontSize < Infinity ? Math.min(MOST_SCALE, LEAST_FONT_SIZE / leastFontSize) : scale;
  }

  /** Of its chain of managers and its notes. */
  get textHeight(): number {
    return this.#around(gap(0), this.#widthAt(this.leastScale)).height;
  }

  get fits(): boolean {
    const { width, height } = this.sizeAt(this.leastScale);
    return width <= this.#job.room.width && height <= this.#job.room.height;
  }

  isEcho(node: number): boolean {
    return (this.#homes.get(node) ?? this) !== this;
  }

  noteOf(node: number): string {
    const { context, unloadedNote } = this.#job;
    if (this.isEcho(node) && node !== this.top) return '';
    const next = cached(this.#goesOn, node, () => {
      const elsewhere = childrenInOrder(context, node).filter((child) => !this.nodes.has(child));
      return elsewhere.find((child) => !this.#homes.has(child)) ?? (this.isEcho(node) ? undefined : elsewhere[0]);
    });
    const notes = [next && this.#refer('seeSheet', next), !this.isEcho(node) && unloadedNote(node)];
    return notes.filter(Boolean).join(' · ');
  }

  #sheetOf(node: number): string | number {
    return this.#homes.get(node)?.sheet ?? ANY_SHEET;
  }

  #refer(name: 'seeSheet' | 'fromSheet', node: number): string {
    const sheet = this.#sheetOf(node);
    return this.#job.text(sheet === this.sheet ? 'onThisSheet' : name, { sheet });
  }

  /** The way from the root to the top, and the sheet that has the top's card. */
  #chain(width: number): Band {
    const { context } = this.#job;
    const path = context.tree.path(this.top).filter((node) => node !== HIDDEN_ROOT);
    const names = path.slice(-LONGEST_CHAIN).map((node) => oneLine(context.tree.name(node)));
    const chain = [...(path.length > LONGEST_CHAIN ? [ELLIPSIS] : []), ...names].join(' › ');
    if (!this.isEcho(this.top)) return notesBand(path.length > 1 ? [chain] : [], context, width);
    const rule = { fill: context.styler.grey(0.25) };
    return stack(
      { height: 1, draw: (surface, y) => surface.rect({ x: 6, y, width: width - 12, height: 0.75 }, 0, rule, 1) },
      notesBand([chain, this.#refer('fromSheet', this.top)], context, width),
    );
  }

  /** In words, the links that cannot be drawn because their other end is not here. */
  #looseEnds(): string[] {
    const { context, text } = this.#job;
    const { tree } = context;
    const say = (name: 'dottedLineTo' | 'alsoUnder', node: number, other: number): string[] =>
      this.isEcho(node) || this.#drawn.has(other) || !this.#isPrinted(other)
        ? []
        : [text(name, { label: tree.name(node), other: tree.name(other), sheet: this.#sheetOf(other) })];
    const dotted = this.#plan.looseLinks!.flatMap(({ source, target }) =>
      this.#drawn.has(source) ? say('dottedLineTo', source, target) : say('dottedLineTo', target, source),
    );
    const { closing } = otherLinksOf(tree);
    const parents = this.own.flatMap((node) => linksFromParents(tree, node)).filter((link) => !closing.has(link));
    return [...new Set([...parents.flatMap(({ source, target }) => say('alsoUnder', target, source)), ...dotted])];
  }

  #isPrinted(node: number): boolean {
    const { context, top } = this.#job;
    return context.tree.has(node) && (top === context.tree.root || descendsFrom(context.tree, node, top));
  }

  #widthAt(scale: number): number {
    return Math.max(Math.ceil(this.#size.width * scale), Math.min(LEAST_WIDTH, this.#job.room.width));
  }

  #around(scene: Band, width: number): Band {
    return stack(this.#chain(width), scene, notesBand(this.#looseEnds(), this.#job.context, width));
  }

  sizeAt(scale: number): Size {
    const width = this.#widthAt(scale);
    return { width, height: this.#around(gap(Math.ceil(this.#size.height * scale)), width).height };
  }

  /** What is drawn of it, from the left edge of a box that is `width` wide. */
  bandAt(scale: number, width: number): Band {
    const scene = this.#job.sceneOf(this.#plan, scale);
    return this.#around(sceneBand(scene, Math.round((width - scene.width) / 2)), width);
  }
}

/** By way of any parent. */
export const childrenInOrder = ({ tree, sort = 'input' }: ChartContext, node: number): number[] =>
  sortNodes(tree, allChildren(tree, node), sort);
