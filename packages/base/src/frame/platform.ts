import { cornersOf, estimateWidth, type Point, type Size } from '@hierarchy-elements/core';
import type { Draw } from '../host/extension.js';
import { windowOf, type PageWindow } from '../host/window.js';
import { boxInWindow } from '../style/css-zoom.js';
import { Probes } from '../style/probes.js';
import { TextMeter, type Meter } from '../style/text-meter.js';
import { CanvasSurface } from './canvas-surface.js';

/** Larger canvases fail in Safari. */
const MAX_PIXELS = 2 ** 24;
export const NO_SIZE: Size = { width: 0, height: 0 };

/** What an element takes from the browser to measure and to paint. */
export interface Platform {
  /** Whether a user can see it. Without that there are no transitions or popovers, and no code is fetched ahead. */
  readonly isLive: boolean;
  meterOf(document: Document): Meter;
  /** Undefined if no style is computed. */
  probesIn(host: HTMLElement, container: HTMLElement): Probes | undefined;
  /** The size of the viewport's element. It is nothing while that is not displayed. */
  sizeOfView(view: HTMLElement): Size;
  /** Undefined if labels cannot be measured. */
  sizeOfLabel(label: HTMLElement): Size | undefined;
  /** Where the top left, the top right and the bottom left of the viewport are in the window. */
  cornersOf(view: HTMLElement): Point[];
  resizeObserver(page: PageWindow, callback: () => void): ResizeObserver | undefined;
  /** Calls back whenever the pixel ratio changes, as when the page is zoomed or moved to another screen. */
  watchPixelRatio(page: PageWindow, signal: AbortSignal, callback: () => void): void;
  /** `scale` is what the page magnifies it by. Without anything to draw, the canvas is hidden. */
  paint(canvas: HTMLCanvasElement, size: Size, scale: number, draw: Draw | undefined): void;
}

const BROWSER: Platform = {
  isLive: true,
  meterOf: (document) => TextMeter.of(document),
  probesIn: (host, container) => new Probes(host, container),
  sizeOfView(view) {
    if (!view.offsetWidth || !view.offsetHeight) return NO_SIZE;
    const { width, height } = getComputedStyle(view);
    return { width: parseFloat(width), height: parseFloat(height) };
  },
  sizeOfLabel: (label) => ({ width: label.offsetWidth, height: label.offsetHeight }),
  cornersOf: (view) => Array.from(view.querySelectorAll('.cards, .corner'), boxInWindow),
  resizeObserver: (page, callback) => new page.ResizeObserver(callback),
  watchPixelRatio(page, signal, callback) {
    const changed = (): void => {
      this.watchPixelRatio(page, signal, callback);
      callback();
    };
    page
      .matchMedia(`(resolution: ${page.devicePixelRatio}dppx)`)
      .addEventListener('change', changed, { signal, once: true });
  },
  paint(canvas, size, scale, draw) {
    canvas.hidden = !draw;
    // A canvas that nobody sees gives its memory back.
    if (!size.width || !canvas.isConnected) Object.assign(canvas, NO_SIZE);
    if (!draw) return;
    const largestRatio = Math.max(1, Math.sqrt(MAX_PIXELS / (size.width * size.height)));
    const ratio = Math.min(windowOf(canvas).devicePixelRatio * scale, largestRatio);
    CanvasSurface.paint(canvas, size, ratio, draw);
  },
};

const SIMULATED_SIZE: Size = { width: 800, height: 480 };
const ESTIMATES: Meter = { measure: estimateWidth, watch: () => undefined, checkSample: () => undefined };

const SIMULATED: Platform = {
  isLive: false,
  meterOf: () => ESTIMATES,
  probesIn: () => undefined,
  sizeOfView: () => SIMULATED_SIZE,
  sizeOfLabel: () => undefined,
  cornersOf: () => cornersOf({ x: 0, y: 0, ...SIMULATED_SIZE }).toSpliced(2, 1),
  resizeObserver: () => undefined,
  watchPixelRatio: () => undefined,
  paint: () => undefined,
};

/** The DOM of a unit test, such as jsdom or happy-dom, has no layout, style or canvas. Tests stub much, but not `CSSTransition`. */
export const choosePlatform = (): Platform => ('CSSTransition' in globalThis ? BROWSER : SIMULATED);
