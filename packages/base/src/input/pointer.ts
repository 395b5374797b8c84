import { hitTest, NO_NODE, type Mark, type Point } from '@hierarchy-elements/core';
import type { Model } from '../data/model.js';
import type { Animator } from '../frame/animator.js';
import type { Viewport } from '../frame/viewport.js';
import { shadowPart, whenRendered, type Host } from '../host/host.js';
import type { Scheduler } from '../host/scheduler.js';
import type { Hover } from '../state/hover.js';

const CONTROLS =
  'a[href],button,input,select,textarea,label,summary,audio,video,[contenteditable],[tabindex],[role=button],[draggable=true]';

/** Whether an event comes from something interactive inside an HTML label. */
export function isOnControl(event: Event): boolean {
  const path = event.composedPath();
  const card = path.findIndex(
    (target) =>
      target instanceof Element && target.classList.contains('card') && target.firstChild instanceof HTMLSlotElement,
  );
  return path.slice(0, Math.max(0, card)).some((target) => target instanceof Element && target.matches(CONTROLS));
}

export const clientOf = (event: MouseEvent): Point => ({ x: event.clientX, y: event.clientY });

interface Dependencies {
  host: Host;
  scheduler: Scheduler;
  model: Model;
  hover: Hover;
  viewport: Viewport;
  animator: Animator;
  /** Whether a click on the mark would do anything. */
  responds(mark: Mark): boolean;
}

/** Finds what is under the pointer, and hovers it. */
export class Pointer {
  /** The pointer is panning or dragging, and hovers nothing. */
  isBusy = false;
  readonly #deps: Dependencies;

  constructor(deps: Dependencies) {
    this.#deps = deps;
    whenRendered(deps.host, 'view', (view) => {
      view.addEventListener('pointermove', (event) => this.#move(event));
      view.addEventListener('pointerleave', (event) => {
        // A finger leaves when it lifts, which is when its tooltip can be read.
        if (event.pointerType !== 'touch') this.leave();
      });
    });
  }

  /** The mark at a point of the window, unless its node is on its way out of the data. */
  markAt(client: Point): Mark | undefined {
    const { model, viewport, animator } = this.#deps;
    const mark = animator.shown && hitTest(animator.shown, viewport.toView(client));
    return mark?.tree === model.tree && mark.tree.has(mark.node) ? mark : undefined;
  }

  hoverAt(client: Point): void {
    const { host, hover, animator, responds } = this.#deps;
    const mark = this.markAt(client);
    hover.client = client;
    hover.setMark(mark, animator.shown);
    shadowPart(host, 'view')!.classList.toggle('over-mark', !!mark && responds(mark));
  }

  /** The picture has changed under a pointer that stood still. */
  hoverAgain(): void {
    const { hover, animator } = this.#deps;
    if (hover.client && hover.by === 'pointer' && !animator.isMoving) this.hoverAt(hover.client);
  }

  leave(): void {
    const { hover } = this.#deps;
    hover.client = undefined;
    hover.setMark(undefined);
  }

  #move(event: PointerEvent): void {
    const { scheduler, hover } = this.#deps;
    if (event.pointerType === 'touch' || this.isBusy) return;
    hover.isTouch = false;
    this.hoverAt(clientOf(event));
    // The tooltip follows in the next frame.
    if (hover.node !== NO_NODE) scheduler.wake();
  }
}
