import type { ChartContext, Mark, Plan, Point, ReadContext, Scene, Surface, Tree } from '@hierarchy-elements/core';
import type { TemplateResult } from 'lit';
import type { Ruler } from './content/ruler.js';
import type { Edits } from './data/edits.js';

/** A node being dragged. Points are in px of the view. */
export interface Drag {
  move(point: Point): void;
  drop(): void;
  cancel(): void;
}

/** What an element adds to the shared chart: its layout, and what the user's actions mean there. */
export interface Diagram {
  /** The values that its own attributes may take, by property name. Others get a warning. */
  readonly choices: Record<string, readonly string[]>;
  readonly edits: Edits;
  /** Measures HTML labels. Without it, each fills the box of its label. */
  readonly ruler?: Ruler;
  /** Options of its own for reading data. */
  readonly reading?: ReadContext;

  plan(context: ChartContext): Plan;
  /** Whether a click on the mark would do anything. */
  responds(mark: Mark): boolean;
  /** What a click or Enter does. */
  activate(mark: Mark): void;
  /** The current node is about to be `node`. It may be so already, if it was asked for again. */
  navigate(node: number): void;
  /** The current node is gone, and another has taken its place. */
  displaced?(): void;
  /** Opens whatever hides a node from the camera or the keyboard. */
  uncover(node: number): void;
  /** The childless nodes whose children would be shown if they were there. */
  wanted(scene: Scene): number[];

  /** Opens or closes a node by keyboard. Returns false to let the arrow key move the focus instead. */
  toggle?(node: number, open: boolean): boolean;
  /** Leaves a state of its own in place of going to the parent. */
  back?(): boolean;
  /** Extra last steps of the breadcrumb. */
  trail?(): string[];
  optionChanged?(name: string): void;
  /** The model was replaced. */
  treeChanged?(previous: Tree | null): void;
  /** Takes loaded data in its own way. Returns false to have it added as the node's children. */
  receive?(node: number, answer: Tree): boolean;
  /** Whether a request that is under way is still of use. */
  stillWants?(node: number): boolean;
  grab?(mark: Mark, point: Point): Drag | undefined;
  /** Returns true if it took the key. */
  keydown?(event: KeyboardEvent, focused: number): boolean;
  paintOverlay?(surface: Surface): void;
  renderNote?(): TemplateResult | undefined;
}
