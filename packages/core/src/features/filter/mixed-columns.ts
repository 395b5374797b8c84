import { warning, type Problem } from '../../data/problems.js';
import { isCell } from '../../data/schema.js';
import { schemaOf } from '../../model/node-fields.js';
import { nodeOf, type HierarchyNode } from '../../model/node.js';
import { isSameCell } from '../../model/summary.js';
import { perVersion, type Tree } from '../../model/tree.js';
import { mixedField } from './mixed-field.js';

/** For each column on which the rows of some node disagree, one such node. The values are meant to differ. */
const mixedColumns = perVersion((tree): Map<string, number> => {
  const mixed = new Map<string, number>();
  const open = new Set(schemaOf(tree).names.filter((name) => name !== tree.fields.valueKey));
  for (const [node, rows] of tree.rows) {
    if (!tree.has(node)) continue;
    for (const name of open) {
      const first = rows[0][name];
      if (!isCell(first) || rows.every((row) => isSameCell(row[name], first))) continue;
      mixed.set(name, node);
      open.delete(name);
    }
  }
  return mixed;
});

/** Whether a filter reads a field of a node's datum. */
function reads(filter: (node: HierarchyNode) => unknown, node: HierarchyNode, name: string): boolean {
  let wasRead = false;
  const datum = new Proxy(node.datum, {
    get(target, key) {
      wasRead ||= key === name;
      return Reflect.get(target, key);
    },
  });
  const watched = new Proxy(node, {
    get(target, key) {
      const member: unknown = key === 'datum' ? datum : Reflect.get(target, key);
      return typeof member === 'function' ? member.bind(target) : member;
    },
  });
  try {
    filter(watched);
  } catch {
    // The filter itself reports that.
  }
  return wasRead;
}

/** A warning if a filter uses a column on which the rows of one node disagree, and so keeps or drops them all. */
export function mixedFilterProblem(tree: Tree, filter: (node: HierarchyNode) => unknown): Problem | undefined {
  const [name, node] =
    [...(tree.rows.size ? mixedColumns(tree) : [])].find(([each, at]) => reads(filter, nodeOf(tree, at), each)) ?? [];
  return name === undefined
    ? undefined
    : warning('mixed-field', mixedField('filter', name, tree, node!, 'It keeps or drops them all together.'));
}
