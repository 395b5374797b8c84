import {
  clientOf,
  Controller,
  isOnControl,
  whenRendered,
  type Chart,
  type ControlButton,
  type Drag,
  type Extension,
} from '@hierarchy-elements/base';
import type { History } from '@hierarchy-elements/base/features/edits/history';
import Editing from '@hierarchy-elements/base/features/edits/index';
import { FEATURES } from '@hierarchy-elements/base/features/table';
import { NO_NODE, sameNode, type Mark, type NodeRef, type Point } from '@hierarchy-elements/core';
import { isOnToggle } from '@hierarchy-elements/core/space-tree/cards/toggle';
import type { CardMark } from '@hierarchy-elements/core/space-tree/scene';
import { html, type TemplateResult } from 'lit';
import { CardButtons } from './card-buttons.js';
import { EditingKeys } from './keys.js';
import { NameInput } from './name-input.js';
import { NodeDrag } from './node-drag.js';
import { editorStyles } from './styles.js';
import { UserEdits } from './user-edits.js';

/** Joins the ways in which people edit a tree: dragging, keys, the buttons on a card, and typing a name. */
export default class Editor extends Controller implements Extension {
  static styles = editorStyles;
  readonly #history: History;
  readonly #edits: UserEdits;
  readonly #input: NameInput;
  readonly #keys: EditingKeys;
  readonly #buttons: CardButtons;

  constructor(chart: Chart) {
    super(chart);
    const { edits, history } = chart.features.attach(FEATURES.edits, Editing);
    this.#history = history!;
    this.#input = new NameInput(chart);
    this.#edits = new UserEdits(chart, edits, history!, this.#input);
    this.#keys = new EditingKeys(chart, this.#edits, this.#input);
    this.#buttons = new CardButtons(chart, this.#edits, this.#input);
    whenRendered(chart.host, 'view', (view) => this.#renameOnDoubleClick(view));
  }

  get buttons(): ControlButton[] {
    if (!this.#edits.host.editable) return [];
    const { last, canRedo } = this.#history;
    return [
      {
        name: 'undo',
        group: 'history',
        icon: 'M6 3.5L3 6.5l3 3M3 6.5h6.5a3 3 0 010 6H7',
        act: () => this.#edits.undo(false),
        isEnabled: !!last,
      },
      {
        name: 'redo',
        group: 'history',
        icon: 'M10 3.5l3 3-3 3M13 6.5H6.5a3 3 0 000 6H9',
        act: () => this.#edits.undo(true),
        isEnabled: canRedo,
      },
    ];
  }

  shortcut(event: KeyboardEvent, focused: number): boolean {
    if (this.#input.isOpen) return this.#input.type(event);
    return this.#edits.host.editable && this.#keys.keydown(event, focused);
  }

  grab(mark: Mark | undefined, point: Point): Drag | undefined {
    const canMove =
      !!mark && !mark.more && this.#edits.can('move', sameNode(mark.tree, mark.node, this.chart.model.tree));
    return canMove ? new NodeDrag(this.chart, this.#edits, mark as CardMark, point) : undefined;
  }

  /** The first click may set the cards moving, so the second goes by where the first was. */
  #renameOnDoubleClick(view: HTMLElement): void {
    const { pointer, press, viewport } = this.chart;
    let clicked = NO_NODE;
    const click = (event: MouseEvent): void => {
      const mark = pointer.markAt(clientOf(event));
      const isOnName =
        mark && !mark.more && !press.swallowsClick && !isOnToggle(mark, viewport.toView(clientOf(event)));
      if (event.detail !== 2) clicked = isOnName ? mark.node : NO_NODE;
      else if (this.#edits.can('rename', clicked) && !isOnControl(event)) {
        event.stopImmediatePropagation();
        this.#edits.rename(clicked);
      }
    };
    view.addEventListener('click', click, { capture: true });
  }

  editLabel(ref: NodeRef): void {
    const node = this.chart.model.resolve(ref);
    if (node !== NO_NODE) this.#edits.rename(node);
  }

  renderNote(): TemplateResult {
    return html`${this.#buttons.render()}${this.#input.render()}`;
  }
}
