import { Parser } from 'saxen';
import type { Task } from '../../../task.js';

const PIECE = 2 ** 16;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" };

/** The parser's own decoding cuts characters such as emoji down to 16 bits. */
const decoded = (text: string): string =>
  text.replace(/&(?:#x([\da-f]+)|#(\d+)|(\w+));/gi, (whole, hex?: string, decimal?: string, name?: string) =>
    name ? (ENTITIES[name] ?? whole) : String.fromCodePoint(hex ? parseInt(hex, 16) : Number(decimal)),
  );

const withoutPrefix = (name: string): string => name.slice(name.indexOf(':') + 1);

/** Reads an attribute of the tag that has just opened. */
export type Attributes = (name: string) => string | undefined;

/** Reads a yes-or-no attribute. */
export const isTrue = (text: string | undefined): boolean => text === '1' || text === 'true';

/** Names come without their namespace prefixes. */
export interface XmlVisitor {
  open?(name: string, attribute: Attributes): void;
  /** `text` is what has stood since the last tag opened. */
  close?(name: string, text: string): void;
}

/** Goes through an XML file, a piece at a time. A file that is not there has no pieces. */
export function* walkXml(file: Iterable<Uint8Array>, { open, close }: XmlVisitor): Task {
  const parser = new Parser();
  let text = '';
  parser.on('openTag', (name, attributes) => {
    text = '';
    open?.(withoutPrefix(name), (wanted) => {
      const all = attributes();
      const value =
        all[wanted] ?? (wanted === 'id' ? all[Object.keys(all).find((key) => key.endsWith(':id'))!] : undefined);
      return value && decoded(value);
    });
  });
  parser.on('text', (piece) => (text += decoded(piece)));
  parser.on('cdata', (piece) => (text += piece));
  parser.on('closeTag', (name) => close?.(withoutPrefix(name), text));
  const decoder = new TextDecoder();
  let isEmpty = true;
  for (const piece of file) {
    isEmpty = false;
    for (let at = 0; at < piece.length; at += PIECE) {
      parser.write(decoder.decode(piece.subarray(at, at + PIECE), { stream: true }));
      yield undefined;
    }
  }
  if (!isEmpty) parser.end();
}
