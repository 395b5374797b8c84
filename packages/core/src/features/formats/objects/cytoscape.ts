import type { Datum } from '../../../data/options.js';
import { isDatum } from '../../../data/schema.js';
import type { Converter } from './converter.js';

const isElement = (value: unknown): boolean =>
  isDatum(value) &&
  isDatum(value.data) &&
  ('id' in value.data || 'source' in value.data) &&
  !('id' in value || 'name' in value);

/** Cytoscape's elements: a list, `{nodes, edges}`, or either as `elements`. Without edges, compound nodes are the tree. */
export const cytoscape: Converter = (value) => {
  const elements = (isDatum(value) && value.elements) || value;
  const lists: unknown[] = Array.isArray(elements) ? [elements] : [elements.nodes, elements.edges ?? []];
  if (!lists.every(Array.isArray) || !isElement(lists[0][0])) return undefined;
  const all = lists.flat().map((element): Datum => element?.data ?? {});
  const isEdge = (data: Datum): boolean => 'source' in data && 'target' in data;
  const listed = all.filter((data) => !isEdge(data));
  // networkx repeats each node's key as its `value`, which is then no size.
  const areKeys = listed.every(({ id, value: key }) => key !== undefined && String(key) === id);
  const nodes = areKeys ? listed.map(({ value: key, ...data }) => ({ ...data, key: String(key) })) : listed;
  const links = all.filter(isEdge);
  return { format: 'cytoscape', value: links.length ? { nodes, links, directed: (value as Datum).directed } : nodes };
};
