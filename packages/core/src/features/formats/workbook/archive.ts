import { crc32Final, crc32Init, crc32Update } from '@foxglove/crc';
import { Inflate } from 'fflate';
import type { ReadOptions } from '../../../data/options.js';
import { quote } from '../../../data/problems.js';
import { checkBytes } from '../../../read/limits.js';

// A zip archive is read by its central directory (PKWARE's APPNOTE.TXT, 4.3), since a file's own header may lack its size.

const SIGNATURES = { end: 0x06054b50, end64Locator: 0x07064b50, entry: 0x02014b50 };
const STORED = 0;
/** A field with this value stands in the Zip64 extension instead. */
const IN_ZIP64 = 0xffffffff;
/** Deflate can grow a piece a thousandfold, so small ones keep the overshoot of the limit small. */
const PIECE = 2 ** 14;

interface Entry {
  method: number;
  crc: number;
  packedSize: number;
  /** That of the file's own header. */
  offset: number;
}

export class Archive {
  readonly #bytes: Uint8Array;
  readonly #view: DataView;
  readonly #limits: ReadOptions;
  /** By name in lower case, since the names of parts are compared so (ECMA-376 part 2, 6.2.2.3). */
  readonly #entries = new Map<string, Entry>();
  #unpacked = 0;

  constructor(bytes: Uint8Array, limits: ReadOptions) {
    this.#bytes = bytes;
    this.#view = new DataView(bytes.buffer, bytes.byteOffset, bytes.byteLength);
    this.#limits = limits;
    for (let at = this.#directoryOffset(); this.#long(at) === SIGNATURES.entry;) at = this.#addEntry(at);
  }

  #short(at: number): number {
    return this.#view.getUint16(at, true);
  }

  #long(at: number): number {
    return this.#view.getUint32(at, true);
  }

  #directoryOffset(): number {
    let end = this.#bytes.length - 22;
    while (end >= 0 && this.#long(end) !== SIGNATURES.end) end--;
    if (end < 0) throw new Error('Its end is missing');
    const isZip64 = end >= 20 && this.#long(end - 20) === SIGNATURES.end64Locator;
    return this.#long(isZip64 ? this.#long(end - 12) + 48 : end + 16);
  }

  /** Returns where the next entry starts. */
  #addEntry(at: number): number {
    const nameEnd = at + 46 + this.#short(at + 28);
    const extraEnd = nameEnd + this.#short(at + 30);
    let extra = nameEnd;
    while (extra < extraEnd && this.#short(extra) !== 1) extra += 4 + this.#short(extra + 2);
    const inZip64 = [extra + 4, extra + 12, extra + 20];
    const [, packedSize, offset] = [24, 20, 42]
      .map((field) => this.#long(at + field))
      .map((value) => (value === IN_ZIP64 ? this.#long(inZip64.shift()!) : value));
    const name = new TextDecoder().decode(this.#bytes.subarray(at + 46, nameEnd));
    const entry = { method: this.#short(at + 10), crc: this.#long(at + 16), packedSize, offset };
    this.#entries.set(name.replaceAll('\\', '/').replace(/^\//, '').toLowerCase(), entry);
    return extraEnd + this.#short(at + 32);
  }

  has(name: string): boolean {
    return this.#entries.has(name.toLowerCase());
  }

  /** The bytes of a file, piece by piece. They are counted as they come out, since a stated size may be false. */
  *piecesOf(name: string): Generator<Uint8Array> {
    const entry = this.#entries.get(name.toLowerCase());
    if (!entry) return;
    const start = entry.offset + 30 + this.#short(entry.offset + 26) + this.#short(entry.offset + 28);
    const packed = this.#bytes.subarray(start, start + entry.packedSize);
    const pieces: Uint8Array[] = [];
    const inflate = new Inflate((piece) => pieces.push(piece));
    let crc = crc32Init();
    for (let at = 0; at < packed.length; at += PIECE) {
      const next = packed.subarray(at, at + PIECE);
      if (entry.method === STORED) pieces.push(next);
      else inflate.push(next, at + PIECE >= packed.length);
      for (const piece of pieces.splice(0)) {
        this.#unpacked += piece.length;
        checkBytes(this.#unpacked, this.#limits, 'The workbook unpacks to more than');
        crc = crc32Update(crc, piece);
        yield piece;
      }
    }
    if (crc32Final(crc) !== entry.crc) throw new Error(`The checksum of ${quote(name)} is wrong`);
  }
}
