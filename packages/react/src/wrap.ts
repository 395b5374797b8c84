import type { HierarchyElement, HierarchyEventMap } from '@hierarchy-elements/base';
import type { HierarchyNode } from '@hierarchy-elements/core';
import { createComponent } from '@lit/react';
import type { LitElement } from 'lit';
import * as React from 'react';
import { Labels, Tooltip, type RenderNode } from './slots.js';

const EVENTS = {
  onNodeClick: 'node-click',
  onNodeContextmenu: 'node-contextmenu',
  onNodeHover: 'node-hover',
  onEdgeClick: 'edge-click',
  onEdgeHover: 'edge-hover',
  onCurrentChange: 'current-change',
  onViewChange: 'view-change',
  onVisibleChange: 'visible-change',
  onAnimationEnd: 'animation-end',
  onNodeInsert: 'node-insert',
  onNodeRemove: 'node-remove',
  onNodeMove: 'node-move',
  onNodeRequest: 'node-request',
  onNodeToggle: 'node-toggle',
  onDataLoad: 'data-load',
  onDataError: 'data-error',
} as const;

/** The user changes these too. They are set when their prop changes, so an unrelated render does not undo what the user did. */
const SHARED = ['current', 'view', 'query', 'expanded', 'rootId'] as const;

type Handlers = { [Name in keyof typeof EVENTS]?: (event: HierarchyEventMap[(typeof EVENTS)[Name]]) => void };

type ReadOnlyOrMethod<Element> =
  | 'settled'
  | 'root'
  | 'problems'
  | 'reading'
  | 'renderLabel'
  | 'renderTooltip'
  | 'messages'
  | 'view'
  | {
      [Name in keyof Element]-?: Element[Name] extends (...parameters: never) => unknown ? Name : never;
    }[keyof Element];

export type Props<Element extends HierarchyElement> = Partial<
  Omit<Element, keyof LitElement | ReadOnlyOrMethod<Element>>
> &
  Omit<React.HTMLAttributes<Element>, keyof Handlers> &
  Handlers & {
    view?: Partial<Element['view']>;
    messages?: Partial<Element['messages']>;
    /** Renders each label that has room. */
    renderLabel?: (node: HierarchyNode) => React.ReactNode;
    /** Renders the tooltip. Null shows none. */
    renderTooltip?: (node: HierarchyNode) => React.ReactNode;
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
      const applied = React.useRef<Record<string, string | undefined>>({});
      React.useImperativeHandle(ref, () => inner.current!, []);
      const shared = Object.fromEntries(SHARED.map((name) => [name, props[name]]));
      for (const name of SHARED) delete props[name];
      useEarlyEffect(() => {
        setElement(inner.current);
        for (const name of SHARED) {
          const text = JSON.stringify(shared[name]);
          if (text !== applied.current[name]) Reflect.set(inner.current!, name, shared[name]);
          applied.current[name] = text;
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
