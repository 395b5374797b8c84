import type { Outline } from '@hierarchy-elements/core';

// Steps through the open part of an outline as if it were an indented list. Each gives -1 at the end.

export function nextItem(outline: Outline, node: number): number {
  if (outline.isOpen(node)) return outline.childrenOf(node)[0];
  for (let step = node, parent; (parent = outline.parentOf(step)) >= 0; step = parent) {
    const family = outline.childrenOf(parent);
    const next = family[family.indexOf(step) + 1];
    if (next !== undefined) return next;
  }
  return -1;
}

export function lastItem(outline: Outline, top: number): number {
  let node = top;
  while (outline.isOpen(node)) node = outline.childrenOf(node).at(-1)!;
  return node;
}

export function previousItem(outline: Outline, node: number): number {
  const parent = outline.parentOf(node);
  if (parent < 0) return -1;
  const family = outline.childrenOf(parent);
  const index = family.indexOf(node);
  return index > 0 ? lastItem(outline, family[index - 1]) : parent;
}
