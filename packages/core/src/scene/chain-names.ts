import type { Tree } from '../model/tree.js';
import { ELLIPSIS } from './text.js';

export const SEPARATOR = '/';

/** One group of a chain of only children, which share a label. */
export interface ChainStep {
  node: number;
  name: string;
}

/** The step of a chain that distinguishes it from its siblings. A chain without any says most at its end. */
export function distinctiveStep({ whole: tree }: Tree, steps: ChainStep[]): ChainStep {
  const [{ node }] = steps;
  return tree.nextSibling[node] || tree.firstChild[tree.parent[node]] !== node ? steps[0] : steps.at(-1)!;
}

/** The root of a disk is itself a slash. */
export const joined = (steps: ChainStep[]): string =>
  steps.map(({ name }, index) => (name === SEPARATOR && index < steps.length - 1 ? '' : name)).join(SEPARATOR);

/** Ever shorter ways to write a chain. Each has the distinctive step, as many of the last as it can, and an ellipsis for the rest. */
export function* abridged(steps: ChainStep[], distinctive: ChainStep): Generator<ChainStep[]> {
  const kept = distinctive === steps[0] ? 1 : 0;
  yield steps;
  for (let from = kept + 1; from < steps.length + kept; from++)
    yield [...steps.slice(0, kept), { node: steps[from - 1].node, name: ELLIPSIS }, ...steps.slice(from)];
}
