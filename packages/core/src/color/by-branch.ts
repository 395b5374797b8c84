import { topologyOf } from '../model/topology.js';
import { HIDDEN_ROOT, type Tree } from '../model/tree.js';
import type { Coloring } from './coloring.js';
import type { ColorMemory, Start } from './memory.js';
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

/** The family in which a branch really divides. Beside a child that has nearly all of it, the others do not count. */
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

/** The nodes that start a colour, and by branch those that start a shade of it. All others inherit. */
interface Starts {
  owners: number[];
  shaded: [branch: number, members: number[]][];
}

/** Goes by the values as they are when the data is first seen. */
function chooseStarts(tree: Tree, fork: number): Starts {
  const { value, firstChild } = tree;
  const bySize = (nodes: number[]): number[] => nodes.toSorted((a, b) => value[b] - value[a]);
  const children = tree.children(fork);
  const owners = children.length > MANY ? bySize(children) : [...children];
  const shaded: Starts['shaded'] = [];
  let family = children;
  for (let split = 0; split < MOST_SPLITS; split++) {
    const large = family.filter((node) => firstChild[node] && value[node] > value[fork] * SHADED_SHARE);
    family = [];
    for (const branch of large) {
      const members = mainFamily(tree, branch);
      const groups = bySize(members.filter((node) => firstChild[node] && value[node] >= value[fork] * LEAST_SHARE));
      const isDominant = value[branch] >= value[fork] * SPLIT_SHARE;
      if (isDominant && groups.length) family = groups;
      else if (isDominant ? members.length <= MANY : groups.length > 1)
        shaded.push([branch, isDominant ? bySize(members) : groups]);
    }
    for (const node of family) owners.push(node);
  }
  return { owners, shaded };
}

/**
 * The nodes that start a colour or a shade, by id. Once chosen they stay, whatever their values do. One that has moved
 * takes the colour of its new branch, and a new branch at the fork gets one of its own.
 */
function startsOf(
  tree: Tree,
  ids: Tree['ids'],
  fork: number,
  palette: Palette,
  memory: ColorMemory,
): [number, Start][] {
  const { branches: slots, starts } = memory;
  const parentId = (node: number): string => (tree.parent[node] ? ids.of(tree.parent[node]) : '');
  const start = (node: number, shade = 0): unknown => starts.set(ids.of(node), { parent: parentId(node), shade });
  const tops = tree.children(fork);
  // Edits never make it other data.
  if (memory.ids !== ids) slots.forgetUnlessAbout(tops.map((node) => ids.of(node)));
  memory.ids = ids;
  if (!slots.count) {
    const { owners, shaded } = chooseStarts(tree, fork);
    starts.clear();
    for (const node of owners) start(node);
    for (const [, members] of shaded) members.forEach((node, index) => start(node, (index % 4) + 1));
  }
  for (const node of tops)
    if (starts.get(ids.of(node))?.parent !== parentId(node) || starts.get(ids.of(node))!.shade) start(node);
  const present = [...starts].flatMap(([id, each]): [number, Start][] => {
    const node = ids.find(id);
    return node > HIDDEN_ROOT && parentId(node) === each.parent ? [[node, each]] : [];
  });
  slots.assign(
    present.flatMap(([node, { shade }]) => (shade ? [] : ids.of(node))),
    palette.length,
  );
  for (const [id, { shade }] of starts) if (!shade && !slots.has(id)) starts.delete(id);
  return present;
}

/** Gives each node the colour of its nearest ancestor that has one, or itself. */
function inheriting(tree: Tree, colorOf: (node: number) => string | undefined): Coloring['of'] {
  const known = new Map<number, string | undefined>([[HIDDEN_ROOT, undefined]]);
  return (node) => {
    let top = node;
    while (!known.has(top) && !colorOf(top)) top = tree.parent[top];
    const color = known.has(top) ? known.get(top) : colorOf(top);
    // The way up is remembered, so that the siblings need one step.
    if (top !== node) for (let step = tree.parent[node]; step !== top; step = tree.parent[step]) known.set(step, color);
    return color;
  };
}

function automaticColors(tree: Tree, model: Tree, palette: Palette, memory: ColorMemory): Coloring['of'] {
  const fork = forkBelow(tree, tree.root);
  const count = tree.childCount(fork);
  const { branches: slots } = memory;
  const hadColors = count <= MANY && tree.children(fork).some((node) => slots.has(model.ids.of(node)));
  // Many leaves and nothing else would be confetti.
  const isConfetti = count > palette.length && !hadColors && !hasSubgroups(tree, fork);
  if (isConfetti || (!count && (memory.ids !== model.ids || !slots.count)))
    return (node) => (count && !tree.isWithin(tree.parent[node], fork) ? undefined : palette.category(0, 1));
  const starts = startsOf(tree, model.ids, fork, palette, memory);
  const colors = new Map<number, string>();
  for (const [node, { shade }] of starts)
    if (!shade) colors.set(node, palette.category(slots.placeOf(model.ids.of(node)), slots.count));
  const ofBranch = inheriting(tree, (node) => colors.get(node));
  const shades = new Map<number, string>();
  // A palette that the page has chosen is used as it is.
  for (const [node, { shade }] of palette.isDefault ? starts : []) {
    const color = shade && ofBranch(node);
    if (color) shades.set(node, variantOf(color, shade, 0.7));
  }
  return inheriting(tree, (node) => shades.get(node) ?? colors.get(node));
}

/** A colour for each branch at the first fork of the tree. The branches of a graph are those of its first view. */
export function byBranch(model: Tree, palette: Palette, memory: ColorMemory): Coloring {
  const tree = topologyOf(model).branches(model);
  const automatic = automaticColors(tree, model, palette, memory);
  const { named } = palette;
  if (!named) return { of: automatic };
  const ownName = (node: number): string | undefined => named.get(model.label(node)) ?? named.get(model.ids.of(node));
  // The root's colour is not for the whole chart.
  const byName = inheriting(tree, (node) => (node === tree.root ? undefined : ownName(node)));
  return { of: (node) => (node === tree.root ? ownName(node) : byName(node)) ?? automatic(node) };
}
