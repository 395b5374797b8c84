import type { CanvasPicture } from '../../index.js';

/** A picture is kept at no more than this many px on its shorter side. */
const KEPT_SIDE = 128;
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

/** An image that loads when it is first drawn. It is requested with CORS, so that a canvas with it can be exported. */
export class LazyPicture implements CanvasPicture {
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
