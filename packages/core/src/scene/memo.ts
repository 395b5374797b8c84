import { cached } from '../cached.js';

/** Results by two keys. Joining them into one string would cost more than most of the results. */
export class Memo<Value> {
  readonly #rows = new Map<unknown, Map<unknown, Value>>();

  get(first: unknown, second: unknown, make: () => Value): Value {
    const row = cached(this.#rows, first, () => new Map());
    return cached(row, second, make);
  }
}
