import type { Datum, Getter } from '../../data/options.js';
import { inChunks, type Task } from '../../task.js';
import { stepOf } from './steps.js';

/** A numbered code without padding: "1.02." is "1.2". */
function unpadded(cell: unknown, separator: string): string {
  const text = stepOf(cell);
  const steps = text.split(separator);
  if (!separator || !/^\d+$/.test(steps[0])) return text;
  while (steps.length > 1 && !steps.at(-1)) steps.pop();
  return steps.map((step) => step.replace(/^0+\B/, '')).join(separator);
}

/** The codes of some rows, of which each starts with that of its parent. */
export class Codes {
  readonly separator: string;
  /** By row. Empty where a row has none. */
  readonly all: string[] = [];
  /** How many rows have one. */
  listed = 0;
  /** The first row of each. */
  readonly #rows = new Map<string, number>();
  #shortest = Infinity;

  private constructor(separator: string) {
    this.separator = separator;
  }

  static *of(rows: readonly Datum[], get: Getter, separator: string): Task<Codes> {
    const codes = new Codes(separator);
    const written: string[] = [];
    const taken = new Set<string>();
    yield* inChunks(0, rows.length, (from, to) => {
      for (let row = from; row < to; row++) written.push(unpadded(get(rows[row]), separator));
      for (const code of written.slice(from)) taken.add(code);
    });
    yield* inChunks(0, rows.length, (from, to) => {
      for (const code of written.slice(from, to)) codes.#add(codes.#withoutZeros(code, taken));
    });
    return codes;
  }

  /** "1.0" is a way to write "1", unless that is there too. */
  #withoutZeros(code: string, taken: Set<string>): string {
    const zero = `${this.separator}0`;
    let short = code;
    while (this.separator && short.endsWith(zero) && /^\d/.test(short) && !taken.has(short.slice(0, -zero.length)))
      short = short.slice(0, -zero.length);
    return short;
  }

  #add(code: string): void {
    if (code && !this.#rows.has(code)) this.#rows.set(code, this.all.length);
    // Where each level adds a digit, "31-33" stands for three codes.
    const [from, to] = (!this.separator && /^(\d\d)-(\d\d)$/.exec(code)?.slice(1).map(Number)) || [];
    for (let each = from; each <= to; each++) this.#rows.set(String(each).padStart(2, '0'), this.all.length);
    if (code) this.#shortest = Math.min(this.#shortest, code.length);
    this.listed += code ? 1 : 0;
    this.all.push(code);
  }

  get distinct(): number {
    return this.#rows.size;
  }

  /** Those that should have a parent. */
  get children(): string[] {
    return [...this.#rows.keys()].filter((code) => this.above(code));
  }

  /** The code without its last step. */
  above(code: string): string {
    if (!this.separator) return code.length > this.#shortest && !code.includes('-') ? code.slice(0, -1) : '';
    return code.slice(0, Math.max(0, code.lastIndexOf(this.separator)));
  }

  /** The row of its nearest ancestor that is listed. */
  parentRow(code: string): number | undefined {
    let above = this.above(code);
    while (above && !this.#rows.has(above)) above = this.above(above);
    return this.#rows.get(above);
  }

  /** Without a separator, a step may be several characters. */
  hasParent(code: string): boolean {
    return this.separator ? this.#rows.has(this.above(code)) : this.parentRow(code) !== undefined;
  }

  /** Whether it is a first child, or the one numbered before it is listed. */
  followsSibling(code: string): boolean {
    const start = this.above(code) + this.separator;
    const number = Number(code.slice(start.length));
    return number <= 1 || this.#rows.has(start + (number - 1));
  }
}
