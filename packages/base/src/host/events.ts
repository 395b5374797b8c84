import type { Datum, HierarchyEdge, HierarchyNode, Problem, ReadOptions, View } from '@hierarchy-elements/core';

export interface NodePointerDetail {
  /** Null on the background. On an "N more" mark, the parent of those it stands for. */
  node: HierarchyNode | null;
  sourceEvent: Event;
}

export interface NodeEditDetail {
  node: HierarchyNode;
  /** The new parent; for a removal, the old one. Null for a root. */
  parent: HierarchyNode | null;
  index: number;
}

/** One edit, as `data-change` tells of it. */
export interface EditRecord {
  type: 'insert' | 'remove' | 'move' | 'update';
  id: string;
}

export interface NodeRequestDetail {
  node: HierarchyNode;
  /** Aborted when the answer is no longer wanted. */
  signal: AbortSignal;
  /** Call it before the listener returns, with data of any shape, a `Response`, or a promise of either. */
  respondWith(answer: unknown): void;
}

/** The `detail` of each event. */
export interface EventDetails {
  'node-click': NodePointerDetail;
  'node-contextmenu': NodePointerDetail;
  'node-hover': { node: HierarchyNode | null };
  'edge-click': { edge: HierarchyEdge; sourceEvent: Event };
  /** `sourceEvent` is null if the edge has gone from under a pointer that stood still. */
  'edge-hover': { edge: HierarchyEdge | null; sourceEvent: Event | null };
  'current-change': { node: HierarchyNode; previous: HierarchyNode };
  'selection-change': { nodes: HierarchyNode[] };
  'legend-toggle': { category: string; hidden: boolean };
  /** An option that is undefined is no longer set. */
  'reading-change': { options: ReadOptions };
  'view-change': { view: View };
  'visible-change': { nodes: HierarchyNode[] };
  'animation-end': null;
  'node-insert': NodeEditDetail;
  'node-remove': NodeEditDetail;
  'node-move': NodeEditDetail;
  'node-update': { node: HierarchyNode; patch: Datum };
  'data-change': { edits: EditRecord[] };
  'node-request': NodeRequestDetail;
  'node-toggle': { node: HierarchyNode; expanded: boolean };
  'data-load': { problems: Problem[] };
  'data-error': { problems: Problem[] };
}

export type HierarchyEventMap = { [Type in keyof EventDetails]: CustomEvent<EventDetails[Type]> };

const CANCELABLE: ReadonlySet<keyof EventDetails> = new Set([
  'node-click',
  'node-contextmenu',
  'node-insert',
  'node-remove',
  'node-move',
  'node-update',
  'node-toggle',
  'legend-toggle',
  'reading-change',
] as const);

/** Fires one of the events. Returns false if a listener called `preventDefault()`. */
export function dispatch<Type extends keyof EventDetails>(
  host: EventTarget,
  type: Type,
  detail: EventDetails[Type],
): boolean {
  const event = new CustomEvent(type, { detail, bubbles: true, composed: true, cancelable: CANCELABLE.has(type) });
  return host.dispatchEvent(event);
}

// The events bubble, so they are typed on every element and on the document. React and Angular read types from here too.
declare global {
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type -- it merges into the built-in interface
  interface GlobalEventHandlersEventMap extends HierarchyEventMap {}
}
