import { project, type Box, type Point, type Size } from '@hierarchy-elements/core';
import { shadowPart, whenRendered, type Host } from '../host/host.js';
import type { Scheduler } from '../host/scheduler.js';
import { isSimulated, windowOf } from '../host/window.js';
import type { Camera } from '../state/camera.js';
import { boxInWindow } from '../style/css-zoom.js';

const NO_SIZE: Size = { width: 0, height: 0 };
const SIMULATED_SIZE: Size = { width: 800, height: 480 };

/** The box that the picture is drawn in, and the way between its px and those of the window. */
export class Viewport {
  /** As of the last layout. Nothing while the element is not displayed. */
  size = NO_SIZE;
  /** The room for the path above it. */
  breadcrumbWidth = 0;
  readonly #host: Host;
  readonly #camera: Camera;
  /** The last size that was not nothing. */
  #lastRoom?: Size;
  /** The picture has a least height, so it does not follow every change of this. */
  #shellHeight?: number;
  #observer?: ResizeObserver;

  constructor(host: Host, scheduler: Scheduler, camera: Camera) {
    this.#host = host;
    this.#camera = camera;
    const observe = (): void => {
      this.#observer?.disconnect();
      if (!this.#element || !host.isConnected || isSimulated(host)) return;
      this.#observer = new (windowOf(host).ResizeObserver)(() => scheduler.checkPage());
      for (const name of ['shell', 'view', 'sample']) this.#observer.observe(shadowPart(host, name)!);
    };
    whenRendered(host, 'view', observe);
    host.addController({ hostConnected: observe, hostDisconnected: () => this.#observer?.disconnect() });
  }

  get #element(): HTMLElement | null {
    return shadowPart(this.#host, 'view');
  }

  get #shell(): HTMLElement | null {
    return shadowPart(this.#host, 'shell');
  }

  #measure(): Size {
    const view = this.#host.isConnected ? this.#element : null;
    if (view && isSimulated(view)) return SIMULATED_SIZE;
    if (!view?.offsetWidth || !view.offsetHeight) return NO_SIZE;
    const { width, height } = getComputedStyle(view);
    return { width: parseFloat(width), height: parseFloat(height) };
  }

  get hasResized(): boolean {
    const { width, height } = this.#measure();
    return width !== this.size.width || height !== this.size.height || this.#shell?.offsetHeight !== this.#shellHeight;
  }

  /** In a box that is too low for all, the legend, the bar and last the caption give way to the picture. */
  #makeRoom(): void {
    const shell = this.#shell!;
    const parts = ['legend', 'bar', 'reading'].flatMap((name) => shadowPart(this.#host, name) ?? []);
    for (const part of parts) part.hidden = false;
    for (const part of parts) part.hidden = shell.scrollHeight > shell.clientHeight;
    this.#shellHeight = shell.offsetHeight;
  }

  /** Takes the present size. The camera stays on the same part of the picture. */
  update(): void {
    this.#makeRoom();
    this.size = this.#measure();
    this.breadcrumbWidth = shadowPart(this.#host, 'breadcrumb')?.clientWidth ?? 0;
    if (!this.size.width) return;
    if (this.#lastRoom) this.#camera.resize(this.#lastRoom, this.size);
    this.#lastRoom = this.size;
  }

  /** Where the picture starts in the element, whatever transforms apply to both. */
  get offset(): Point {
    const { offsetLeft = 0, offsetTop = 0 } = this.#element ?? {};
    return { x: offsetLeft + this.#host.clientLeft, y: offsetTop + this.#host.clientTop };
  }

  /** Where the picture is in the window, whatever scale or zoom the page applies. */
  get inWindow(): Box {
    return isSimulated(this.#host) ? { x: 0, y: 0, ...this.size } : boxInWindow(this.#element!);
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
