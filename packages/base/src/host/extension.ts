import type {
  Box,
  ChartContext,
  ColorContext,
  Coloring,
  FormatOptions,
  Getter,
  Job,
  Mark,
  More,
  Notes,
  Point,
  Readers,
  ReadOptions,
  ReadOutcome,
  Scene,
  Styler,
  Surface,
  Task,
  Tree,
} from '@hierarchy-elements/core';
import type { TemplateResult } from 'lit';
import type { ViewState } from './events.js';
import type { MessageName } from './feedback.js';
import type { Rendered } from './options-element.js';

/** The places in the shadow DOM that an extension can fill. */
export interface Places {
  /** Above the picture, beside the breadcrumb. */
  renderInBar?(): TemplateResult | undefined;
  /** Over the picture, unless that is loading or has an error. */
  renderMessage?(): TemplateResult | undefined;
  /** After the text of an error. */
  renderInError?(): TemplateResult | undefined;
  /** In the corner of the picture, beside the warnings. */
  renderNote?(): TemplateResult | undefined;
  /** Over the picture, at a place of its own choice. */
  renderOver?(): TemplateResult | undefined;
  /** Directly under the picture. */
  renderBelow?(): TemplateResult | undefined;
  /** In the last line of the element. */
  renderFooter?(): TemplateResult | undefined;
}

/**
 * What a feature, or a part of one element, can add to the kernel. To react to something, it adds a callback to the
 * controller concerned, such as `model.onChange` or `frames.afterFrame`.
 */
export interface Extension extends Places {
  // The kernel uses these members of every extension that has them.

  /** While this is true, `settled` waits. */
  readonly isLoading?: boolean;
  /** The part of a tree that is to be shown, or undefined for all of it. */
  narrow?(tree: Tree): Tree | undefined;
  /** Replaces parts of what the next plan is made from. */
  addToContext?(context: ChartContext): Partial<ChartContext>;
  /** The camera or the keyboard is going to a node, which must get a mark of its own. */
  uncover?(node: number): void;
  /** How to draw over the picture, if there is anything to draw now. */
  overlay?(): Draw | undefined;
  /** More about a node, or its "N more" mark, for the tooltip and a screen reader. */
  notesOn?(node: number, more?: More): string[];
  /** Notes for under an exported picture. */
  readonly footnotes?: string[];
  /** Its part of `state`, and the way to restore that once the data is there. The state may be damaged. */
  saveState?(): ViewState;
  restoreState?(state: ViewState): void;
  /** Buttons among the controls. */
  readonly buttons?: readonly ControlButton[];

  // The kernel tries these in turn, until one answers.

  /** Gets each key before the keys of the tree pattern are tried. Returns true if it took the key. */
  shortcut?(event: KeyboardEvent, focused: number): boolean;
  /** Gets a click or Enter on a mark before the selection and the diagram do. Returns true if it took it. */
  click?(mark: Mark, event: Event, point?: Point): boolean;
  /** Starts a drag from a mark or from the background. Without an answer, the press pans the view. */
  grab?(mark: Mark | undefined, point: Point, press: PointerEvent): Drag | undefined;
  /** What the tooltip is about in place of the hovered node. */
  tooltipSubject?(): TooltipSubject | undefined;
  /** Takes back the read options that a user has chosen. Returns true if there were any. */
  withdrawChoices?(): boolean;

  // Only one extension has each of these.

  readonly readers?: Readers;
  readonly openWorkbook?: (archive: Uint8Array, limits: ReadOptions, job: Job) => Promise<unknown>;
  readonly rowChooser?: RowChooser;
  readonly comparer?: TreeComparer;
  /** Without it, nodes get the colours of their branches. */
  readonly colorTree?: (context: ColorContext, styler: Styler) => Coloring;
  /** A node's colour field in words. */
  readonly colorOf?: (node: number) => string | undefined;
  readonly chosenFormat?: FormatOptions['chosenFormat'];
  /** In ms. A transition takes no longer than this. */
  readonly longestTransition?: number;
  /** The pointer has left the hovered mark. Returns true if that is to stay hovered for now. */
  readonly holdsHover?: () => boolean;
  /** What the tooltip of a node keeps off, in px of the viewport, the most important first. */
  readonly keepClear?: () => Box[][];
  /** The mark that a point belongs to, by way of something that the extension draws beside it. */
  readonly markAt?: (point: Point) => Mark | undefined;
  readonly labels?: HtmlLabels;
  readonly selection?: NodeSelection;
  readonly keys?: KeyHandler;
  readonly followGesture?: (gesture: Gesture) => void;
  readonly gestureHint?: { show(name: MessageName): void; hide(): void };
}

/** What an export shows: the view, or everything that is open, at its natural size. */
export type ExportScope = 'view' | 'all';

export type Draw = (surface: Surface) => void;

/** A button with an icon, which is a path in a square of 16 px. */
export interface ControlButton {
  name: MessageName;
  /** The word by which `controls` names it. */
  group?: 'zoom' | 'branches' | 'history';
  icon: string;
  act(): unknown;
  /** Default: whether there is a picture. */
  isEnabled?: boolean;
}

/** A node being dragged, or a box being drawn. Points are in px of the viewport. */
export interface Drag {
  move(point: Point): void;
  drop(): void;
  cancel(): void;
  /** Draws on the overlay. */
  paint: Draw;
}

/** A finger or a mouse that is down. Points are in px of the window. */
export interface Contact {
  at: Point;
  /** Where it was when the camera last followed it. */
  followed: Point;
}

/** A turn of the wheel that zooms, or the contacts of a drag, a pinch or a scroll. */
export type Gesture = WheelEvent | Contact[];

export interface TooltipSubject {
  /** While this stays the same, so does the content. */
  key: unknown[];
  /** In px of the viewport. */
  box: Box;
  followsPointer: boolean;
  /** Undefined for no tooltip. `fromPage` shows what the page's function with the name `option` makes. */
  render(fromPage: (option: string, make: () => Rendered) => TemplateResult | undefined): TemplateResult | undefined;
}

/** Reads some of the rows of the data, and keeps the others. */
export interface RowChooser {
  read(content: unknown, options: ReadOptions): Task<ReadOutcome>;
  /** Chooses again among the rows of the data in use, with the edits of a tree if it has any. Undefined if it must be read first. */
  choose(options: ReadOptions, edited?: Tree): ReadOutcome | undefined;
}

/** Lets an edited tree stay in use when the page sets data or options that say the same. */
export interface TreeComparer {
  /** The tree with the rows that the options have left out of it. */
  wholeOf(tree: Tree): Tree;
  /** Whether the input is the rows of the tree. */
  hasRows(tree: Tree, input: unknown): boolean;
  saysTheSame(tree: Tree, other: Tree): boolean;
  /** Whether two field functions give the same for every row of the tree. */
  readAlike(tree: Tree, a: Getter, b: Getter): boolean;
  /** Reads the labels and values of the tree again, in place, with the present options. */
  relabel(tree: Tree, notes: Notes | undefined): ReadOutcome;
}

export interface KeyHandler {
  /** The marks have got the focus from a key. */
  enter(): void;
  keydown(event: KeyboardEvent): void;
}

export interface NodeSelection {
  readonly nodes: ReadonlySet<number>;
  /** Acts on a click or a key on a node, or on the background. Returns true if that is all that the event should do. */
  pick(node: number, event: Event): boolean;
}

/** Labels that are elements, and not text on the canvas. */
export interface HtmlLabels {
  /** The layout has gone by guesses for the sizes of some labels, and they are not too many to measure at once. */
  readonly hasGuesses: boolean;
  /** The ids of the nodes whose labels hold the focus. */
  readonly focused: string[];
  /** Makes and measures the labels that a scene has in view. Returns true if the layout went by a wrong size. */
  mount(scene: Scene): boolean;
  /** Moves the labels to their marks, and removes those that neither scene needs. */
  place(shown: Scene | undefined, target: Scene | undefined): void;
  /**
   * Makes a scene that is not for the screen, again until it has gone by the true sizes of its labels. While `use` runs, those lie
   * at its marks. Then all is put back.
   */
  stage<Result>(sceneOf: () => Scene, use: (scene: Scene) => Result): Result;
  /** Asks a page that fills labels on `visible-change` for those of more nodes too, and waits for them. */
  invite(nodes: number[]): Promise<void>;
  /** Returns true if a label has changed its size. */
  remeasure(): boolean;
  /** Makes every render function run again in the next layout. */
  rerender(): void;
  /** Shows a mark's label at a point of the viewport, above all others. Without a mark, it puts that label back. Returns false if there is no such label. */
  lift(mark?: Mark, to?: Point): boolean;
  cardOf(mark: Mark): HTMLElement | undefined;
  textOf(mark: Mark): string | undefined;
}
