import type { HierarchyElement, HierarchyEventMap } from '@hierarchy-elements/base';
import { createComponent } from '@lit/react';
import type { LitElement } from 'lit';
import * as React from 'react';
import { Labels, Tooltip, type RenderNode } from './slots.js';

type Pascal<Name extends string> = Name extends `${infer First}-${infer Rest}`
  ? `${Capitalize<First>}${Pascal<Rest>}`
  : Capitalize<Name>;

const EVENTS = {
  onNodeClick: 'node-click',
  onNodeContextmenu: 'node-contextmenu',
  onNodeHover: 'node-hover',
  onEdgeClick: 'edge-click',
  onEdgeHover: 'edge-hover',
  onCurrentChange: 'current-change',
  onSelectionChange: 'selection-change',
  onLegendToggle: 'legend-toggle',
  onReadingChange: 'reading-change',
  onViewChange: 'view-change',
  onVisibleChange: 'visible-change',
  onAnimationEnd: 'animation-end',
  onNodeInsert: 'node-insert',
  onNodeRemove: 'node-remove',
  onNodeMove: 'node-move',
  onNodeUpdate: 'node-update',
  onDataChange: 'data-change',
  onNodeRequest: 'node-request',
  onNodeToggle: 'node-toggle',
  onDataLoad: 'data-load',
  onDataError: 'data-error',
} as const satisfies { [Type in keyof HierarchyEventMap as `on${Pascal<Type>}`]: Type };

/** The user changes these too. They are set when their prop changes, so an unrelated render does not undo what the user did. */
const SHARED = ['current', 'view', 'query', 'expanded', 'rootId', 'selected', 'hiddenCategories'] as const;
/** So are these, which `load()` or the user may overtake. They are compared as they are, and not by content. */
const OPAQUE = ['data', 'src', 'filter'] as const;

const contentOf = (value: unknown): string | undefined =>
  JSON.stringify(value, (_key, part: unknown) => (part instanceof Set ? [...part] : part));

type Handlers = { [Name in keyof typeof EVENTS]?: (event: HierarchyEventMap[(typeof EVENTS)[Name]]) => void };

type ReadOnlyOrMethod<Element> =
  | 'settled'
  | 'root'
  | 'problems'
  | 'reading'
  | 'matched'
  | 'canUndo'
  | 'canRedo'
  | 'renderLabel'
  | 'renderTooltip'
  | 'messages'
  | 'view'
  | 'selected'
  | 'expanded'
  | {
      [Name in keyof Element]-?: Element[Name] extends (...parameters: never) => unknown ? Name : never;
    }[keyof Element];

export type Props<Element extends HierarchyElement> = Partial<
  Omit<Element, keyof LitElement | ReadOnlyOrMethod<Element>>
> &
  Omit<React.HTMLAttributes<Element>, keyof Handlers> &
  Handlers &
  (Element extends { expanded: unknown } ? { expanded?: Iterable<string | number> } : unknown) & {
    view?: Partial<Element['view']>;
    selected?: Iterable<string | number>;
    messages?: Partial<Element['messages']>;
    /** Renders each label that has room. */
    renderLabel?: RenderNode;
    /** Renders the tooltip. Null shows none. */
    renderTooltip?: RenderNode;
  };

export type Wrapper<Element extends HierarchyElement> = React.ForwardRefExoticComponent<
  Props<Element> & React.RefAttributes<Element>
>;

// React 18 warns of layout effects on a server.
const useEarlyEffect = typeof document === 'undefined' ? React.useEffect : React.useLayoutEffect;

export function wrap<Element extends HierarchyElement>(
  tagName: string,
  elementClass: new () => Element,
  displayName: string,
): Wrapper<Element> {
  const Inner = createComponent({
    react: React,
    tagName,
    elementClass,
    events: EVENTS,
    displayName: tagName,
  }) as React.ElementType;
  const Outer = React.forwardRef<Element, Record<string, unknown>>(
    ({ renderLabel, renderTooltip, children, ...props }, ref) => {
      const inner = React.useRef<Element>(null);
      const [element, setElement] = React.useState<Element | null>(null);
      const applied = React.useRef<Record<string, unknown>>({});
      React.useImperativeHandle(ref, () => inner.current!, []);
      const changeable = [
        ...OPAQUE.map((name) => ({ name, value: props[name], key: props[name] })),
        ...SHARED.map((name) => ({ name, value: props[name], key: contentOf(props[name]) })),
      ];
      for (const { name } of changeable) delete props[name];
      useEarlyEffect(() => {
        setElement(inner.current);
        for (const { name, value, key } of changeable) {
          if (key !== applied.current[name]) Reflect.set(inner.current!, name, value);
          applied.current[name] = key;
        }
      });
      return React.createElement(
        Inner,
        { ...props, ref: inner },
        children as React.ReactNode,
        element && renderLabel ? React.createElement(Labels, { element, render: renderLabel as RenderNode }) : null,
        element && renderTooltip
          ? React.createElement(Tooltip, { element, render: renderTooltip as RenderNode })
          : null,
      );
    },
  );
  Outer.displayName = displayName;
  return Outer as unknown as Wrapper<Element>;
}
