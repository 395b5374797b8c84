import {
  AppliedProps,
  define,
  EVENTS,
  propertiesOf,
  RESERVED_ROOM,
  type AnyElement,
  type ElementClass,
  type Handlers,
  type NodeOf,
  type Options,
} from '@hierarchy-elements/base/wrapping';
import type { Shown } from '@hierarchy-elements/core';
import * as React from 'react';
import { useEarlyEffect, useListening } from './effects.js';
import { Labels, Tooltip, type RenderNode } from './slots.js';

export type Props<Element extends AnyElement> = Omit<Options<Element>, 'renderLabel' | 'renderTooltip'> &
  Omit<React.HTMLAttributes<Element>, keyof typeof EVENTS> &
  Handlers<Element> & {
    /** Renders each label that has room. */
    renderLabel?: (node: NodeOf<Element>, shown: Shown) => React.ReactNode;
    /** Renders the tooltip. Null shows none. */
    renderTooltip?: (node: NodeOf<Element>, shown: Shown) => React.ReactNode;
  };

export type PropsWithRef<Element extends AnyElement> = Props<Element> & React.RefAttributes<Element>;

export type Wrapper<Element extends AnyElement> = React.ForwardRefExoticComponent<PropsWithRef<Element>>;

interface OwnProps {
  renderLabel?: RenderNode;
  renderTooltip?: RenderNode;
  children?: React.ReactNode;
  className?: string;
  style?: React.CSSProperties;
}

/** React 18 would write these as the text "false", which switches them on. */
const SWITCHES = ['hidden', 'inert'];

/** It sets the properties itself: @lit/react sets none in Node, where unit tests run. */
export function wrap<Component>(tagName: string, elementClass: ElementClass, displayName: string): Component {
  define(tagName, elementClass);
  const properties = propertiesOf(elementClass);
  const component = React.forwardRef<AnyElement, OwnProps>(
    ({ renderLabel, renderTooltip, children, className, style, ...rest }, ref) => {
      const props: Record<string, unknown> = rest;
      // React empties a ref while Suspense hides the element.
      const own = React.useRef<AnyElement | null>(null);
      const keep = React.useCallback((node: AnyElement | null) => {
        own.current = node ?? own.current;
      }, []);
      const [element, setElement] = React.useState<AnyElement | null>(null);
      const [applied] = React.useState(() => new AppliedProps());
      const latest = React.useRef(props);
      React.useImperativeHandle(ref, () => own.current!, []);
      useListening(() => {
        const listening = new AbortController();
        for (const [name, type] of Object.entries(EVENTS)) {
          const handle = (event: Event): unknown => (latest.current[name] as EventListener | undefined)?.(event);
          own.current!.addEventListener(type, handle, { signal: listening.signal });
        }
        setElement(own.current);
        return () => listening.abort();
      });
      useEarlyEffect(() => {
        latest.current = props;
        if (renderLabel) own.current!.expectLabels();
        for (const name of properties.keys()) applied.apply(own.current!, name, props[name]);
      });
      const attributes = Object.entries(props).filter(
        ([name, value]) => !properties.has(name) && !(name in EVENTS) && (value || !SWITCHES.includes(name)),
      );
      return React.createElement(
        tagName,
        {
          ...Object.fromEntries(attributes),
          class: className,
          style: element || props.hidden ? style : { ...RESERVED_ROOM, ...style },
          ref: keep,
          suppressHydrationWarning: true,
        },
        children,
        element && renderLabel && React.createElement(Labels, { element, render: renderLabel }),
        element && renderTooltip && React.createElement(Tooltip, { element, render: renderTooltip }),
      );
    },
  );
  return Object.assign(component, { displayName }) as Component;
}
