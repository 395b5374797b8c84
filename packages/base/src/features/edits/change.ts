import type { Datum, Tree } from '@hierarchy-elements/core';
import type { Undo } from '@hierarchy-elements/core/features/edits/tree-edits';

/** One part of an edit, which listeners can veto. */
export type Step =
  | { type: 'insert' | 'remove' | 'move'; node: number; parent: number; index: number }
  | { type: 'update'; node: number; patch: Datum };

/** An edit that is ready to be made. Making it gives the edit that takes it back. */
export interface Change {
  /** If a listener objects to one, none is made. */
  steps: Step[];
  apply(): Change;
}

export const undoing = (steps: Step[], undo: Undo, redo: Change): Change => ({
  steps,
  apply() {
    undo();
    return redo;
  },
});

/** A change whose inverse leads back to it. `stepsBack` is called just before it is made. */
export function reversible(steps: Step[], make: () => Undo, stepsBack: () => Step[]): Change {
  const change: Change = { steps, apply: () => undoing(stepsBack(), make(), change) };
  return change;
}

/** Some changes as one. */
export const inTurn = (changes: readonly Change[]): Change => ({
  steps: changes.flatMap(({ steps }) => steps),
  apply: () => inTurn(changes.map((change) => change.apply()).reverse()),
});

/** Whether the nodes of a step are still where it needs them. */
export function isPossible(tree: Tree, step: Step): boolean {
  if (step.type === 'remove' || step.type === 'update') return tree.has(step.node);
  if (step.type === 'insert') return !tree.has(step.node) && tree.has(step.parent);
  return tree.has(step.node) && tree.has(step.parent) && !tree.isWithin(step.parent, step.node);
}
