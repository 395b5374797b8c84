export const ZIP_START = 'PK\x03\x04';

/** A file that was sound UTF-8. Rows hold on to its text anyway, and the bytes can be had from that, so they need not be kept. */
export class Utf8File {
  readonly text: string;
  readonly byteLength: number;
  readonly #hasMark: boolean;

  constructor(text: string, byteLength: number, hasMark: boolean) {
    this.text = text;
    this.byteLength = byteLength;
    this.#hasMark = hasMark;
  }

  /** The file as it is to be read with an `encoding` option. A byte-order mark overrules that. */
  with(encoding: string | undefined): this | Uint8Array {
    return encoding?.trim() && !this.#hasMark ? new TextEncoder().encode(this.text) : this;
  }
}

export type FileContent = string | Uint8Array | Utf8File;

export function toBytes(input: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(input)) return new Uint8Array(input.buffer, input.byteOffset, input.byteLength);
  return input instanceof ArrayBuffer ? new Uint8Array(input) : undefined;
}

export function isArchive(input: unknown): boolean {
  const bytes = toBytes(input);
  return !!bytes && String.fromCharCode(...bytes.subarray(0, 4)) === ZIP_START;
}

/** Undefined if the input is neither text nor bytes. */
export function contentOf(input: unknown, encoding: string | undefined): FileContent | undefined {
  if (input instanceof Utf8File) return input.with(encoding);
  return typeof input === 'string' ? input : toBytes(input);
}
