import { HIDDEN_ROOT, NO_NODE, type ItemTree } from '@hierarchy-elements/core';

// Steps through the open part of an item tree as if it were an indented list. A step past either end gives NO_NODE.

export function nextItem(items: ItemTree, node: number): number {
  if (items.isOpen(node)) return items.childrenOf(node)[0];
  for (let step = node; items.parentOf(step) !== NO_NODE; step = items.parentOf(step)) {
    const family = items.childrenOf(items.parentOf(step));
    const next = family[family.indexOf(step) + 1];
    if (next !== undefined) return next;
  }
  return NO_NODE;
}

export function previousItem(items: ItemTree, node: number): number {
  const parent = items.parentOf(node);
  if (parent === NO_NODE) return NO_NODE;
  const family = items.childrenOf(parent);
  const index = family.indexOf(node);
  return index > 0 ? lastItem(items, family[index - 1]) : parent;
}

export const firstItem = (items: ItemTree): number =>
  items.top === HIDDEN_ROOT ? items.childrenOf(HIDDEN_ROOT)[0] : items.top;

export function lastItem(items: ItemTree, top = items.top): number {
  let node = top;
  while (items.isOpen(node)) node = items.childrenOf(node).at(-1)!;
  return node;
}

export function openItems(items: ItemTree): number[] {
  const list: number[] = [];
  const stack = [items.top];
  while (stack.length) {
    const node = stack.pop()!;
    list.push(node);
    if (items.isOpen(node)) for (const child of items.childrenOf(node).toReversed()) stack.push(child);
  }
  return list;
}
