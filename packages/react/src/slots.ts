import type { HierarchyElement } from '@hierarchy-elements/base';
import type { HierarchyNode, Shown } from '@hierarchy-elements/core';
import { createElement, useLayoutEffect, useState, type ReactNode } from 'react';

export type RenderNode = (node: HierarchyNode, shown: Shown) => ReactNode;

interface SlotProps {
  element: HierarchyElement;
  render: RenderNode;
}

// These hold their own state, so that a hover or a pan renders them and nothing else.

export function Labels({ element, render }: SlotProps): ReactNode {
  const [nodes, setNodes] = useState(() =>
    element
      .visibleNodes()
      .filter(({ text, more }) => text !== null && !more)
      .map(({ node }) => node),
  );
  useLayoutEffect(() => {
    const listening = new AbortController();
    element.addEventListener(
      'visible-change',
      (event) => event.target === element && setNodes(event.detail.nodes),
      listening,
    );
    return () => listening.abort();
  }, [element]);
  return nodes.map((node) =>
    createElement('div', { key: node.id, slot: `label:${node.id}` }, render(node, element.shownOf(node))),
  );
}

export function Tooltip({ element, render }: SlotProps): ReactNode {
  const [node, setNode] = useState<HierarchyNode | null>(null);
  useLayoutEffect(() => {
    const listening = new AbortController();
    element.addEventListener(
      'node-hover',
      (event) => event.target === element && setNode(event.detail.node),
      listening,
    );
    return () => listening.abort();
  }, [element]);
  return createElement('div', { slot: 'tooltip' }, node && render(node, element.shownOf(node)));
}
