import { DataError, listOf, quote } from '../../../data/problems.js';
import { isDatum, type Schema } from '../../../data/schema.js';
import { toKey, type Key } from '../../../model/key-index.js';
import { NAMED } from '../infer/names.js';
import { shareOf } from '../infer/table.js';
import { nameInData } from '../../../read/named-fields.js';
import type { TreeBuilder } from '../../../read/tree-builder.js';

const SAMPLE = 500;

/**
 * Finds what the ends of links are: the nodes' ids, another field of theirs, which becomes the `idField`, or their places
 * in the list. Places are d3's way, and are taken only if no field has the ends.
 */
export function endsAreIndices(
  builder: TreeBuilder,
  nodes: readonly unknown[],
  schema: Schema,
  links: readonly unknown[],
  endsOf: (link: unknown) => unknown[],
): boolean {
  const { options, records } = builder;
  const stride = Math.ceil(links.length / SAMPLE);
  const written = links.flatMap((link, index) => (index % stride ? [] : endsOf(link).slice(0, 2)));
  const ends = [...new Set(written.map(toKey))].filter((end) => end !== undefined);
  if (options.idField || records.numbersAreIndices || !ends.length) return false;

  const keysIn = (name: string): (Key | undefined)[] => {
    const get = schema.getter(name);
    return nodes.map((node) => toKey(isDatum(node) ? get(node) : node));
  };
  const fitOf = (keys: (Key | undefined)[]): number => {
    const known = new Set(keys);
    return shareOf(ends, (end) => known.has(end));
  };
  const id = nameInData(builder, 'idField', schema);
  if (id && fitOf(keysIn(id)) > 0) return false;

  const areNumbers = ends.every((end) => typeof end === 'number');
  const mayIdentify = (name: string): boolean => !areNumbers || !(NAMED.amount(name) || NAMED.measure(name));
  const fields = schema.names.filter(mayIdentify).flatMap((name) => {
    const keys = keysIn(name);
    const fit = fitOf(keys);
    // A number that nodes have for another reason is some link's end by chance, but hardly every link's.
    return fit >= (areNumbers ? 1 : 0.5) && new Set(keys).size > keys.length * 0.9 ? [{ name, keys, fit }] : [];
  });
  const [best] = fields.sort((a, b) => b.fit - a.fit);
  const isPlace = best?.keys.every((key, index) => key === index);
  if (best && !isPlace) {
    // Labels serve as ids without an option that says so.
    if (id || best.name !== nameInData(builder, 'labelField', schema)) options.idField = best.name;
    return false;
  }
  const isBeyond = (end: Key): boolean => Number(end) >= nodes.length;
  if (!areNumbers || (id && (ends.some(isBeyond) || !written.some((end) => typeof end === 'number')))) return false;
  if (ends.includes(0) || !ends.some(isBeyond)) return true;
  throw new DataError(
    'no-ids',
    `A link names the node ${quote(ends.find(isBeyond))}, which is neither a place in the list of nodes, counted from 0, nor in one of their fields ${listOf(schema.names)}. Give each node an id.`,
  );
}
