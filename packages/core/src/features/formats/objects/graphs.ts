import { DEFAULT_NAMES, NAMING, type Datum } from '../../../data/options.js';
import { isCell, isDatum, Schema } from '../../../data/schema.js';
import type { Tree } from '../../../model/tree.js';
import type { Task } from '../../../task.js';
import { DECLARED } from '../candidate.js';
import type { Reader } from '../reader.js';
import { readGraph } from '../shapes/graph.js';
import { isListOfObjects, type Converter } from './converter.js';

/** What graphology exports, and sigma.js draws: nodes have a key, and all else is in `attributes`. */
export const graphology: Converter = (value) => {
  if (!isDatum(value) || !isListOfObjects(value.nodes) || !Array.isArray(value.edges)) return undefined;
  const [first] = value.nodes;
  if (!('key' in first) || Object.keys(first).some((name) => name !== 'key' && name !== 'attributes')) return undefined;
  const nodes = value.nodes.map((node) => ({ ...node?.attributes, key: node?.key, id: node?.key }));
  const links = value.edges.map((edge) => (isDatum(edge) ? { ...edge.attributes, ...edge } : edge));
  const isUndirected =
    value.options?.type === 'undirected' || (links.length > 0 && links.every((link) => link?.undirected));
  return { format: 'graphology', value: { nodes, links, ...(isUndirected && { directed: false }) } };
};

/** In a graph without direction, both ends list a link. */
function once(links: Datum[]): Datum[] {
  const keyOf = ({ source, target, key }: Datum): string => JSON.stringify([[source, target].sort(), key]);
  const firsts = new Map(links.toReversed().map((link) => [keyOf(link), link]));
  return links.filter((link) => firsts.get(keyOf(link)) === link);
}

/** A node that is a tuple in Python is a list in JSON, and is named as Python prints it. */
const nameOf = (id: unknown): unknown => (Array.isArray(id) ? `(${id.map(nameOf).join(', ')})` : id);

/** What networkx's `adjacency_data` gives, which lists each node's neighbours, or its `node_link_data` with tuples. */
export const networkx: Converter = (value) => {
  if (!isDatum(value) || !isListOfObjects(value.nodes)) return undefined;
  const { adjacency, directed } = value;
  if (!Array.isArray(adjacency) && !value.nodes.some((node) => Array.isArray(node?.id))) return undefined;
  const nodes = value.nodes.map((node) => ({ ...node, id: nameOf(node?.id) }));
  const neighbours = (node: Datum, index: number): Datum[] =>
    [adjacency[index]]
      .flat()
      .filter(isDatum)
      .map(({ id, ...fields }) => ({ ...fields, source: node.id, target: id }));
  const listed: Datum[] = Array.isArray(adjacency)
    ? nodes.flatMap(neighbours)
    : [value.links ?? value.edges ?? []].flat();
  const links = listed.map((link) => ({ ...link, source: nameOf(link?.source), target: nameOf(link?.target) }));
  return { format: 'networkx', value: { directed, nodes, links: directed || !adjacency ? links : once(links) } };
};

/** Each name with its neighbours, `{a: ['b', 'c'], b: ['c']}`. Unlike in groups with their members, the names come back. */
export const adjacencyList: Converter = (value, options) => {
  if (!isDatum(value) || options.childrenField) return undefined;
  const entries = Object.entries(value);
  const isList = (content: unknown): boolean => Array.isArray(content) && content.every(isCell);
  // With weights it looks like folders with their files, and so is taken only for a graph.
  const isWeighted = (content: unknown): boolean =>
    !!options.graph &&
    isDatum(content) &&
    Object.values(content).every(
      (each) => typeof each === 'number' || (isDatum(each) && Object.values(each).every(isCell)),
    );
  if (!entries.every(([, content]) => isList(content) || isWeighted(content))) return undefined;
  const links = entries.flatMap(([source, content]): Datum[] =>
    Array.isArray(content)
      ? content.map((target) => ({ source, target: String(target) }))
      : Object.entries(content).map(([target, each]) => ({
          ...(isDatum(each) ? each : { weight: each }),
          source,
          target,
        })),
  );
  const reached = new Set(links.filter(({ source, target }) => source !== target).map(({ target }) => target));
  const known = entries.filter(([name]) => reached.has(name)).length;
  if (!known || known * 2 < Math.min(entries.length - 1, reached.size)) return undefined;
  const nodes = [...new Set([...Object.keys(value), ...reached])].map((id) => ({ id }));
  return { value: { nodes, links } };
};

/** `{nodes, links}` or `{nodes, edges}`. The nodes may be an object by id, or not be listed at all. */
export const nodesAndLinks: Reader = ({ value, builder }) => {
  if (!isDatum(value)) return [];
  const schema = new Schema([value]);
  const links = schema.getter(undefined, ['links', 'edges'])(value);
  const listed = schema.getter('nodes')(value);
  const byId = (nodes: Datum): Datum[] =>
    Object.entries(nodes).map(([id, node]) => (isDatum(node) ? { id, ...node } : { id, name: node }));
  const nodes = Array.isArray(listed) ? listed : isDatum(listed) ? byId(listed) : undefined;
  if (!Array.isArray(links) || (!nodes && schema.has([...NAMING, ...DEFAULT_NAMES.children]))) return [];
  const read = (): Task<Tree> => {
    if (typeof value.directed === 'boolean') builder.records.isDirected = value.directed;
    return readGraph(builder, nodes, links);
  };
  return [{ kind: 'links', evidence: DECLARED, read }];
};
