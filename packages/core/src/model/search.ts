import { groupFields } from '../data/options.js';
import { NON_ASCII } from './key-index.js';
import { nodeFieldReader, textOfCell } from './node-fields.js';
import type { Tree } from './tree.js';
import { withVersion } from './versions.js';

const PLAIN: Record<string, string> = { ß: 'ss', ø: 'o', ł: 'l', đ: 'd', ı: 'i', æ: 'ae', œ: 'oe', ς: 'σ' };

/** Text without case or accents, with plain quotes and dashes, and with one space for any gap. */
export function fold(source: string): string {
  const text = source.replace(/\s+/g, ' ');
  if (!NON_ASCII.test(text)) return text.toLowerCase();
  return text
    .replace(/[‘’ʼ´]/g, "'")
    .replace(/[“”„]/g, '"')
    .replace(/[\u2010-\u2015−]/g, '-')
    .normalize('NFKD')
    .toLowerCase()
    .replace(/[\u0300-\u036f\u0591-\u05c7\u064b-\u065f]|\u00ad/g, '')
    .replace(/[ßøłđıæœς]/g, (letter) => PLAIN[letter]);
}

/** What is searched of a node. Among the `fields`, "label" is the label, wherever that comes from. */
function searchedText(tree: Tree, fields: string | undefined, hasVersion: boolean): (node: number) => string {
  const names = groupFields(fields);
  const labelOf = (node: number): string => (hasVersion ? withVersion(tree, node) : tree.label(node));
  if (!names.length) return labelOf;
  const readers = names.map((name) => (name === 'label' ? labelOf : nodeFieldReader(tree, name)!));
  return (node) => readers.map((read) => textOfCell(read(node))).join('\0');
}

/** The nodes whose label, or one of whose `fields`, contains the text, in the order of the data. */
export function search(tree: Tree, text: string, fields?: string): number[] {
  const wanted = fold(text.trim());
  const found: number[] = [];
  if (!wanted) return found;
  // One native scan rules out most labels without making a string.
  const candidate = new RegExp(
    `${wanted.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&').replaceAll(' ', '\\s+')}|${NON_ASCII.source}`,
    'i',
  );
  const textOf = searchedText(tree, fields, wanted.includes('@', 1));
  for (let node = 1; node < tree.size; node++) {
    const own = tree.has(node) ? textOf(node) : '';
    if (candidate.test(own) && fold(own).includes(wanted)) found.push(node);
  }
  return found;
}

/** The result of a query, for drawing. */
export interface Matches {
  readonly nodes: number[];
  /** Matches in each subtree, its top included. */
  readonly within: Int32Array;
  has(node: number): boolean;
  /** The match at a position or, at -1, those that the query most likely means. */
  sought(position: number): number[];
  /** Matches below the node. */
  below(node: number): number;
}
