import {
  AppliedProps,
  define,
  listen,
  propertiesOf,
  RESERVED_ROOM,
  type AnyElement,
  type ElementClass,
  type Handlers,
  type NodeOf,
  type Options,
} from '@hierarchy-elements/base/wrapping';
import type { HierarchyNode, Shown } from '@hierarchy-elements/core';
import { defaultConverter } from 'lit';
import {
  defineComponent,
  h,
  onMounted,
  shallowRef,
  type HTMLAttributes,
  type PublicProps,
  type Slot,
  type VNode,
} from 'vue';
import { followFilter, followValue } from './follow.js';

/** What the user changes too, and `v-model` can bind. */
const MODELS = [
  'current',
  'selected',
  'expanded',
  'collapsed',
  'query',
  'hiddenCategories',
  'rootId',
  'period',
  'state',
] as const;
type Model = (typeof MODELS)[number];

type Models<Element> = { [Name in Model & keyof Element as `onUpdate:${Name}`]?: (value: Element[Name]) => void };

/** The type of the rows is inferred from `data`, if that is a list of objects. */
export type Props<Element extends AnyElement, Row> = Omit<Options<Element>, 'data'> &
  Handlers<Element> &
  Models<Element> & { data?: readonly Row[] | NonNullable<unknown> | null };

type NodeSlot<Element extends AnyElement> = (scope: { node: NodeOf<Element>; shown: Shown }) => unknown;

/** A template ref has the element's properties and methods. */
export type Instance<Element extends AnyElement, Row> = Element & {
  $el: Element;
  $props: Props<Element, Row> & Omit<HTMLAttributes, keyof Props<Element, Row>> & PublicProps;
  $slots: Partial<
    Record<'label' | 'tooltip', NodeSlot<Element>> & Record<(typeof PLAIN_SLOTS)[number] | 'default', () => unknown>
  >;
};

const PLAIN_SLOTS = ['loading', 'empty', 'error', 'controls'] as const;
const FILTERS = ['filter', 'edgeFilter'];

/** Stands for an element that is not there until it is mounted. */
function standIn(elementClass: ElementClass, element: () => AnyElement | undefined): object {
  const get = (_target: object, name: PropertyKey): unknown => {
    const member: unknown = element() && Reflect.get(element()!, name);
    return typeof member === 'function' ? member.bind(element()) : member;
  };
  const set = (_target: object, name: PropertyKey, value: unknown): boolean => Reflect.set(element()!, name, value);
  return new Proxy({}, { has: (_target, name) => name in elementClass.prototype, get, set });
}

export function wrap<Component>(tagName: string, elementClass: ElementClass, name: string): Component {
  define(tagName, elementClass);
  const properties = propertiesOf(elementClass);
  return defineComponent({
    name,
    // Vue makes a bare `with-controls` true only for a prop that may be a Boolean, and an absent one false unless it has a default.
    props: Object.fromEntries(
      Array.from(properties, ([key, { type }]) => [
        key,
        { type: type === Boolean ? Boolean : null, default: undefined },
      ]),
    ),
    emits: MODELS.map((key) => `update:${key}`),
    setup(props: Record<string, unknown>, { attrs, slots, emit, expose }) {
      const host = shallowRef<AnyElement>();
      const labelled = shallowRef<HierarchyNode[]>([]);
      const hovered = shallowRef<HierarchyNode | null>(null);
      const applied = new AppliedProps();

      function bindProps(element: AnyElement): void {
        for (const [key, { type, converter }] of properties) {
          // In `levels="2"` it is text, which the element converts as it does the attribute.
          const convert = typeof converter === 'function' ? converter : defaultConverter.fromAttribute!;
          const apply = (value: unknown): void =>
            applied.apply(element, key, typeof value === 'string' ? convert(value, type) : value);
          if (FILTERS.includes(key)) followFilter(element, () => props[key], apply);
          else followValue(() => props[key], apply);
        }
      }

      function bindEvents(element: AnyElement): void {
        // What comes back through `v-model` is known already, and is not set again.
        const update = (key: string, value: unknown): void => {
          if (applied.note(key, value)) emit(`update:${key}`, value);
        };
        element.onOptionChange.add((key) => {
          // Most of those with accessors of their own have events.
          if (MODELS.includes(key as Model) && (key === 'collapsed' || !properties.get(key)!.noAccessor))
            update(key, Reflect.get(element, key));
        });
        listen(element, 'current-change', ({ node }) => update('current', node.id));
        listen(element, 'period-change', ({ period }) => update('period', period));
        listen(element, 'state-change', ({ state }) => update('state', state));
        listen(element, 'selection-change', () => update('selected', element.selected));
        // Branches also open and close along with others, and no `node-toggle` reports that.
        for (const type of 'expanded' in element ? (['visible-change', 'animation-end'] as const) : [])
          listen(element, type, () => update('expanded', Reflect.get(element, 'expanded')));
        listen(element, 'visible-change', ({ nodes }) => (labelled.value = nodes));
        listen(element, 'node-hover', ({ node }) => (hovered.value = node));
      }

      onMounted(() => {
        if (slots.label) host.value!.expectLabels();
        bindEvents(host.value!);
        bindProps(host.value!);
      });
      expose(standIn(elementClass, () => host.value));

      const fill = (slot: Slot, node: HierarchyNode): VNode[] => slot({ node, shown: host.value!.shownOf(node) });
      return () =>
        h(tagName, { ref: host, style: host.value || attrs.hidden !== undefined ? undefined : RESERVED_ROOM }, [
          slots.default?.(),
          // On a server there is no shadow root to hide these.
          PLAIN_SLOTS.flatMap((slot) =>
            slots[slot] && host.value ? h('div', { key: slot, slot }, slots[slot]()) : [],
          ),
          slots.label &&
            labelled.value.map((node) =>
              h('div', { key: node.id, slot: `label:${node.id}` }, fill(slots.label!, node)),
            ),
          slots.tooltip && h('div', { slot: 'tooltip' }, hovered.value ? fill(slots.tooltip, hovered.value) : []),
        ]);
    },
  }) as Component;
}
