import { cached } from '../../cached.js';
import { sortedChildren, sortNodes, type Sort } from '../../model/order.js';
import { linksFromParents, otherLinksOf, sharedChildren } from '../../model/parents.js';
import { HIDDEN_ROOT, type Link, type Tree } from '../../model/tree.js';

/** Who is whose parent, child and partner. Links that close a cycle do not count. */
export class Kin {
  readonly #tree: Tree;
  readonly #sort: Sort;
  readonly #ownChildren: (parent: number) => readonly number[];
  readonly #children = new Map<number, readonly number[]>();
  readonly #partners = new Map<number, Set<number>>();

  constructor(tree: Tree, partners: readonly Link[], sort: Sort) {
    this.#tree = tree;
    this.#sort = sort;
    this.#ownChildren = sortedChildren(tree, sort);
    for (const { source, target } of partners.filter((link) => link.source !== link.target)) {
      cached(this.#partners, source, () => new Set<number>()).add(target);
      cached(this.#partners, target, () => new Set<number>()).add(source);
    }
  }

  linksTo(node: number): Link[] {
    const links = linksFromParents(this.#tree, node);
    const { closing } = otherLinksOf(this.#tree);
    return closing.size ? links.filter((link) => !closing.has(link)) : links;
  }

  partnersOf(node: number): number[] {
    return [...(this.#partners.get(node) ?? [])];
  }

  arePartners(a: number, b: number): boolean {
    return !!this.#partners.get(a)?.has(b);
  }

  /** Some nodes, their partners, theirs, and so on. */
  withPartners(nodes: Iterable<number>): Set<number> {
    const households = new Set(nodes);
    for (const member of households) for (const partner of this.#partners.get(member) ?? []) households.add(partner);
    return households;
  }

  /** Of those without parents: the roots, and any who has married only into a family that no root leads to, such as their own. */
  #rootsAmong(tops: readonly number[]): readonly number[] {
    // One who has married into a family is no root, but shows with that family.
    const inFamilies = this.withPartners([...this.#partners.keys()].filter((node) => this.linksTo(node).length));
    const roots = new Set(tops.filter((node) => !inFamilies.has(node)));
    if (roots.size === tops.length) return tops;
    const reached = new Set<number>();
    const reach = (starts: Iterable<number>): void => {
      const queue = new Set(starts);
      for (const node of queue) {
        reached.add(node);
        for (const next of [...this.partnersOf(node), ...this.childrenOf(node)])
          if (!reached.has(next)) queue.add(next);
      }
    };
    reach(roots);
    for (const top of tops) if (!reached.has(top) && roots.add(top)) reach([top]);
    return tops.filter((node) => roots.has(node));
  }

  readonly childrenOf = (parent: number): readonly number[] =>
    cached(this.#children, parent, () => {
      const own = this.#ownChildren(parent);
      if (parent === HIDDEN_ROOT) return this.#rootsAmong(own);
      const shared = sharedChildren(this.#tree, parent);
      return shared.length ? sortNodes(this.#tree, own.concat(shared), this.#sort) : own;
    });

  /** All that must be open for a node to show with each of its parents. */
  ancestorsOf(node: number): Set<number> {
    const above = new Set<number>();
    const kin = new Set([node]);
    for (const each of kin) {
      for (const partner of this.partnersOf(each)) kin.add(partner);
      for (const { source } of this.linksTo(each)) {
        above.add(source);
        kin.add(source);
      }
    }
    return above;
  }
}
