import {
  amountOf,
  breathe,
  countBelow,
  formatCount,
  HOME_VIEW,
  runInSlices,
  type ChartContext,
  type Scene,
  type Size,
} from '@hierarchy-elements/core';
import { sceneBand, stack } from '@hierarchy-elements/core/features/export/band';
import { Mount, type Figure, type FigureTexts, type Surround } from '@hierarchy-elements/core/features/export/figure';
import type { Heading } from '@hierarchy-elements/core/features/export/text-bands';
import { AreaSheets } from '@hierarchy-elements/core/features/pages/area-sheets';
import type { TreeJob } from '@hierarchy-elements/core/features/pages/panel';
import type { Paper } from '@hierarchy-elements/core/features/pages/paper';
import { treeSheets } from '@hierarchy-elements/core/features/pages/tree-sheets';
import type { PageText } from '@hierarchy-elements/core/features/pages/words';
import { HIDDEN_ROOT } from '@hierarchy-elements/core/model/structure';
import type { Chart } from '../../index.js';
import { contextOfCopy, onPaper, sceneOfCopy } from '../export/copy.js';
import { figureOfSize, surroundOf, textsOf } from '../export/figure.js';
import { takeCards } from './cards.js';

/** A larger tree would take minutes, and thousands of sheets. */
const MOST_CARDS = 20_000;
const TITLE_SIZE = 18;
/** The share of a sheet of areas that is kept for notes on what has no name. */
const NOTE_SHARE = 0.13;
/** So many nodes are named in a note on what is not loaded. */
const MOST_NAMED = 8;

/** Lays a chart out on sheets of paper. */
export class SheetMaker {
  readonly #chart: Chart;
  readonly #paper: Paper;
  readonly #texts: FigureTexts;
  readonly #context: ChartContext;
  readonly #signal: AbortSignal;
  readonly #text: PageText;

  /** The signal ends the work, when the chart has changed under it. */
  constructor(chart: Chart, onScreen: ChartContext, paper: Paper, texts: FigureTexts, signal: AbortSignal) {
    this.#chart = chart;
    this.#paper = paper;
    this.#texts = textsOf(texts);
    this.#context = onPaper(chart, contextOfCopy(onScreen, { isPlain: true }));
    this.#signal = signal;
    this.#text = (name, values) => chart.feedback.text(name, values);
  }

  async all(): Promise<Figure[]> {
    const { diagram } = this.#chart;
    return diagram.hasCards ? this.#cards() : diagram.hasEdges ? [this.view()] : this.#areas();
  }

  /** What is on screen, laid out for one sheet. */
  view(): Figure {
    const { planner } = this.#chart;
    const unloaded = this.#unloadedAmong(planner.plan!.scene(planner.plan!.fit()));
    return figureOfSize(this.#chart, this.#context, this.#paper, (usual) =>
      this.#surround({ ...usual, footnotes: [...usual.footnotes!, ...unloaded] }),
    );
  }

  #surround(own: Surround, sheet = 1, count = 1): Surround {
    const folio = count > 1 ? this.#text('sheetNumber', { sheet, count }) : '';
    return { ...own, ...this.#texts, folio, margin: this.#paper.margin, titleSize: TITLE_SIZE };
  }

  #mount(heading?: Heading, sheet?: number, count?: number): Mount {
    const usual = surroundOf(this.#chart, this.#context);
    return new Mount(this.#context, this.#paper.width, this.#surround({ ...usual, heading }, sheet, count));
  }

  #unloadedNote(node: number): string {
    const { hasUnloaded, unloadedOf, formats } = this.#context;
    const { feedback } = this.#chart;
    const count = unloadedOf?.(node) || (hasUnloaded(node) ? Infinity : 0);
    if (count < Infinity) return count ? feedback.text('notLoaded', { count: formats.number(count) }) : '';
    return feedback.text('someNotLoaded');
  }

  #unloadedAmong({ marks }: Scene): string[] {
    const { tree, moreText } = this.#context;
    const nodes = [...new Set(marks.map(({ node }) => node))].filter((node) => this.#unloadedNote(node));
    const names = nodes.slice(0, MOST_NAMED).map((node) => tree.name(node));
    if (nodes.length > MOST_NAMED) names.push(moreText(nodes.length - MOST_NAMED));
    return nodes.length ? [this.#text('notLoadedBelow', { names: names.join(', ') })] : [];
  }

  async #cards(): Promise<Figure[]> {
    const { diagram } = this.#chart;
    const { tree } = this.#context;
    const top = diagram.top ?? tree.root;
    const count = countBelow(tree, top);
    if (count > MOST_CARDS)
      throw new RangeError(
        `The tree has ${formatCount(count)} nodes, and at most ${formatCount(MOST_CARDS)} go on sheets. Choose a branch with root-id, or set a filter.`,
      );
    const context = { ...this.#context, current: HIDDEN_ROOT, unloadedOf: undefined };
    const cards = await takeCards(this.#chart, context, top, this.#signal);
    const { height } = this.#paper;
    const job: TreeJob = {
      context,
      top,
      room: this.#mount().roomIn(height),
      text: this.#text,
      unloadedNote: (node) => this.#unloadedNote(node),
      planOf: (sheet, size) =>
        diagram.plan({ ...context, size, labelOf: cards.labelOf, copy: { isPlain: true, sheet } }),
      sceneOf: (plan, scale) => cards.drawnIn(plan.whole!(scale)),
    };
    const bands = await runInSlices(treeSheets(job), { signal: this.#signal });
    return bands.map((band, index) => this.#mount(undefined, index + 1, bands.length).around(band, height));
  }

  async #areaScene(top: number, size: Size): Promise<Scene> {
    const { diagram, labels } = this.#chart;
    const context = { ...this.#context, size, current: top, copy: { isPlain: true, sheet: { top } } };
    const sceneOf = (): Scene => diagram.plan(context).scene(HOME_VIEW);
    await breathe();
    this.#signal.throwIfAborted();
    await labels?.invite(
      labels.stage(sceneOf, ({ marks }) => marks.filter(({ label, more }) => label && !more).map(({ node }) => node)),
    );
    this.#signal.throwIfAborted();
    return sceneOfCopy(this.#chart, context, sceneOf);
  }

  async #areas(): Promise<Figure[]> {
    const context = this.#context;
    const { tree, formats } = context;
    const { height } = this.#paper;
    const choice = new AreaSheets(tree);
    const drawn = new Map<number, { heading: Heading; scene: Scene; noteRoom: Size }>();
    for (let top = choice.next(); top !== undefined; top = choice.next()) {
      const path = tree.path(top).map((node) => this.#chart.model.nameOf(node));
      const heading = { path, figure: formats.value(amountOf(tree, top)) };
      const room = this.#mount(heading).roomIn(height);
      const noteRoom = { ...room, height: Math.round(room.height * NOTE_SHARE) };
      const scene = await this.#areaScene(top, { ...room, height: room.height - noteRoom.height });
      choice.add(top, scene);
      drawn.set(top, { heading, scene, noteRoom });
    }
    const sheets = choice.tops.map((top) => {
      const { heading, scene, noteRoom } = drawn.get(top)!;
      const notes = choice.notesBand(top, this.#unloadedAmong(scene), context, this.#text, noteRoom);
      return { heading, band: stack(sceneBand(scene), notes) };
    });
    const heading = { path: [this.#text('contents', {})] };
    const contents = choice.contentsBand(context, this.#mount(heading).roomIn(height));
    if (contents) sheets.push({ heading, band: contents });
    return sheets.map(({ heading: own, band }, index) =>
      this.#mount(own, index + 1, sheets.length).around(band, height),
    );
  }
}
