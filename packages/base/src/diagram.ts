import type { ChartContext, Mark, Plan, Point, Scene } from '@hierarchy-elements/core';
import type { Edits } from './data/edits.js';
import type { Choices } from './host/choices.js';

/**
 * What an element must add to the shared chart: its plan, and what the user's actions mean there. Anything more, such
 * as dragging or keys of its own, it hooks into the controller concerned.
 */
export interface Diagram {
  /** The words that its own attributes may be. Others get a warning. */
  readonly choices: Choices;
  readonly edits: Edits;
  /** Whether the size of a mark follows its value. */
  readonly sizesByValue: boolean;
  plan(context: ChartContext): Plan;
  /** Whether a click on the mark would do anything. */
  responds(mark: Mark): boolean;
  /** What a click at a point of the view does, or Enter. */
  activate(mark: Mark, point?: Point): void;
  /** Opens or closes a node by keyboard. Returns false to let the arrow key move the focus instead. */
  toggle(node: number, open: boolean): boolean;
  /** Opens whatever hides a node from the camera or the keyboard. */
  uncover(node: number): void;
  /** The childless nodes whose children would be shown if they were there. */
  wanted(scene: Scene): number[];
}
