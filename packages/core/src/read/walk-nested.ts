import type { Datum, Getter } from '../data/options.js';
import { quote, type Fault, type FaultKind } from '../data/problems.js';
import { isDatum } from '../data/schema.js';
import { resized } from '../resized.js';
import { CHUNK, type Task } from '../task.js';
import { CYCLE, NOT_A_NODE } from './faults.js';
import type { TreeBuilder } from './tree-builder.js';

function asList(builder: TreeBuilder, children: object): readonly unknown[] {
  if (Array.isArray(children)) return children;
  if (Symbol.iterator in children) return [...(children as Iterable<unknown>)];
  return builder.readers().familyIn(builder, children);
}

/** How many nodes there are once shared children are unfolded, found without unfolding them. */
function unfoldedSize(builder: TreeBuilder, roots: readonly unknown[], get: Getter): number {
  const sizes = new Map<unknown, number>();
  const stack = [{ datum: {}, children: roots, next: 0, size: 0 }];
  for (;;) {
    const family = stack.at(-1)!;
    if (family.next < family.children.length) {
      const datum = family.children[family.next++] as Datum;
      const children = isDatum(datum) && !sizes.has(datum) && get(datum);
      if (children && typeof children === 'object') {
        sizes.set(datum, 0);
        stack.push({ datum, children: asList(builder, children), next: 0, size: 1 });
      } else family.size += sizes.get(datum) ?? 1;
    } else {
      stack.pop();
      if (!stack.length) return family.size;
      sizes.set(family.datum, family.size);
      stack.at(-1)!.size += family.size;
    }
  }
}

/**
 * Fills the tree's `data` and `parent`, depth first and without recursion.
 *
 * Remembering every parent, as `opened` does, would take longer than the walk itself. Without it a parent is compared
 * only with its ancestor at half its depth, which meets any cycle sooner or later (Floyd's method). The walk then
 * returns false, to be made again with `opened`, which cuts each cycle where it closes.
 */
export function* walkNested(
  builder: TreeBuilder,
  roots: readonly unknown[],
  get: Getter,
  opened?: Map<Datum, number>,
): Task<boolean> {
  const { tree, limit } = builder;
  const faults: [FaultKind, () => Fault][] = [];
  // For each depth on the way down: the datum, the list that it is in, and the place after it there.
  const owners: Datum[] = [];
  const lists = [roots];
  const places = [0];
  // One array that grew to a million entries would be copied again and again.
  const chunks: Datum[][] = [];
  const state = { depth: 0, above: 0, size: 1, isLost: false };
  tree.labels = undefined;

  const cutCycle = (above: number, steps: number): void => {
    const describe = (): Fault => {
      let node = above;
      for (let step = 0; step < steps; step++) node = tree.parent[node];
      return builder.at(node, 'it contains itself')();
    };
    if (opened) faults.push([CYCLE, describe]);
    else state.isLost = true;
  };

  const advance = (chunk: Datum[], parent: Int32Array): number => {
    let { depth, above } = state;
    let list = lists[depth];
    let next = places[depth];
    let count = 0;
    const first = state.size;
    while (count < chunk.length) {
      if (next >= list.length) {
        if (!depth) break;
        list = lists[--depth];
        next = places[depth];
        above = parent[above];
        continue;
      }
      const entry = list[next++] as Datum;
      if (typeof entry !== 'object' || entry === null || Array.isArray(entry)) {
        if (typeof entry === 'string' || typeof entry === 'number') {
          tree.setLabel(first + count, String(entry));
          parent[first + count] = above;
          chunk[count++] = { name: entry };
        } else faults.push([NOT_A_NODE, builder.at(above, quote(entry), above ? undefined : next - 1)]);
        continue;
      }
      const children = get(entry);
      parent[first + count] = above;
      if (typeof children === 'object' && children !== null) {
        const level = opened ? (opened.get(entry) ?? depth) : depth >> 1;
        if (level < depth && owners[level] === entry) {
          cutCycle(above, depth - 1 - level);
          if (opened) continue;
          break;
        }
        opened?.set(entry, depth);
        owners[depth] = entry;
        places[depth] = next;
        list = asList(builder, children);
        lists[++depth] = list;
        next = 0;
        above = first + count;
      }
      chunk[count++] = entry;
    }
    places[depth] = next;
    state.depth = depth;
    state.above = above;
    state.size = first + count;
    return count;
  };

  // Shared children can unfold to billions. Then the same objects keep turning up at the ends of chunks.
  let ends: Set<Datum> | undefined = new Set();
  for (let isFull = true; isFull;) {
    const room = Math.min(CHUNK, 64 * state.size);
    if (tree.parent.length < state.size + room) tree.parent = resized(tree.parent, 4 * state.size + room);
    const chunk = new Array<Datum>(room);
    chunk.length = advance(chunk, tree.parent);
    isFull = chunk.length === room;
    chunks.push(chunk);
    // Going round a cycle may be what has made so many.
    if (state.isLost || (!opened && state.size - 1 > limit)) return false;
    builder.checkLimit(state.size - 1);
    if (ends && chunk.slice(-64).some((datum) => ends!.has(datum) || !ends!.add(datum))) {
      builder.checkLimit(unfoldedSize(builder, roots, get));
      ends = undefined;
    }
    yield undefined;
  }
  tree.data = tree.data.concat(...chunks);
  tree.size = state.size;
  for (const [code, describe] of faults) builder.log.fault(code, describe);
  return true;
}
