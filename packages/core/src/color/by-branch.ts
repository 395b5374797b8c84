import { spannedFrom } from '../model/graph.js';
import { firstViewOf } from '../model/links.js';
import { HIDDEN_ROOT, type Tree } from '../model/tree.js';
import type { Coloring } from './coloring.js';
import { variantOf, type Palette } from './palette.js';

/** A branch with this share of the whole gives its sub-branches shades of its colour, or colours of their own. */
const SHADED_SHARE = 1 / 3;
const SPLIT_SHARE = 0.6;
/** Past so many branches colours come round again, and go by size so that like ones lie apart. */
const MANY = 40;
/** Smaller sub-branches keep the colour of their branch, or they would be confetti. */
const LEAST_SHARE = 0.015;
const MOST_SPLITS = 8;
const NEARLY_ALL = 0.9;

/** The first node from `top` down that has several children. A trunk without forks would give everything one colour. */
function forkBelow(tree: Tree, top: number): number {
  let fork = top;
  while (tree.firstChild[fork] && !tree.nextSibling[tree.firstChild[fork]]) fork = tree.firstChild[fork];
  return fork;
}

/** The family in which a branch really divides. Beside a child that has nearly all of it, the others tell nothing. */
function mainFamily(tree: Tree, branch: number): number[] {
  const { value, firstChild } = tree;
  for (let fork = forkBelow(tree, branch); ;) {
    const family = tree.children(fork);
    const heir = family.find((node) => firstChild[node] && value[node] > value[branch] * NEARLY_ALL);
    if (!heir) return family;
    fork = forkBelow(tree, heir);
  }
}

function hasSubgroups({ firstChild, nextSibling }: Tree, node: number): boolean {
  let child = firstChild[node];
  while (child && !firstChild[child]) child = nextSibling[child];
  return child !== HIDDEN_ROOT;
}

/** The colours of the nodes that start one. All others inherit. */
function branchColors(tree: Tree, fork: number, palette: Palette): Map<number, string | undefined> {
  const { value, firstChild } = tree;
  const bySize = (nodes: number[]): number[] => nodes.toSorted((a, b) => value[b] - value[a]);
  const children = tree.children(fork);
  const owners = children.length > MANY ? bySize(children) : children;
  const shaded: [branch: number, members: number[]][] = [];
  let family = children;
  for (let split = 0; split < MOST_SPLITS; split++) {
    const large = family.filter((node) => firstChild[node] && value[node] > value[fork] * SHADED_SHARE);
    family = [];
    for (const branch of large) {
      const members = mainFamily(tree, branch);
      const groups = bySize(members.filter((node) => firstChild[node] && value[node] >= value[fork] * LEAST_SHARE));
      const isDominant = value[branch] >= value[fork] * SPLIT_SHARE;
      if (isDominant && groups.length) family = groups;
      else if (isDominant ? members.length <= MANY : tree.count >= MANY)
        shaded.push([branch, isDominant ? bySize(members) : groups]);
    }
    for (const node of family) owners.push(node);
  }
  const colors = new Map<number, string | undefined>(
    owners.map((node, index) => [node, palette.category(index, owners.length)]),
  );
  // A palette that the page has chosen is used as it is.
  for (const [branch, members] of palette.isDefault ? shaded : [])
    members.forEach((node, index) => colors.set(node, variantOf(colors.get(branch)!, (index % 4) + 1, 0.7)));
  return colors.set(HIDDEN_ROOT, undefined);
}

/** A colour for each branch at the first fork of the tree. The branches of a graph are those of its first view. */
export function byBranch(model: Tree, palette: Palette): Coloring {
  const tree = model.links && firstViewOf(model) !== model.root ? spannedFrom(model, firstViewOf(model)) : model;
  const fork = forkBelow(tree, tree.root);
  const count = tree.childCount(fork);
  // Many leaves and nothing else would be confetti.
  if (!count || (count > palette.length && !hasSubgroups(tree, fork)))
    return { of: (node) => (count && !tree.isWithin(tree.parent[node], fork) ? undefined : palette.category(0, 1)) };
  const colors = branchColors(tree, fork, palette);
  return {
    of(node) {
      let top = node;
      while (!colors.has(top)) top = tree.parent[top];
      const color = colors.get(top);
      // The way up is remembered, so that the siblings need one step.
      if (top !== node)
        for (let step = tree.parent[node]; step !== top; step = tree.parent[step]) colors.set(step, color);
      return color;
    },
  };
}
