/** The listeners of one thing that happens in a controller. They run in the order in which they were added. */
export class Callbacks<Values extends unknown[] = []> {
  readonly #callbacks: ((...values: Values) => void)[] = [];

  add(callback: (...values: Values) => void): void {
    this.#callbacks.push(callback);
  }

  run(...values: Values): void {
    for (const callback of this.#callbacks) callback(...values);
  }
}
