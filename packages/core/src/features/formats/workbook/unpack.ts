import { Unzip, UnzipInflate } from 'fflate';
import type { ReadOptions } from '../../../data/options.js';
import { joinBytes } from './join-bytes.js';
import { runToEnd, type Task } from '../../../task.js';
import { checkBytes } from '../../../read/limits.js';

/** Deflate can grow a piece a thousandfold, so small ones keep the overshoot of the limit small. */
const PIECE = 2 ** 14;

/** The XML files of an archive. It counts the bytes as they come out, since the sizes that an archive states may be false. */
export function* unpack(archive: Uint8Array, limits: ReadOptions): Task<Record<string, Uint8Array>> {
  const files = new Map<string, Uint8Array>();
  let size = 0;
  let failure: unknown;
  const unzip = new Unzip((file) => {
    if (!/\.(?:xml|rels)$/.test(file.name)) return;
    const pieces: Uint8Array[] = [];
    file.ondata = (error, piece, isLast) => {
      failure ??= error;
      if (error) return;
      size += piece.length;
      pieces.push(piece);
      if (isLast) files.set(file.name, runToEnd(joinBytes(pieces.splice(0))));
    };
    file.start();
  });
  unzip.register(UnzipInflate);
  for (let at = 0; at < archive.length; at += PIECE) {
    unzip.push(archive.subarray(at, at + PIECE), at + PIECE >= archive.length);
    checkBytes(size, limits, 'The workbook unpacks to more than');
    if (failure) throw failure;
    yield at / archive.length;
  }
  return Object.fromEntries(files);
}
