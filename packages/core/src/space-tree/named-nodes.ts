import { cached } from '../cached.js';
import { idsInCell } from '../data/id-lists.js';
import type { Field } from '../data/options.js';
import { toKey } from '../model/key-index.js';
import { nodeFieldReader } from '../model/node-fields.js';
import { idOfRef, resolveRef, type NodeRef } from '../model/node.js';
import { HIDDEN_ROOT, NO_NODE, perVersion, type Link, type Tree } from '../model/tree.js';

/** Links that the data or the page names by ids, and the ids among them that no node has. */
export interface NamedLinks {
  links: Link[];
  unknown: string[];
}

/** Looks up both ends of each. Those that a filter has taken an end from are left out. */
export function resolveLinks(
  tree: Tree,
  named: { source: unknown; target: unknown; datum: Link['datum'] }[],
): NamedLinks {
  const unknown: string[] = [];
  const find = (ref: unknown): number => {
    const node = ref == null ? NO_NODE : resolveRef(tree.whole, ref as NodeRef);
    const id = ref == null ? '' : idOfRef(ref as NodeRef);
    // One that an edit has removed is no fault of the data.
    if (node === NO_NODE && !tree.ids.given.get(toKey(id) ?? '')) unknown.push(id);
    return node;
  };
  const links = named.map(({ source, target, datum }) => ({ source: find(source), target: find(target), datum }));
  const isThere = (node: number): boolean => node > HIDDEN_ROOT && tree.has(node);
  return { links: links.filter(({ source, target }) => isThere(source) && isThere(target)), unknown };
}

const linksByField = perVersion(() => new Map<Field, NamedLinks>());

/** The nodes that a field joins to one, whichever of the two names the other. */
export const joinedByField = (tree: Tree, field: Field | undefined, node: number): number[] =>
  linksInField(tree, field).links.flatMap(({ source, target }) =>
    source === node ? target : target === node ? source : [],
  );

/** A link from each node to each that its cell in a field names. */
export function linksInField(tree: Tree, field: Field | undefined): NamedLinks {
  if (!field) return { links: [], unknown: [] };
  return cached(linksByField(tree), field, () => {
    const cellOf = nodeFieldReader(tree, field)!;
    const isId = (text: string): boolean => tree.ids.find(text) !== NO_NODE;
    const named = Array.from(tree.order.subarray(1))
      .sort((a, b) => a - b)
      .flatMap((node) =>
        idsInCell(cellOf(node), isId).map((target) => ({ source: tree.ids.of(node), target, datum: {} })),
      );
    return resolveLinks(tree, named);
  });
}
