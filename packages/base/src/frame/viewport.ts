import { boundsOfPoints, cornersOf, type Box, type Point, type Size } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Controller } from '../host/controller.js';
import { shadowPart, whenRendered } from '../host/host.js';
import { windowOf } from '../host/window.js';
import { cssZoomOf } from '../style/css-zoom.js';
import { NO_SIZE } from './platform.js';

/** The box that the picture is drawn in, and the way between its px and those of the window. */
export class Viewport extends Controller {
  /** As of the last layout. Nothing while the element is not displayed. */
  size = NO_SIZE;
  /** What the page's zoom and transforms magnified the picture by at the last layout. */
  scale = 1;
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
    const isSame = width === this.size.width && height === this.size.height && this.#measureScale() === this.scale;
    return !isSame || this.#shell?.offsetHeight !== this.#shellHeight;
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
    this.scale = this.#measureScale();
    if (!this.size.width) return;
    if (this.#lastRoom) this.chart.camera.resize(this.#lastRoom, this.size);
    this.#lastRoom = this.size;
  }

  /** Where the picture starts in the element, whatever transforms apply to both. */
  get offset(): Point {
    const { offsetLeft = 0, offsetTop = 0 } = this.#element ?? {};
    return { x: offsetLeft + this.chart.host.clientLeft, y: offsetTop + this.chart.host.clientTop };
  }

  /** A transform that shrinks it may be an animation that is about to end, so that does not count. */
  #measureScale(): number {
    if (!this.size.width || !this.#element) return 1;
    const { a, b } = this.#toWindow;
    return Math.max(+Math.hypot(a, b).toFixed(2), Math.min(1, cssZoomOf(this.#element)));
  }

  /** The matrix that takes px of the view to the window, whatever transforms and zoom the page applies. */
  get #toWindow(): Record<'a' | 'b' | 'c' | 'd', number> & Point {
    const { width, height } = this.size;
    const [{ x, y }, right, below] = this.chart.platform.cornersOf(this.#element!);
    return {
      a: (right.x - x) / width,
      b: (right.y - y) / width,
      c: (below.x - x) / height,
      d: (below.y - y) / height,
      x,
      y,
    };
  }

  /** A point of the window in px of the view. */
  toView(client: Point): Point {
    const { a, b, c, d, x, y } = this.#toWindow;
    const [dx, dy, area] = [client.x - x, client.y - y, a * d - b * c];
    return { x: (d * dx - c * dy) / area, y: (a * dy - b * dx) / area };
  }

  toWindow(box: Box): Box {
    const { a, b, c, d, ...origin } = this.#toWindow;
    return boundsOfPoints(
      cornersOf(box).map(({ x, y }) => ({ x: origin.x + a * x + c * y, y: origin.y + b * x + d * y })),
    );
  }
}
