import { cached, type Picture } from '@hierarchy-elements/core';
import type { Scheduler } from '../host/scheduler.js';

/** A picture is kept at no more than this many px on its shorter side. */
const KEPT_SIDE = 128;
const MOST_KEPT = 1000;
/** An export waits this long for a picture. */
const PATIENCE_MS = 15_000;

function shrunk(image: HTMLImageElement): HTMLCanvasElement | undefined {
  // An SVG file need not have a size of its own.
  const width = image.naturalWidth || KEPT_SIDE;
  const height = image.naturalHeight || KEPT_SIDE;
  const scale = Math.min(KEPT_SIDE / Math.min(width, height), (4 * KEPT_SIDE) / Math.max(width, height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(width * scale);
  canvas.height = Math.ceil(height * scale);
  const context = canvas.getContext('2d')!;
  context.imageSmoothingQuality = 'high';
  context.drawImage(image, 0, 0, canvas.width, canvas.height);
  // This throws for an image from another origin, which would spoil any canvas that it was drawn on.
  const { data } = context.getImageData(0, 0, canvas.width, canvas.height);
  // WebKit draws a broken image as nothing, where others throw.
  return data.some(Boolean) ? canvas : undefined;
}

/** An image that loads when it is first drawn. It is asked for with CORS, so that a canvas with it can be exported. */
export class LazyPicture implements Picture {
  bitmap?: HTMLCanvasElement;
  readonly #url: string;
  readonly #onLoad: () => void;
  #loading?: Promise<void>;
  #hasFailed = false;

  constructor(url: string, onLoad: () => void) {
    this.#url = url;
    this.#onLoad = onLoad;
  }

  get isLoaded(): boolean {
    return !!this.bitmap;
  }

  get href(): string | undefined {
    if (this.bitmap) return this.bitmap.toDataURL();
    return this.#hasFailed || !URL.canParse(this.#url, document.baseURI)
      ? undefined
      : new URL(this.#url, document.baseURI).href;
  }

  /** Resolves when it has loaded, failed, or taken too long. */
  load(): Promise<void> {
    this.#loading ??= new Promise((resolve) => {
      const image = Object.assign(new Image(), { crossOrigin: 'anonymous', src: this.#url });
      const timer = setTimeout(resolve, PATIENCE_MS);
      const end = (): void => {
        this.#hasFailed = !this.adopt(image);
        clearTimeout(timer);
        resolve();
        if (this.bitmap) this.#onLoad();
      };
      image.addEventListener('load', end);
      image.addEventListener('error', end);
    });
    return this.#loading;
  }

  /** Takes the pixels of an image that has loaded. Returns false if they cannot be had. */
  adopt(image: HTMLImageElement): boolean {
    try {
      if (image.complete) this.bitmap ??= shrunk(image);
    } catch {
      // It is broken, or of another origin.
    }
    return this.isLoaded;
  }
}

/** The pictures of one element, by URL. */
export class Pictures {
  readonly #all = new Map<string, LazyPicture>();
  readonly #scheduler: Scheduler;

  constructor(scheduler: Scheduler) {
    this.#scheduler = scheduler;
  }

  at(url: string): LazyPicture {
    return cached(this.#all, url, () => new LazyPicture(url, () => this.#scheduler.repaint()));
  }

  /** Between layouts, forgets the oldest of too many. The browser's cache brings them back if they are needed. */
  trim(): void {
    for (const url of [...this.#all.keys()].slice(0, -MOST_KEPT)) this.#all.delete(url);
  }
}
