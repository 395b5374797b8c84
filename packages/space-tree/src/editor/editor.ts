import { clientOf, isOnControl, whenRendered, type Chart, type Edits, type Host } from '@hierarchy-elements/base';
import { NO_NODE, sameNode, type NodeRef } from '@hierarchy-elements/core';
import type { CardMark } from '@hierarchy-elements/core/space-tree/scene';
import { isOnToggle } from '@hierarchy-elements/core/space-tree/cards/toggle';
import { html, type TemplateResult } from 'lit';
import type { BranchState } from '../branches.js';
import type { EditingHost } from '../edit-actions.js';
import type { History } from '../history.js';
import { CardButtons } from './card-buttons.js';
import { EditingKeys } from './keys.js';
import { NameInput } from './name-input.js';
import { NodeDrag } from './node-drag.js';
import { UserEdits } from './user-edits.js';

// This folder is fetched when a tree first becomes editable.

type Used = 'host' | 'model' | 'feedback' | 'filter' | 'lazy' | 'focus' | 'hover' | 'camera' | 'style' | 'scheduler';
type Drawn = 'viewport' | 'planner' | 'animator' | 'frames' | 'pointer' | 'press' | 'keyboard';

export type EditorDependencies = Pick<Chart, Used | Drawn> & { edits: Edits; branches: BranchState; history: History };

/** Joins the ways in which people edit a tree: dragging, keys, the buttons on a card, and typing a name. */
export class Editor {
  readonly #deps: EditorDependencies;
  readonly #edits: UserEdits;
  readonly #input: NameInput;
  readonly #buttons: CardButtons;

  constructor(host: Host & EditingHost, deps: EditorDependencies) {
    const { model, keyboard, press } = deps;
    const input = new NameInput(deps);
    const edits = new UserEdits(host, deps, input);
    const keys = new EditingKeys(deps, edits, input);
    this.#deps = deps;
    this.#edits = edits;
    this.#input = input;
    this.#buttons = new CardButtons(deps, edits, input);
    keyboard.shortcuts.push((event, focused) => host.editable && keys.keydown(event, focused));
    press.grab = (mark, point) =>
      !mark.more && edits.can('move', sameNode(mark.tree, mark.node, model.tree))
        ? new NodeDrag(deps, edits, mark as CardMark, point)
        : undefined;
    whenRendered(host, 'view', (view) => this.#renameOnDoubleClick(view));
  }

  /** The first click may set the cards moving, so the second goes by where the first was. */
  #renameOnDoubleClick(view: HTMLElement): void {
    const { pointer, press, viewport } = this.#deps;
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
    const node = this.#deps.edits.resolve(ref);
    if (node !== NO_NODE) this.#edits.rename(node);
  }

  undo(isRedo: boolean): void {
    this.#edits.undo(isRedo);
  }

  render(): TemplateResult {
    return html`${this.#buttons.render()}${this.#input.render()}`;
  }
}
