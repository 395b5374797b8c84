// What the components for React and for Vue have in common.
import { cached, type HierarchyNode } from '@hierarchy-elements/core';
import type { LitElement, PropertyDeclaration } from 'lit';
import type { HierarchyElement } from './hierarchy-element.js';
import type { HierarchyEventMap } from './host/events.js';
import type { AnyRow } from './host/host.js';

export { define } from './define.js';

export type AnyElement = HierarchyElement<AnyRow>;
export type ElementClass = (new () => AnyElement) & Pick<typeof LitElement, 'elementProperties' | 'observedAttributes'>;

type Pascal<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${Pascal<Rest>}`
  : Capitalize<Name>;

export const EVENTS = {
  onNodeClick: 'node-click',
  onNodeContextmenu: 'node-contextmenu',
  onNodeHover: 'node-hover',
  onEdgeClick: 'edge-click',
  onEdgeHover: 'edge-hover',
  onCurrentChange: 'current-change',
  onSelectionChange: 'selection-change',
  onLegendToggle: 'legend-toggle',
  onReadingChange: 'reading-change',
  onPeriodChange: 'period-change',
  onStateChange: 'state-change',
  onViewChange: 'view-change',
  onVisibleChange: 'visible-change',
  onAnimationEnd: 'animation-end',
  onNodeInsert: 'node-insert',
  onNodeRemove: 'node-remove',
  onNodeMove: 'node-move',
  onNodeUpdate: 'node-update',
  onDataChange: 'data-change',
  onNodeRequest: 'node-request',
  onSearchRequest: 'search-request',
  onNodeToggle: 'node-toggle',
  onDataLoad: 'data-load',
  onDataError: 'data-error',
} as const satisfies { [Type in keyof HierarchyEventMap as `on${Pascal<Type>}`]: Type };

type RowOf<Element extends AnyElement> = NonNullable<Element['root']>['datum'];

export type NodeOf<Element extends AnyElement> = HierarchyNode<RowOf<Element>>;

export type Handlers<Element extends AnyElement> = {
  [Name in keyof typeof EVENTS]?: (event: HierarchyEventMap<RowOf<Element>>[(typeof EVENTS)[Name]]) => void;
};

type ReadOnly =
  'settled' | 'root' | 'problems' | 'reading' | 'matched' | 'periods' | 'changes' | 'canUndo' | 'canRedo' | 'trail';
type Method<Element> = {
  [Name in keyof Element]-?: Element[Name] extends (...parameters: never) => unknown ? Name : never;
}[keyof Element];

/** These take more than they give. */
interface Setters<Element extends AnyElement> {
  current?: string | number | null;
  period?: string | number | null;
  view?: Partial<Element['view']>;
  state?: Element['state'] | string | null;
  hovered?: string | number | null;
  messages?: Partial<Element['messages']>;
  selected?: Iterable<string | number> | null;
  expanded?: Iterable<string | number> | null;
  collapsed?: Iterable<string | number> | null;
}

/** The properties that a page can set. */
export type Options<Element extends AnyElement> = Partial<
  Omit<Element, keyof LitElement | ReadOnly | Method<Element> | keyof Setters<Element>>
> &
  Pick<Setters<Element>, keyof Setters<Element> & keyof Element>;

export function propertiesOf(elementClass: ElementClass): Map<string, PropertyDeclaration> {
  // Lit completes its list when `observedAttributes` is read, which on a server nothing does.
  void elementClass.observedAttributes;
  return elementClass.elementProperties as Map<string, PropertyDeclaration>;
}

/** Gives a tag that a server has rendered the element's own height, unless the page's CSS sets another. */
export const RESERVED_ROOM = { display: 'block', contain: 'size', containIntrinsicSize: '0 480px' };

/** The user changes these too, and a template that writes one inline makes a new object on every render. */
const COMPARED_BY_CONTENT = ['state', 'view', 'expanded', 'collapsed', 'selected', 'hiddenCategories'];

const keyOf = (name: string, value: unknown): unknown =>
  COMPARED_BY_CONTENT.includes(name) ? JSON.stringify(value) : value;

/** An iterator can be read only once, and a framework may apply the same prop again. */
const lists = new WeakMap<object, unknown[]>();

const listed = (name: string, value: unknown): unknown =>
  COMPARED_BY_CONTENT.includes(name) && typeof value === 'object' && value && Symbol.iterator in value
    ? 'next' in value
      ? cached(lists, value, () => [...(value as Iterable<unknown>)])
      : [...(value as Iterable<unknown>)]
    : value;

/** Sets a property only when its prop changes, so that an unrelated render does not undo what the user or `load()` did. */
export class AppliedProps {
  readonly #keys = new Map<string, unknown>();
  /** For a prop that is taken away again. */
  readonly #defaults = new Map<string, unknown>();

  /** Takes a value as applied. Returns false if it was already. */
  note(name: string, value: unknown): boolean {
    const [key, last] = [keyOf(name, value), this.#keys.get(name)];
    this.#keys.set(name, key);
    return !Object.is(key, last);
  }

  apply(element: AnyElement, name: string, given: unknown): void {
    const value = listed(name, given);
    if (!this.note(name, value)) return;
    const { noAccessor } = propertiesOf(element.constructor as ElementClass).get(name)!;
    if (!noAccessor && !this.#defaults.has(name)) this.#defaults.set(name, Reflect.get(element, name));
    element.expectOption(name, value);
    Reflect.set(element, name, value === undefined ? this.#defaults.get(name) : value);
  }
}

/** Listens for an event of the element itself, and not of a chart in one of its slots. Returns the way to stop. */
export function listen<Type extends keyof HierarchyEventMap>(
  element: AnyElement,
  type: Type,
  listener: (detail: HierarchyEventMap[Type]['detail']) => void,
): () => void {
  const onEvent = (event: Event): unknown => event.target === element && listener((event as CustomEvent).detail);
  element.addEventListener(type, onEvent);
  return () => element.removeEventListener(type, onEvent);
}
