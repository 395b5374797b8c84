import { listen, type AnyElement } from '@hierarchy-elements/base/wrapping';
import type { HierarchyNode, Shown } from '@hierarchy-elements/core';
import { createElement, useState, type ReactNode } from 'react';
import { useListening } from './effects.js';

export type RenderNode = (node: HierarchyNode, shown: Shown) => ReactNode;

interface SlotProps {
  element: AnyElement;
  render: RenderNode;
}

// These hold their own state, so that a hover or a pan renders them and nothing else.

export function Labels({ element, render }: SlotProps): ReactNode {
  const [nodes, setNodes] = useState<HierarchyNode[]>(() =>
    element
      .visibleNodes()
      .filter(({ text, more }) => text !== null && !more)
      .map(({ node }) => node),
  );
  useListening(() => listen(element, 'visible-change', (detail) => setNodes(detail.nodes)));
  return nodes.map((node) =>
    createElement('div', { key: node.id, slot: `label:${node.id}` }, render(node, element.shownOf(node))),
  );
}

export function Tooltip({ element, render }: SlotProps): ReactNode {
  const [node, setNode] = useState<HierarchyNode | null>(null);
  useListening(() => listen(element, 'node-hover', (detail) => setNode(detail.node)));
  return createElement('div', { slot: 'tooltip' }, node && render(node, element.shownOf(node)));
}
