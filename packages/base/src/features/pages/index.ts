import { breathe } from '@hierarchy-elements/core';
import { drawFigure, type Figure } from '@hierarchy-elements/core/features/export/figure';
import { svgToText, type SvgElement } from '@hierarchy-elements/core/features/export/svg-element';
import { paperOf, sheetToSvg, type Paper } from '@hierarchy-elements/core/features/pages/paper';
import { survey } from '@hierarchy-elements/core/features/pages/survey';
import { PAGE_WORDS } from '@hierarchy-elements/core/features/pages/words';
import { addWords, type Chart, Controller, windowOf, type CanvasPicture } from '../../index.js';
import type { PageOptions } from '../export/options.js';
import { checkScope, contextOnScreen } from '../export/copy.js';
import { nameOfPicture } from '../export/pictures.js';
import { LOADING_WORDS } from '../lazy-loading/words.js';
import { printSheets } from './printer.js';
import { SheetMaker } from './sheet-maker.js';

addWords({ ...LOADING_WORDS, ...PAGE_WORDS });

/** The sheets are begun again so often when the data changes under them. */
const MOST_TRIES = 3;

/** `toPages()` and `print()`. */
export default class Pages extends Controller {
  /** One set of sheets is made at a time, since they share the page's labels. */
  #queue: Promise<unknown> = Promise.resolve();
  #making?: AbortController;

  constructor(chart: Chart) {
    super(chart);
    chart.model.onChange.add(() => this.#making?.abort());
  }

  async svgs(options?: PageOptions): Promise<string[]> {
    const sheets = await this.#sheets(paperOf(options ?? {}), options ?? {});
    return inSlices(sheets, svgToText);
  }

  async print(options?: PageOptions): Promise<void> {
    const paper = paperOf(options ?? {});
    await printSheets(windowOf(this.chart.host), await this.#sheets(paper, options ?? {}), paper);
  }

  async #sheets(paper: Paper, options: PageOptions): Promise<SvgElement[]> {
    checkScope(options.scope ?? 'all');
    const made = this.#queue.then(() => this.#figures(paper, options));
    this.#queue = made.catch(() => undefined);
    const figures = await made;
    const pictures = await inSlices(figures, (figure) => [
      ...survey((surface) => drawFigure(surface, figure)).pictures,
    ]);
    await Promise.all((pictures.flat() as CanvasPicture[]).map((picture) => picture.bitmap ?? picture.load()));
    const name = nameOfPicture(this.chart, options);
    return inSlices(figures, (figure) => sheetToSvg(figure, paper, name));
  }

  async #figures(paper: Paper, options: PageOptions): Promise<Figure[]> {
    const { chart } = this;
    for (let tries = 1; ; tries++) {
      await chart.scheduler.settled;
      const onScreen = contextOnScreen(chart);
      this.#making = new AbortController();
      const { signal } = this.#making;
      const maker = new SheetMaker(chart, onScreen, paper, options, signal);
      try {
        return options.scope === 'view' ? [maker.view()] : await maker.all();
      } catch (error) {
        if (!signal.aborted) throw error;
        if (tries === MOST_TRIES)
          throw new Error('The data kept changing while its sheets were made.', { cause: error });
      } finally {
        await chart.labels?.invite([]);
      }
    }
  }
}

/** Maps a list, and lets the page handle input between its items. */
async function inSlices<Item, Result>(items: Item[], make: (item: Item) => Result): Promise<Result[]> {
  const results: Result[] = [];
  for (const item of items) {
    results.push(make(item));
    await breathe();
  }
  return results;
}
