import { drawScene, type Scene, type Surface } from '@hierarchy-elements/core';
import { shadowPart, whenRendered, type Host } from '../host/host.js';
import type { Scheduler } from '../host/scheduler.js';
import { isSimulated, whileConnected, windowOf } from '../host/window.js';
import { cssZoomOf } from '../style/css-zoom.js';
import type { PageStyle } from '../style/page-style.js';
import { CanvasSurface } from './canvas-surface.js';
import type { Viewport } from './viewport.js';

/** Larger canvases fail in Safari. */
const MAX_PIXELS = 2 ** 24;

type Draw = (surface: Surface) => void;

/** Paints the picture on one canvas, and hover and focus on another above it, so that these never repaint the first. */
export class Painter {
  readonly #host: Host;
  readonly #viewport: Viewport;
  readonly #style: PageStyle;

  constructor(host: Host, scheduler: Scheduler, viewport: Viewport, style: PageStyle) {
    this.#host = host;
    this.#viewport = viewport;
    this.#style = style;
    // Zooming the page or moving to another screen changes the pixel ratio.
    const watchRatio = (page: Window, signal: AbortSignal): void => {
      const changed = (): void => {
        watchRatio(page, signal);
        scheduler.redraw(false);
      };
      const query = page.matchMedia(`(resolution: ${page.devicePixelRatio}dppx)`);
      query.addEventListener('change', changed, { signal, once: true });
    };
    whileConnected(host, (page, signal) => void (isSimulated(host) || watchRatio(page, signal)));
    // The browser takes the pixels of a canvas away when it is short of memory.
    whenRendered(host, 'view', (view) =>
      view.addEventListener('contextrestored', () => scheduler.repaint(), { capture: true }),
    );
  }

  paintPicture(scene: Scene | undefined, moving: boolean): void {
    this.#paint('picture', scene && ((surface) => drawScene(surface, scene, moving)));
  }

  /** Without anything to draw, the overlay is hidden. */
  paintOverlay(draw: Draw | undefined, dimsPicture: boolean): void {
    this.#paint('overlay', draw);
    shadowPart(this.#host, 'picture')?.classList.toggle('dimmed', dimsPicture);
  }

  #paint(className: string, draw: Draw | undefined): void {
    const host = this.#host;
    const { size } = this.#viewport;
    const canvas = shadowPart<HTMLCanvasElement>(host, className);
    if (!canvas || isSimulated(host)) return;
    canvas.hidden = !draw;
    // A canvas that nobody sees gives its memory back.
    if (!size.width || !host.isConnected) Object.assign(canvas, { width: 0, height: 0 });
    if (!draw) return;
    const largestRatio = Math.max(1, Math.sqrt(MAX_PIXELS / (size.width * size.height)));
    const ratio = Math.min(windowOf(host).devicePixelRatio * cssZoomOf(host), largestRatio);
    CanvasSurface.paint(canvas, size, ratio, this.#style.isRtl, draw);
  }
}
