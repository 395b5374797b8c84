import { listen, type AnyElement } from '@hierarchy-elements/base/wrapping';
import { isReactive, onScopeDispose, shallowRef, toRaw, triggerRef, watch, watchEffect } from 'vue';

/** An element takes only another object for a change. It gets no proxy, since it reads a plain object much faster. */
function copyOf(proxy: object): unknown {
  const raw = toRaw(proxy);
  if (Array.isArray(raw)) return raw.map((item) => toRaw(item));
  if (raw instanceof Map) return new Map(raw);
  if (raw instanceof Set) return new Set(raw);
  return Object.assign(Object.create(Object.getPrototypeOf(raw)), raw);
}

/** Applies a prop now and when it changes. A reactive one is watched deeply, and any other is never walked. */
export function followValue(read: () => unknown, apply: (value: unknown) => void): void {
  watch(
    read,
    (value, _old, onCleanup) => {
      // A list that was made from a reactive one, as by `filter()`, is plain, but its rows are reactive.
      if (!isReactive(value) && !(Array.isArray(value) && isReactive(value[0]))) return apply(value);
      onCleanup(
        watch(
          () => value,
          () => apply(copyOf(value as object)),
          { immediate: true, deep: true },
        ),
      );
    },
    { immediate: true },
  );
}

/** Gives the element a filter, and again whenever something reactive that it has read changes. */
export function followFilter(element: AnyElement, read: () => unknown, apply: (value: unknown) => void): void {
  // With other data, the filter may read other things.
  const data = shallowRef();
  onScopeDispose(listen(element, 'data-load', () => triggerRef(data)));
  watchEffect(
    () => {
      const filter = read() as ((subject: unknown) => unknown) | undefined;
      if (!filter) return apply(undefined);
      let hasRun = false;
      apply((subject: unknown) => {
        hasRun = true;
        return filter(subject);
      });
      // The filter runs now, while Vue is tracking, and not in the next frame.
      void data.value;
      element.applyFilters();
      // The code that runs it may still be on its way.
      if (!hasRun) void element.settled.then(() => hasRun && triggerRef(data));
    },
    { flush: 'post' },
  );
}
