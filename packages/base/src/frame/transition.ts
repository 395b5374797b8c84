import type { Scene, Tween } from '@hierarchy-elements/core';

const FRAME_MS = 16;

/** A tween in time. Its clock starts with its first frame, so that slow preparations skip none of the way. */
export class Transition {
  readonly #from: Scene;
  readonly #duration: number;
  readonly #isHurried: boolean;
  #to: Scene;
  #tween?: Tween;
  #start?: number;

  constructor(from: Scene, to: Scene, duration: number, interrupted?: Transition) {
    this.#from = from;
    this.#to = to;
    this.#duration = duration;
    this.#isHurried = !!interrupted && (interrupted.hasStarted || interrupted.#isHurried);
  }

  get hasStarted(): boolean {
    return this.#start !== undefined;
  }

  /** Makes the tween, unless it is there already. */
  prepare(): Tween {
    this.#tween ??= this.#to.renderer.interpolate(this.#from, this.#to, this.#isHurried);
    return this.#tween;
  }

  /** Changes where it leads, and keeps its time. */
  redirect(to: Scene): void {
    this.#to = to;
    this.#tween = undefined;
  }

  /** The scene for this moment; undefined once the time is up. */
  frame(): Scene | undefined {
    const tween = this.prepare();
    this.#start ??= performance.now() - FRAME_MS;
    const time = (performance.now() - this.#start) / this.#duration;
    return time < 1 ? tween(time) : undefined;
  }
}
