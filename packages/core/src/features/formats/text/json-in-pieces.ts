import type { Task } from '../../../task.js';
import { parseExactly } from '../../../read/exact-json.js';

const [QUOTE, BACKSLASH, COMMA, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = [...'"\\,[]{}'].map((character) =>
  character.charCodeAt(0),
);

export type JsonCounts = Record<'objects' | 'values', number>;

type Container = unknown[] | Record<string, unknown>;

/** A list or an object that is longer than a piece, and so is filled bit by bit. */
interface Unfinished {
  value: Container;
  /** Its members before this offset are in `value`. */
  from: number;
  isEmpty: boolean;
}

function append(container: Container, members: Container): void {
  if (Array.isArray(container)) for (const member of members as unknown[]) container.push(member);
  else {
    // An assignment to "__proto__" would not make a field.
    for (const [key, value] of Object.entries(members))
      Object.defineProperty(container, key, { value, writable: true, enumerable: true, configurable: true });
  }
}

/** Follows the brackets of a document, and hands all that they enclose to `JSON.parse`, a run of members at a time. */
class PiecewiseParser {
  offset = 0;
  /** Of the objects and lists that it has passed, and of the commas between values. */
  readonly counts: JsonCounts = { objects: 0, values: 0 };
  readonly #text: string;
  #depth = 0;
  /** For each bracket that is open: its offset, and that of the last comma directly inside it. */
  readonly #starts: number[] = [];
  readonly #commas: number[] = [];
  /** The document is taken as the only member of a list. */
  readonly #unfinished: Unfinished[] = [{ value: [], from: 0, isEmpty: true }];

  constructor(text: string) {
    this.#text = text;
  }

  /** Follows the brackets up to an offset, or a little further if that is inside a string. */
  scan(end: number): void {
    const text = this.#text;
    const starts = this.#starts;
    const commas = this.#commas;
    const { counts } = this;
    let depth = this.#depth;
    let at = this.offset;
    for (; at < end; at++) {
      const code = text.charCodeAt(at);
      if (code === QUOTE) {
        for (at++; at < text.length && text.charCodeAt(at) !== QUOTE; at++) if (text.charCodeAt(at) === BACKSLASH) at++;
      } else if (code === COMMA) {
        commas[depth] = at;
        counts.values++;
      } else if (code === OPEN_LIST || code === OPEN_OBJECT) {
        starts[++depth] = at;
        counts.objects++;
      } else if (code === CLOSE_LIST || code === CLOSE_OBJECT) {
        if (depth < this.#unfinished.length) this.#close(at);
        depth--;
      }
    }
    this.#depth = depth;
    this.offset = at;
  }

  /** Parses the members that are complete, in every bracket that is open. */
  catchUp(): void {
    for (let depth = this.#unfinished.length; depth <= this.#depth; depth++) this.#open(depth);
    const last = this.#unfinished.at(-1)!;
    if (this.#commas[this.#depth] > last.from) this.#take(last, this.#commas[this.#depth]);
  }

  result(): unknown {
    const [document] = this.#unfinished;
    this.#take(document, this.#text.length);
    const values = document.value as unknown[];
    if (this.#depth || values.length !== 1) throw new SyntaxError('Expected one whole value.');
    return values[0];
  }

  /** The members up to an offset, followed by `rest`. */
  #parse({ value, from, isEmpty }: Unfinished, to: number, rest = ''): Container {
    const written = this.#text.slice(from, to) + rest;
    const [comma] = /^[ \t\r\n]*(?:,(?![ \t\r\n]*$)|$)/.exec(written) ?? [];
    if (!isEmpty && comma === undefined) throw new SyntaxError('Expected a comma between two members.');
    const members = isEmpty ? written : written.slice(comma!.length);
    return parseExactly(Array.isArray(value) ? `[${members}]` : `{${members}}`) as Container;
  }

  #take(into: Unfinished, to: number): void {
    const members = this.#parse(into, to);
    append(into.value, members);
    into.from = to;
    into.isEmpty &&= !Object.keys(members).length;
  }

  #open(depth: number): void {
    const outer = this.#unfinished[depth - 1];
    const start = this.#starts[depth];
    if (this.#commas[depth - 1] > outer.from) this.#take(outer, this.#commas[depth - 1]);
    // What is left before the bracket is at most a key, which an empty member makes whole.
    const member = this.#parse(outer, start, this.#text[start] === '[' ? '[]' : '{}');
    append(outer.value, member);
    outer.isEmpty = false;
    this.#unfinished.push({ value: Object.values(member)[0] as Container, from: start + 1, isEmpty: true });
  }

  #close(at: number): void {
    const inner = this.#unfinished.pop()!;
    const outer = this.#unfinished.at(-1);
    if (!outer || Array.isArray(inner.value) !== (this.#text[at] === ']')) throw new SyntaxError('A stray bracket.');
    this.#take(inner, at);
    outer.from = at + 1;
  }
}

/**
 * `JSON.parse` with pauses. It throws a SyntaxError for the same texts, but one that does not name the place.
 * `check` hears what each piece brings the document to, before its objects are made.
 */
export function* parseInPieces(
  text: string,
  pieceLength = 2 ** 17,
  check?: (counts: JsonCounts) => void,
): Task<unknown> {
  if (text.length <= pieceLength) return parseExactly(text);
  const parser = new PiecewiseParser(text);
  while (parser.offset + pieceLength < text.length) {
    parser.scan(parser.offset + pieceLength);
    check?.(parser.counts);
    parser.catchUp();
    yield parser.offset / text.length;
  }
  parser.scan(text.length);
  return parser.result();
}
