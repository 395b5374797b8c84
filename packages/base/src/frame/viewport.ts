import { project, type Box, type Point, type Size } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Controller } from '../host/controller.js';
import { shadowPart, whenRendered } from '../host/host.js';
import { windowOf } from '../host/window.js';
import { NO_SIZE } from './platform.js';

/** The box that the picture is drawn in, and the way between its px and those of the window. */
export class Viewport extends Controller {
  /** As of the last layout. Nothing while the element is not displayed. */
  size = NO_SIZE;
  /** The room for the path above it. */
  breadcrumbWidth = 0;
  /** The last size that was not nothing. */
  #lastRoom?: Size;
  /** The picture has a least height, so it does not follow every change of this. */
  #shellHeight?: number;
  #observer?: ResizeObserver;

  constructor(chart: Chart) {
    super(chart);
    const { host, scheduler } = chart;
    const observe = (): void => {
      this.#observer?.disconnect();
      if (!this.#element || !host.isConnected) return;
      this.#observer = chart.platform.resizeObserver(windowOf(host), () => scheduler.checkPage());
      for (const name of ['shell', 'view', 'sample']) this.#observer?.observe(shadowPart(host, name)!);
    };
    whenRendered(host, 'view', observe);
    host.addController({ hostConnected: observe, hostDisconnected: () => this.#observer?.disconnect() });
  }

  get #element(): HTMLElement | null {
    return shadowPart(this.chart.host, 'view');
  }

  get #shell(): HTMLElement | null {
    return shadowPart(this.chart.host, 'shell');
  }

  #measure(): Size {
    const view = this.chart.host.isConnected ? this.#element : null;
    return view ? this.chart.platform.sizeOfView(view) : NO_SIZE;
  }

  get hasResized(): boolean {
    const { width, height } = this.#measure();
    return width !== this.size.width || height !== this.size.height || this.#shell?.offsetHeight !== this.#shellHeight;
  }

  /** In a box that is too low for all, the legend, the bar and last the caption give way to the picture. */
  #makeRoom(): void {
    const shell = this.#shell!;
    const parts = ['legend', 'bar', 'reading'].flatMap((name) => shadowPart(this.chart.host, name) ?? []);
    for (const part of parts) part.hidden = false;
    for (const part of parts) part.hidden = shell.scrollHeight > shell.clientHeight;
    this.#shellHeight = shell.offsetHeight;
  }

  /** Takes the present size. The camera stays on the same part of the picture. */
  update(): void {
    this.#makeRoom();
    this.size = this.#measure();
    this.breadcrumbWidth = shadowPart(this.chart.host, 'breadcrumb')?.clientWidth ?? 0;
    if (!this.size.width) return;
    if (this.#lastRoom) this.chart.camera.resize(this.#lastRoom, this.size);
    this.#lastRoom = this.size;
  }

  /** Where the picture starts in the element, whatever transforms apply to both. */
  get offset(): Point {
    const { offsetLeft = 0, offsetTop = 0 } = this.#element ?? {};
    return { x: offsetLeft + this.chart.host.clientLeft, y: offsetTop + this.chart.host.clientTop };
  }

  /** Where the picture is in the window, whatever scale or zoom the page applies. */
  get inWindow(): Box {
    return this.chart.platform.boxInWindow(this.#element!);
  }

  /** A point of the window in px of the view. */
  toView(client: Point): Point {
    const { x, y, width, height } = this.inWindow;
    return { x: ((client.x - x) * this.size.width) / width, y: ((client.y - y) * this.size.height) / height };
  }

  toWindow(box: Box): Box {
    const { x, y, width } = this.inWindow;
    return project(box, { x, y, k: width / this.size.width });
  }
}
