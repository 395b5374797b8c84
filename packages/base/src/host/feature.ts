import { cached } from '@hierarchy-elements/core';
import type { CSSResult } from 'lit';
import type { Chart } from '../chart.js';
import { pauseBeforeRetry } from './retry.js';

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
  /** While it `isUsed`, the first picture waits for its code. So do keys, clicks and gestures, which are then handled in their order. */
  takesInput?: boolean;
}

/** Gives a row the type of its feature's controller. */
export const feature = <Instance extends object>(row: Feature<Instance>): Feature<Instance> => row;

/** These take about a minute. After them, code is fetched only when it is used. */
const PREFETCH_RETRIES = 6;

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

/** Fetches code ahead, once for the page. No element reports a failure until it uses the feature. */
export function prefetchCode(row: Feature): void {
  if (prefetched.has(row.name)) return;
  prefetched.add(row.name);
  const attempt = (retries: number): void => {
    if (registry.has(row.name)) return;
    fetchCode(row).catch(
      () => retries < PREFETCH_RETRIES && setTimeout(attempt, pauseBeforeRetry(retries), retries + 1),
    );
  };
  attempt(0);
}

export const registeredNames = (): string[] => [...registry.keys()];

/** Fetches code that the page counts on, because it has loaded the same feature in another copy of the library. */
export function expectCode(row: Feature): void {
  expected.add(row.name);
  prefetchCode(row);
}

export const isExpected = ({ name }: Feature): boolean => expected.has(name) && !registry.has(name);
