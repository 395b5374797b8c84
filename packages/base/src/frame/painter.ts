import { drawScene, type Scene } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Controller } from '../host/controller.js';
import type { Draw } from '../host/extension.js';
import { shadowPart, whenRendered } from '../host/host.js';
import { whileConnected } from '../host/window.js';

/** Paints the picture on one canvas, and hover and focus on another above it, so that these never repaint the first. */
export class Painter extends Controller {
  constructor(chart: Chart) {
    super(chart);
    const { host, scheduler, platform } = chart;
    whileConnected(host, (page, signal) => platform.watchPixelRatio(page, signal, () => scheduler.redraw(false)));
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
    shadowPart(this.chart.host, 'picture')?.classList.toggle('dimmed', dimsPicture);
  }

  #paint(className: string, draw: Draw | undefined): void {
    const { host, platform, viewport } = this.chart;
    const canvas = shadowPart<HTMLCanvasElement>(host, className);
    if (canvas) platform.paint(canvas, viewport.size, viewport.scale, draw);
  }
}
