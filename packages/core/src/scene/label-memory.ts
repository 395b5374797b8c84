/** In a gesture, a mark that had no room for its label is tried again when its area has grown by this factor. */
const GROWTH_TO_RETRY = 1.3;

/**
 * Carries labels through a gesture. Each stays as it was set while it fits, or it would jitter, and a frame sets only a
 * few new ones, since measuring and first drawing text is what makes frames late. A scene at rest sets them all anew.
 */
export class LabelMemory<Text> {
  readonly #triesPerFrame: number;
  /** By mark: its label in this scene, and in the one before if this is part of a gesture. */
  #labels = new Map<number, Text>();
  #kept?: Map<number, Text>;
  /** By mark: the px² in which its text did not fit. */
  readonly #tooSmall = new Map<number, number>();
  /** Areas of the marks whose labels were deferred in this scene. The largest are labelled first in the next. */
  #waiting: number[] = [];
  #leastArea = 0;
  #triesLeft = 0;
  #isFirstScene = true;

  constructor(triesPerFrame: number) {
    this.#triesPerFrame = triesPerFrame;
  }

  beginScene(isGesture: boolean): void {
    // A plan that is made in the middle of a gesture has no labels to carry on with.
    this.#kept = isGesture && !this.#isFirstScene ? this.#labels : undefined;
    this.#isFirstScene = false;
    this.#labels = new Map();
    this.#triesLeft = this.#triesPerFrame;
    this.#leastArea = this.#waiting.sort((a, b) => b - a)[this.#triesPerFrame - 1] ?? 0;
    this.#waiting = [];
    if (!isGesture) this.#tooSmall.clear();
  }

  /** The label of a mark: the one that it had if that still `fits`, or else what `set` gives. */
  labelOf(key: number, area: number, fits: (kept: Text) => boolean, set: () => Text | undefined): Text | undefined {
    const kept = this.#kept && (this.#labels.get(key) ?? this.#kept.get(key));
    if (this.#kept && !kept && !this.#takeTurn(key, area)) return undefined;
    const label = kept && fits(kept) ? kept : set();
    if (label) this.#labels.set(key, label);
    else this.#tooSmall.set(key, area);
    return label;
  }

  #takeTurn(key: number, area: number): boolean {
    if (area < (this.#tooSmall.get(key) ?? 0) * GROWTH_TO_RETRY) return false;
    if (area >= this.#leastArea && this.#triesLeft-- > 0) return true;
    this.#waiting.push(area);
    return false;
  }
}
