import type {
  ChartContext,
  Field,
  Follow,
  HierarchyEdge,
  Mark,
  Plan,
  Point,
  ReadContext,
  Scene,
  Size,
} from '@hierarchy-elements/core';
import type { Choices } from './host/choices.js';
import type { Detour, Trail } from './state/navigation.js';

/** The options of an element that draws links as they are, and not as a tree. */
export interface GraphOptions {
  follow: Follow;
  undirected: boolean;
  highlight: string;
  /** The kinds of link that the user has switched off. */
  hiddenKinds: readonly string[];
  requestMode: string;
  edgeFilter?: (edge: HierarchyEdge) => unknown;
}

/** How a layout goes by the size of HTML labels. */
export interface LabelSizing {
  /** What this leaves open is measured. */
  fixedSize(): Partial<Size>;
  /** Whether inline content gets the margins of a built-in label. */
  pads: boolean;
}

/** All that the kernel and the features know about one kind of chart: its plan, and what the user's actions mean there. */
export interface Diagram {
  /** The words that its own attributes may be. Others get a warning. */
  readonly choices: Choices;
  /** Whether the size of a mark follows its value. */
  readonly sizesByValue: boolean;
  plan(context: ChartContext): Plan;
  /** Whether a click on the mark would do anything. */
  responds(mark: Mark): boolean;
  /** What a click at a point of the viewport does, or Enter. */
  activate(mark: Mark, point?: Point): void;
  /** Opens or closes a node by keyboard. Returns false to let the arrow key move the focus instead. */
  toggle(node: number, open: boolean): boolean;
  /** Opens whatever hides a node from the camera or the keyboard. */
  uncover(node: number): void;
  /** The childless nodes whose children would be shown if they were there. */
  wanted(scene: Scene): number[];

  /** It is a node-link chart: a parent can pass a filter without its children, and labels have no detail by default. */
  readonly hasEdges?: boolean;
  readonly graphOptions?: GraphOptions;
  /** What it always reads data with. */
  readonly readOptions?: ReadContext;
  /** The names of its own options that name a field. Such a field is not inferred for another job. */
  readonly fieldOptions?: readonly string[];
  /** The fields that hold the ids of other nodes. */
  readonly references?: Field[];
  /** Its "N more" marks also stand for children that are not loaded. */
  readonly drawsUnloaded?: boolean;
  /** On paper it is split into branches of cards. Otherwise a chart with edges is one sheet. */
  readonly hasCards?: boolean;
  /** Its edits can be undone. */
  readonly keepsHistory?: boolean;
  /** The top of the only branch that it draws. */
  readonly top?: number;
  readonly trail?: Trail;
  readonly detour?: Detour;
  /** Without it, an HTML label fills the box that the layout gives it. */
  readonly labelSizing?: LabelSizing;
  /** The second line under a node's name. */
  subtitle?(node: number): string;
  /** A node's figures in words, where those of its branch would mean nothing. */
  figures?(node: number): string[] | undefined;
  /** What the picture shows about the focused node beyond its figures, in words for a screen reader. */
  relations?(node: number): string[];
  /** Shows a match of the search in place. Without this, or if it returns false, the view goes there. */
  showMatch?(node: number): boolean;
  /** Whether a request for a node's children that is under way is still of use. Default: yes. */
  stillWants?(node: number): boolean;
}
