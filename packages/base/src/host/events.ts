import type { Datum, HierarchyEdge, HierarchyNode, Problem, ReadOptions, View } from '@hierarchy-elements/core';

export interface NodePointerDetail<Row extends Datum = Datum> {
  /** Null on the background. On an "N more" mark, the parent of those it stands for. */
  node: HierarchyNode<Row> | null;
  /** A mouse event, or that of a key. */
  sourceEvent: Event & Partial<Omit<MouseEvent, keyof Event> & Omit<KeyboardEvent, keyof Event>>;
}

export interface NodeEditDetail<Row extends Datum = Datum> {
  node: HierarchyNode<Row>;
  /** The new parent; for a removal, the old one. Null for a root. */
  parent: HierarchyNode<Row> | null;
  index: number;
}

/** What the user has done to a view. It is plain JSON that later releases restore too. What is as usual is left out. */
export interface ViewState {
  version?: number;
  current?: string;
  query?: string;
  selected?: string[];
  hiddenCategories?: string[];
  period?: string;
  [part: string]: unknown;
}

/** One edit, as `data-change` lists it. */
export interface EditRecord {
  type: 'insert' | 'remove' | 'move' | 'update';
  id: string;
}

export interface NodeRequestDetail<Row extends Datum = Datum> {
  node: HierarchyNode<Row>;
  /** The `next` of the page before. Undefined for the first page. */
  cursor: unknown;
  /** Aborted when the answer is no longer wanted. */
  signal: AbortSignal;
  /** Call it before the listener returns, with data of any shape, a `Response`, or a promise of either. */
  respondWith(answer: unknown): void;
}

/** A node that a server has found. It need not be loaded. */
export interface RemoteMatch {
  id: string | number;
  label: string;
  /** The ids from the root down to its parent. */
  path: readonly (string | number)[];
}

export interface SearchRequestDetail {
  query: string;
  /** Aborted when the answer is no longer wanted. */
  signal: AbortSignal;
  /** Call it before the listener returns, with the matches, a `Response` that has them as JSON, or a promise of either. */
  respondWith(answer: readonly RemoteMatch[] | Response | Promise<readonly RemoteMatch[] | Response>): void;
}

/** The `detail` of each event. */
export interface EventDetails<Row extends Datum = Datum> {
  'node-click': NodePointerDetail<Row>;
  'node-contextmenu': NodePointerDetail<Row>;
  'node-hover': { node: HierarchyNode<Row> | null };
  'edge-click': { edge: HierarchyEdge<Row>; sourceEvent: Event };
  /** `sourceEvent` is null if the edge has gone from under a pointer that stood still. */
  'edge-hover': { edge: HierarchyEdge<Row> | null; sourceEvent: Event | null };
  'current-change': { node: HierarchyNode<Row>; previous: HierarchyNode<Row> };
  'selection-change': { nodes: HierarchyNode<Row>[] };
  'legend-toggle': { category: string; hidden: boolean };
  /** An option that is undefined is no longer set. */
  'reading-change': { options: ReadOptions };
  'period-change': { period: string };
  'state-change': { state: ViewState };
  'view-change': { view: View };
  'visible-change': { nodes: HierarchyNode<Row>[] };
  'animation-end': null;
  'node-insert': NodeEditDetail<Row>;
  'node-remove': NodeEditDetail<Row>;
  'node-move': NodeEditDetail<Row>;
  'node-update': { node: HierarchyNode<Row>; patch: Partial<Row> };
  'data-change': { edits: EditRecord[] };
  'node-request': NodeRequestDetail<Row>;
  'search-request': SearchRequestDetail;
  'node-toggle': { node: HierarchyNode<Row>; expanded: boolean };
  'data-load': { problems: Problem[] };
  'data-error': { problems: Problem[] };
}

export type HierarchyEventMap<Row extends Datum = Datum> = {
  [Type in keyof EventDetails]: CustomEvent<EventDetails<Row>[Type]>;
};

/** Adds or removes a listener for one of the events, whose nodes have the element's type of row. */
export type Listen<Row extends Datum> = <Type extends keyof EventDetails>(
  type: Type,
  listener: (this: HTMLElement, event: HierarchyEventMap<Row>[Type]) => unknown,
  options?: boolean | AddEventListenerOptions,
) => void;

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

/** Fires an event that has `respondWith`. Returns a function that gives the first answer, if a listener has given one. */
export function dispatchRequest<Type extends 'node-request' | 'search-request'>(
  host: EventTarget,
  type: Type,
  detail: Omit<EventDetails[Type], 'respondWith'>,
): (() => unknown) | undefined {
  let answer: (() => unknown) | undefined;
  let isListening = true;
  const respondWith = (data: unknown): void => {
    if (!isListening)
      throw new Error(`respondWith() must be called before the ${type} listener returns. Pass it a promise.`);
    answer ??= () => data;
  };
  dispatch(host, type, { ...detail, respondWith } as EventDetails[Type]);
  isListening = false;
  return answer;
}
