import { breathe, type Task } from '@hierarchy-elements/core';
import { Clock } from './clock.js';
import { windowOf } from './window.js';

/** An element is far off if it lies more than this many windows outside the window. */
const FAR = 0.5;
/** Far-off elements keep the page busy for about so long at a time. */
const SLICE_MS = 12;

/** How many windows lie between an element and the window. It is 0 for one that is not displayed. */
function distanceOf(element: Element): number {
  const { innerWidth, innerHeight } = windowOf(element);
  const { top, right, bottom, left } = element.getBoundingClientRect();
  return Math.max(0, top / innerHeight - 1, -bottom / innerHeight, left / innerWidth - 1, -right / innerWidth) || 0;
}

/** Takes the first step of every task, then the second, and so on. One that fails does not stop the others. */
function runInStep(tasks: Task[]): void {
  const goesOn = (task: Task): boolean => {
    try {
      return !task.next().done;
    } catch (error) {
      queueMicrotask(() => {
        throw error;
      });
      return false;
    }
  };
  while (tasks.length) tasks = tasks.filter(goesOn);
}

/**
 * An element's part in the next frame of its page. The elements work in step, so that all of them read the layout
 * before any writes to it, and the browser lays the page out no more often for many than for one. Those that are far
 * off follow after the frame, nearest first, and keep their places in that queue however often the others change.
 */
export class SharedFrame {
  static readonly #due = new Set<SharedFrame>();
  static readonly #farOff = new Set<SharedFrame>();
  static #isCatchingUp = false;
  readonly #element: Element;
  readonly #work: () => Task;
  readonly #clock: Clock;

  /** The work yields wherever it turns from writing to the page to reading it, or back. */
  constructor(element: Element, work: () => Task) {
    this.#element = element;
    this.#work = work;
    this.#clock = new Clock(element, () => SharedFrame.#run(element.ownerDocument));
  }

  /** It is far off, and a frame has passed it by. That holds until its turn is over. */
  get isPutOff(): boolean {
    return SharedFrame.#farOff.has(this);
  }

  request(): void {
    SharedFrame.#due.add(this);
    this.#clock.request();
  }

  cancel(): void {
    SharedFrame.#due.delete(this);
    this.#clock.stop();
  }

  static #run(document: Document): void {
    const due = [...this.#due].filter((each) => each.#element.ownerDocument === document);
    // One that is alone holds up no other.
    const distances = new Map(due.map((each) => [each, due.length > 1 ? distanceOf(each.#element) : 0]));
    for (const [each, distance] of [...distances].sort((a, b) => a[1] - b[1])) {
      each.cancel();
      if (distance > FAR) this.#farOff.add(each);
      else this.#farOff.delete(each);
    }
    runInStep(due.filter((each) => !each.isPutOff).map((each) => each.#work()));
    if (!this.#isCatchingUp) void this.#catchUp();
  }

  static async #catchUp(): Promise<void> {
    this.#isCatchingUp = true;
    while (this.#farOff.size) {
      await breathe();
      const scrolledTo = [...this.#farOff].filter((each) => distanceOf(each.#element) <= FAR);
      const deadline = performance.now() + SLICE_MS;
      for (const each of new Set([...scrolledTo, ...this.#farOff])) {
        runInStep([each.#work()]);
        this.#farOff.delete(each);
        if (performance.now() > deadline) break;
      }
    }
    this.#isCatchingUp = false;
  }
}
