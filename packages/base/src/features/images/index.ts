import { cached, type ChartContext } from '@hierarchy-elements/core';
import { Controller, type Extension } from '../../index.js';
import { LazyPicture } from './lazy-picture.js';

const MOST_KEPT = 1000;

/** The pictures of one element, by URL. */
export default class Images extends Controller implements Extension {
  readonly #all = new Map<string, LazyPicture>();

  at(url: string): LazyPicture {
    return cached(this.#all, url, () => new LazyPicture(url, () => this.chart.scheduler.repaint()));
  }

  addToContext(): Partial<ChartContext> {
    // The oldest of too many are forgotten. The browser's cache brings them back if they are needed.
    for (const url of [...this.#all.keys()].slice(0, -MOST_KEPT)) this.#all.delete(url);
    return { pictureAt: (url) => this.at(url) };
  }
}
