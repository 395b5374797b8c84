import type { Task } from '../../../task.js';

export function* joinBytes(pieces: Uint8Array[]): Task<Uint8Array> {
  const bytes = new Uint8Array(pieces.reduce((length, piece) => length + piece.length, 0));
  let offset = 0;
  for (const piece of pieces) {
    bytes.set(piece, offset);
    offset += piece.length;
    yield undefined;
  }
  return bytes;
}
