import { cached } from '@hierarchy-elements/core';
import type { CSSResult } from 'lit';
import type { Chart } from '../chart.js';

/** The default export of a feature's folder. An element makes one of it when it first uses the feature, and takes it as an `Extension`. */
export interface FeatureClass<Instance extends object = object> {
  new (chart: Chart): Instance;
  /** It is added to the shadow root of that element. */
  readonly styles?: CSSResult;
}

/** A row of the table of features. */
export interface Feature<Instance extends object = object> {
  /** The name of its folder, and of its entry point `features/<name>`. */
  name: string;
  load(): Promise<{ default: FeatureClass<Instance> }>;
  /** The picture would be wrong without it. Drawing, keys and clicks wait for its code. */
  isNeeded?(chart: Chart): boolean;
  /** It has work to do. `settled` waits for its code, but drawing does not. */
  isUsed?(chart: Chart): boolean;
  /** It will probably be used. Its code is fetched ahead, and nothing waits for it. */
  isLikely?(chart: Chart): boolean;
  /** Keys, clicks and gestures wait for its code while it `isUsed`, and are then handled in their order. */
  takesInput?: boolean;
}

/** Gives a row the type of its feature's controller. */
export const feature = <Instance extends object>(row: Feature<Instance>): Feature<Instance> => row;

/** The code that is present, by name. All elements share it, whichever entry point defined their class. */
const registry = new Map<string, FeatureClass>();
const requests = new Map<string, Promise<void>>();
const prefetched = new Set<string>();
const expected = new Set<string>();

export function register(name: string, code: FeatureClass): void {
  registry.set(name, code);
}

export const codeOf = <Instance extends object>({ name }: Feature<Instance>): FeatureClass<Instance> | undefined =>
  registry.get(name) as FeatureClass<Instance> | undefined;

/** Fetches and registers a feature's code. After a failure, the next call tries again. */
export function fetchCode({ name, load }: Feature): Promise<void> {
  return cached(requests, name, () =>
    load()
      .then((module) => register(name, module.default))
      .finally(() => requests.delete(name)),
  );
}

/** Fetches code once for the page. A failure is reported only if the feature is then used, and fails again. */
export function prefetchCode(row: Feature): void {
  if (registry.has(row.name) || prefetched.has(row.name)) return;
  prefetched.add(row.name);
  fetchCode(row).catch(() => undefined);
}

export const registeredNames = (): string[] => [...registry.keys()];

/** Fetches code that the page counts on, because it has loaded the same feature in another copy of the library. */
export function expectCode(row: Feature): void {
  expected.add(row.name);
  prefetchCode(row);
}

export const isExpected = ({ name }: Feature): boolean => expected.has(name) && !registry.has(name);
