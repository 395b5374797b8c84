import type { Chart } from '@hierarchy-elements/base';
import { linksFromParents, sharedChildren, type Field } from '@hierarchy-elements/core';
import { joinedByField } from '@hierarchy-elements/core/space-tree/named-nodes';

/** What a screen reader cannot learn from a node's place among the items: further parents and children, and partners. */
export function describeKin({ filtered, feedback }: Chart, partnerField: Field | undefined, node: number): string[] {
  const tree = filtered.tree!;
  const parents = linksFromParents(tree, node).map(({ source }) => source);
  const partners = joinedByField(tree, partnerField, node);
  const say = (name: 'parents' | 'partners' | 'sharedChildren', nodes: number[]): string | [] =>
    nodes.length ? feedback.text(name, { names: [...new Set(nodes)].map((each) => tree.label(each)).join(', ') }) : [];
  return [
    say('parents', parents.length > 1 ? parents : []),
    say('partners', partners),
    say('sharedChildren', sharedChildren(tree, node)),
  ].flat();
}
