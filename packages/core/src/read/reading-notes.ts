import { isSet, type ReadOptions } from '../data/options.js';
import type { DataShape, FieldOptions, Hint, Reading } from '../data/reading.js';

/** Collects how the data is being understood. */
export class ReadingNotes {
  shape: DataShape | null = null;
  readonly contested = new Set<string>();
  readonly #format: string;
  readonly #given: ReadOptions;
  readonly #fields: FieldOptions = {};
  readonly #hints: Hint[] = [];

  constructor(format: string, given: ReadOptions) {
    this.#format = format;
    this.#given = given;
  }

  /** Notes what is used for some options. Undefined is nothing. */
  use(fields: FieldOptions): void {
    Object.assign(this.#fields, Object.fromEntries(Object.entries(fields).filter(([, value]) => value)));
  }

  wasInferred(name: keyof FieldOptions): boolean {
    return name in this.#fields && !isSet(this.#given[name]);
  }

  offer(other: Hint): void {
    if (!this.#hints.some(({ message }) => message === other.message)) this.#hints.push(other);
  }

  get outcome(): { reading: Reading; contested: string[] } {
    const names = Object.keys(this.#fields) as (keyof FieldOptions)[];
    const inferred = names.filter((name) => this.wasInferred(name));
    const reading = { format: this.#format, shape: this.shape, fields: this.#fields, inferred, hints: this.#hints };
    return { reading, contested: [...this.contested] };
  }
}
