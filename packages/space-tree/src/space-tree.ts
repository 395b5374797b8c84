import { Edits, LabelSizer, type AnyRow } from '@hierarchy-elements/base';
import { EdgesElement } from '@hierarchy-elements/base/edges-element';
import { type Datum, nodeFieldReader, textOfCell, type Field, type NodeRef, type Size } from '@hierarchy-elements/core';
import type { ExpandMode } from '@hierarchy-elements/core/space-tree/cards/card-maker';
import type { CrossLink } from '@hierarchy-elements/core/space-tree/edges/dotted-lines';
import type { Orientation } from '@hierarchy-elements/core/space-tree/layout';
import type { Stacking } from '@hierarchy-elements/core/space-tree/tidy/card-fitter';
import type { Fitting } from '@hierarchy-elements/core/space-tree/resting-view';
import type { ChildAlign } from '@hierarchy-elements/core/space-tree/tidy/tidy';
import type { CSSResultGroup } from 'lit';
import { property } from 'lit/decorators.js';
import { BranchState } from './branches.js';
import { EditorLoader } from './editor-loader.js';
import { editorStyles } from './editor-styles.js';
import { History } from './history.js';
import { describeKin } from './kin-words.js';
import { Subtree } from './subtree.js';
import { CARD_FIELDS, TreeDiagram } from './tree-diagram.js';

/**
 * A node-link tree that shows what fits round the selected node and opens as you go.
 *
 * @tag space-tree
 * @fires {CustomEvent} node-toggle - A node is about to open or close. `detail`: `node`, `expanded`. `preventDefault()` stops it.
 * @csspart card-buttons - The buttons that edit the current card.
 * @csspart name-input - The field in which a name is typed.
 */
export class SpaceTree<Row extends Datum = Datum> extends EdgesElement<Row> {
  static override styles: CSSResultGroup = [EdgesElement.styles, editorStyles];

  /** The side on which the root lies. */
  @property({ useDefault: true }) orientation: Orientation = 'left';

  /** The root's branches go both ways. */
  @property({ attribute: 'two-sided', type: Boolean }) twoSided: boolean = false;

  /** `focus`: selecting opens as many of `levels` as fit and closes branches off the path. `manual`: a click toggles. `button`: only a click on a card's toggle does. */
  @property({ attribute: 'expand-mode', useDefault: true }) expandMode: ExpandMode = 'focus';

  /** The px between siblings. */
  @property({ attribute: 'sibling-gap', type: Number, useDefault: true }) siblingGap: number = 8;

  /** The px between nodes of different parents. */
  @property({ attribute: 'subtree-gap', type: Number, useDefault: true }) subtreeGap: number = 16;

  /** The px between levels. */
  @property({ attribute: 'level-gap', type: Number, useDefault: true }) levelGap: number = 48;

  /** Where a parent stands beside its children: at their `center`, `start` or `end`. */
  @property({ attribute: 'child-align', useDefault: true }) childAlign: ChildAlign = 'center';

  /** The width of every node in px. Default: that of its label. */
  @property({ attribute: 'node-width', type: Number }) nodeWidth?: number;

  /** The height of every node in px. Default: that of its label. */
  @property({ attribute: 'node-height', type: Number }) nodeHeight?: number;

  /** A wider family shows this many and an "N more" node. */
  @property({ attribute: 'max-children', type: Number, useDefault: true }) maxChildren: number = 50;

  /** The field with a second line for a card. With it or `image-field`, cards are those of an organisation chart. */
  @property({ attribute: 'subtitle-field' }) subtitleField?: Field<Row>;

  /** When a family of leaves hangs in columns. `auto`: with the root at the top or bottom, where a row would not fit. Or `leaves`, `none`. */
  @property({ useDefault: true }) stack: Stacking = 'auto';

  /** `auto`: at rest the open tree shrinks to the element while its text stays 9 px or more. Or `always`, `none`. */
  @property({ useDefault: true }) fit: Fitting = 'auto';

  /** A node for which this field is true sits beside the line from its parent, above its siblings. */
  @property({ attribute: 'assistant-field' }) assistantField?: Field<Row>;

  /** The field with the level that a node is drawn on, from 0, where that is lower than its depth puts it. */
  @property({ attribute: 'level-field' }) levelField?: Field<Row>;

  /** The field with the id, or the ids, that a node has a dotted line to. */
  @property({ attribute: 'cross-link-field' }) crossLinkField?: Field<Row>;

  /** The field with the id, or the ids, of those who stand beside a node. The children of both hang from the line between them. */
  @property({ attribute: 'partner-field' }) partnerField?: Field<Row>;

  /** Dotted lines: `[{source, target, label?}]`. As an attribute, JSON. */
  @property({ attribute: 'cross-links', type: Array }) crossLinks?: readonly CrossLink[];

  /** Draws only this node's subtree. It follows the user who goes further up. */
  @property({ attribute: 'root-id' }) rootId?: NodeRef;

  /** Users can edit the tree, in the ways that `edit-actions` names. */
  @property({ type: Boolean }) editable: boolean = false;

  /** What `editable` lets users do: words from `move`, `rename`, `add` and `remove`. */
  @property({ attribute: 'edit-actions', useDefault: true }) editActions: string = 'move';

  readonly #branches = new BranchState(this.chart);
  readonly #diagram: TreeDiagram;
  readonly #history: History;
  readonly #loader: EditorLoader;

  constructor() {
    super();
    const { chart } = this;
    const { model, scheduler, labels } = chart;
    const branches = this.#branches;
    const edits = new Edits(chart);
    const subtree = new Subtree(this, { ...chart, branches });
    this.#diagram = new TreeDiagram(this as SpaceTree<AnyRow>, { ...chart, edits, branches, subtree });
    this.#history = new History(model, edits);
    chart.diagram = this.#diagram;
    const fixedSize = (): Partial<Size> => ({ width: this.nodeWidth, height: this.nodeHeight });
    labels.sizer = new LabelSizer(this, scheduler, { fixedSize, pads: true });
    model.source.fixedOptions = { drawsAllParents: true };
    model.source.claims.push(...CARD_FIELDS);
    model.source.references = () => [this.partnerField, this.crossLinkField].filter((field): field is Field => !!field);
    chart.describer.subtitle = (node) => textOfCell(nodeFieldReader(model.tree!, this.subtitleField)?.(node));
    chart.describer.relations = (node) => describeKin(chart, this.partnerField, node);
    chart.notes.push(() => subtree.renderWayUp());
    chart.buttons.push(
      { name: 'expandAll', icon: 'M5 6l3-3 3 3M5 10l3 3 3-3', act: () => this.expandAll() },
      { name: 'collapseAll', icon: 'M5 3l3 3 3-3M5 13l3-3 3 3', act: () => this.collapseAll() },
    );
    this.#loader = new EditorLoader(this, { ...chart, edits, branches, history: this.#history });
    this.#addEditorToChrome();
  }

  #addEditorToChrome(): void {
    const { notes, buttons } = this.chart;
    const undo = (isRedo: boolean) => (): unknown => this.#loader.editor?.undo(isRedo);
    notes.push(() => this.#loader.editor?.render());
    buttons.push(
      {
        name: 'undo',
        icon: 'M6 3.5L3 6.5l3 3M3 6.5h6.5a3 3 0 010 6H7',
        act: undo(false),
        isEnabled: () => (this.editable ? !!this.#history.last : undefined),
      },
      {
        name: 'redo',
        icon: 'M10 3.5l3 3-3 3M13 6.5H6.5a3 3 0 000 6H9',
        act: undo(true),
        isEnabled: () => (this.editable ? this.#history.canRedo : undefined),
      },
    );
  }

  /** The ids of the open nodes. As an attribute, a JSON list. */
  @property({ type: Array, noAccessor: true })
  set expanded(ids: Iterable<NodeRef> | null | undefined) {
    this.#branches.request(ids);
  }
  get expanded(): string[] {
    return this.isRendering ? [] : this.#branches.ids;
  }

  /** Opens a node, the way to it, and `levels` levels below it. Returns `settled`. */
  expand(ref: NodeRef, levels: number = 1): Promise<void> {
    return this.#diagram.setOpen(ref, levels);
  }

  /** Closes a node. Returns `settled`. */
  collapse(ref: NodeRef): Promise<void> {
    return this.#diagram.setOpen(ref, 0);
  }

  /** Opens every branch. It fires no `node-toggle`. Returns `settled`. */
  expandAll(): Promise<void> {
    return this.#diagram.setAllOpen(true);
  }

  /** Closes every branch, and goes to the root. It fires no `node-toggle`. Returns `settled`. */
  collapseAll(): Promise<void> {
    return this.#diagram.setAllOpen(false);
  }

  /** Opens a node's name for typing, also without `editable`. Resolves when the field is there. */
  async editLabel(ref: NodeRef): Promise<void> {
    if (!this.#loader.editor) await this.#loader.load();
    this.#loader.editor?.editLabel(ref);
  }

  /** Whether there is an edit to take back. */
  get canUndo(): boolean {
    this.chart.model.sync();
    return !!this.#history.last;
  }

  /** Whether there is an edit to make again. */
  get canRedo(): boolean {
    this.chart.model.sync();
    return this.#history.canRedo;
  }

  /** Takes back the last edit. Returns false if there is none, or a listener stops it. */
  undo(): boolean {
    return this.#history.undo();
  }

  /** Makes the last edit that was taken back again. Returns false if there is none, or a listener stops it. */
  redo(): boolean {
    return this.#history.redo();
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'space-tree': SpaceTree;
  }
}
