/** How a controller tells those that were made after it, without knowing them. They hear in the order they asked. */
export class Callbacks<Values extends unknown[] = []> {
  readonly #callbacks: ((...values: Values) => void)[] = [];

  add(callback: (...values: Values) => void): void {
    this.#callbacks.push(callback);
  }

  run(...values: Values): void {
    for (const callback of this.#callbacks) callback(...values);
  }
}
