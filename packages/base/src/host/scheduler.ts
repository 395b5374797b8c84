import type { Task } from '@hierarchy-elements/core';
import type { Host } from './host.js';
import { SharedFrame } from './shared-frame.js';

/** Options that change nothing in the picture. */
const UNSEEN = new Set([
  'duration',
  'requestTimeout',
  'gestures',
  'syncGroup',
  'withoutTooltip',
  'renderTooltip',
  'renderEdgeTooltip',
]);

/** How the next scene is reached: as the running transition has it, by a new one, or at once. */
export type Pace = 'keep' | 'animate' | 'instant';

/** Collects what is stale, and requests the one frame that renews it. */
export class Scheduler {
  /** The work of a frame. The frame loop sets it. */
  frame!: () => Task;
  /** Whoever renews a step clears its flag. */
  readonly stale = { plan: true, scene: true, picture: false, overlay: false, page: false };
  pace: Pace = 'keep';
  /** The next picture ends a long read, during which the page was kept responsive. It may take several frames to make. */
  mayTakeSteps = false;
  readonly #host: Host;
  readonly #next: SharedFrame;
  #settled?: { promise: Promise<void>; resolve(after?: Promise<void>): void };
  #finishing?: Promise<void>;

  constructor(host: Host) {
    this.#host = host;
    this.#next = new SharedFrame(host, () => this.frame());
    host.onOptionChange.add((name) => {
      if (UNSEEN.has(name)) this.repaintOverlay();
      else this.relayout(name !== 'query');
    });
    host.addController({
      hostConnected: () => {
        // A frame may have been requested from another window.
        this.cancelFrame();
        this.relayout(false);
      },
      hostDisconnected: () => {
        this.relayout(false);
        // One last frame lets go of the picture.
        this.#next.request();
      },
    });
  }

  /** The element is far outside the window, and waits for those that are in it. */
  get isPutOff(): boolean {
    return this.#next.isPutOff;
  }

  /** Requests a frame. */
  wake(): void {
    if (this.#host.isConnected || this.#settled) this.#next.request();
  }

  /** Withdraws the request, since the frame is being drawn ahead of its time. */
  cancelFrame(): void {
    this.#next.cancel();
  }

  /** The model, the state or an option has changed. */
  relayout(animate = true): void {
    this.stale.plan = true;
    this.redraw(animate);
  }

  /** The camera has moved. */
  redraw(animate: boolean): void {
    this.stale.scene = true;
    if (animate && this.pace === 'keep') this.pace = 'animate';
    this.wake();
  }

  /** The scene is the same, but would now look different. */
  repaint(): void {
    this.stale.picture = true;
    this.repaintOverlay();
  }

  repaintOverlay(): void {
    this.stale.overlay = true;
    this.wake();
  }

  /** The page's CSS or the size may have changed. */
  checkPage(): void {
    this.stale.page = true;
    this.wake();
  }

  /** What has changed since the last frame is shown without a transition. */
  skipTransition(): void {
    this.pace = 'instant';
    this.redraw(false);
  }

  /** Forgets all that is stale, so that a frame which has failed is not tried again and again. */
  giveUp(): void {
    Object.assign(this.stale, { plan: false, scene: false, picture: false, overlay: false, page: false });
    this.pace = 'keep';
  }

  get settled(): Promise<void> {
    if (!this.#settled) {
      let resolve!: (after?: Promise<void>) => void;
      const promise = new Promise<void>((done) => (resolve = done));
      this.#settled = { promise, resolve };
    }
    this.checkPage();
    return this.#settled.promise;
  }

  /** Makes `settled` wait for work that a frame has left unfinished. */
  waitFor(work: Promise<void>): void {
    this.#finishing = work;
  }

  settle(): void {
    this.#settled?.resolve(this.#finishing);
    this.#settled = undefined;
  }
}
