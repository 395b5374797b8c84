import type { AnyRow } from '@hierarchy-elements/base';
import { EdgesElement } from '@hierarchy-elements/base/edges-element';
import type { History } from '@hierarchy-elements/base/features/edits/history';
import { FEATURES } from '@hierarchy-elements/base/features/table';
import type { Datum, Field, NodeRef } from '@hierarchy-elements/core';
import type { ExpandMode } from '@hierarchy-elements/core/space-tree/cards/card-maker';
import type { CrossLink } from '@hierarchy-elements/core/space-tree/edges/dotted-lines';
import type { Orientation } from '@hierarchy-elements/core/space-tree/layout';
import type { Fitting } from '@hierarchy-elements/core/space-tree/resting-view';
import type { Stacking } from '@hierarchy-elements/core/space-tree/tidy/card-fitter';
import type { ChildAlign } from '@hierarchy-elements/core/space-tree/tidy/tidy';
import { property } from 'lit/decorators.js';
import { EDITOR } from './features/table.js';
import { SavedBranches } from './saved-branches.js';
import { TreeDiagram } from './tree-diagram.js';

/**
 * A node-link tree that shows what fits round the selected node and opens as you go.
 *
 * @tag space-tree
 * @fires {CustomEvent} node-toggle - A node is about to open or close. `detail`: `node`, `expanded`. `preventDefault()` stops it.
 * @csspart card-buttons - The buttons that edit the current card.
 * @csspart name-input - The field in which a name is typed.
 */
export class SpaceTree<Row extends Datum = Datum> extends EdgesElement<Row> {
  /** @internal */
  static override features = [...EdgesElement.features, EDITOR];

  /** The side on which the root lies. */
  @property({ useDefault: true }) orientation: Orientation = 'left';

  /** The root's branches go both ways. */
  @property({ attribute: 'two-sided', type: Boolean }) twoSided: boolean = false;

  /** `focus`: a click opens as many of `levels` as fit and closes branches off the path. `manual`: a click toggles. `button`: only a click on a card's toggle does. */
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

  /** A wider family, or a longer row of roots, shows this many and an "N more" node. */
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

  readonly #diagram = new TreeDiagram(this as SpaceTree<AnyRow>, this.chart);

  constructor() {
    super();
    const { chart } = this;
    chart.diagram = this.#diagram;
    chart.features.add(new SavedBranches(chart, this.#diagram.branches));
    chart.features.add({
      renderInBar: () => this.#diagram.subtree.renderWayUp(),
      buttons: [
        { name: 'expandAll', group: 'branches', icon: 'M5 6l3-3 3 3M5 10l3 3 3-3', act: () => this.expandAll() },
        { name: 'collapseAll', group: 'branches', icon: 'M5 3l3 3 3-3M5 13l3-3 3 3', act: () => this.collapseAll() },
      ],
    });
  }

  /** The ids of the open nodes. As an attribute, a JSON list. */
  @property({ type: Array, noAccessor: true })
  set expanded(ids: Iterable<NodeRef> | null | undefined) {
    this.#diagram.branches.request(ids);
  }
  get expanded(): string[] {
    return this.isRendering ? [] : this.#diagram.branches.ids;
  }

  /** Opens a node, the way to it, and `levels` levels below it. Returns `settled`. */
  expand(ref: NodeRef, levels: number = 1): Promise<void> {
    return this.#diagram.setOpen(ref, levels);
  }

  /** Closes a node. Returns `settled`. */
  collapse(ref: NodeRef): Promise<void> {
    return this.#diagram.setOpen(ref, 0);
  }

  /** Opens every branch and, unless `max-children` is set, every "N more" of up to 5,000. It fires no `node-toggle`. Returns `settled`. */
  expandAll(): Promise<void> {
    return this.#diagram.setAllOpen(true);
  }

  /** Closes every branch, and goes to the root. It fires no `node-toggle`. Returns `settled`. */
  collapseAll(): Promise<void> {
    return this.#diagram.setAllOpen(false);
  }

  /** Opens a node's name for typing, also without `editable`. Resolves when the field is there. */
  async editLabel(ref: NodeRef): Promise<void> {
    await this.chart.features.runOrWarn(EDITOR, (editor) => editor.editLabel(ref));
  }

  /** Whether there is an edit to take back. */
  get canUndo(): boolean {
    return !!this.#history?.last;
  }

  /** Whether there is an edit to make again. */
  get canRedo(): boolean {
    return !!this.#history?.canRedo;
  }

  /** Takes back the last edit. Returns false if there is none, or a listener stops it. */
  undo(): boolean {
    return this.chart.features.use(FEATURES.edits, 'undo()').history!.undo();
  }

  /** Makes the last edit that was taken back again. Returns false if there is none, or a listener stops it. */
  redo(): boolean {
    return this.chart.features.use(FEATURES.edits, 'redo()').history!.redo();
  }

  /** Undefined before the first edit. */
  get #history(): History | undefined {
    this.chart.model.sync();
    return this.chart.features.get(FEATURES.edits)?.history;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    'space-tree': SpaceTree;
  }
}
