import { focusMarks, type Chart, type Edits } from '@hierarchy-elements/base';
import {
  descendsFrom,
  hasLevelsBelow,
  HIDDEN_ROOT,
  indexOf,
  isNameFree,
  linksFromParents,
  sharedChildren,
  type Datum,
  type HierarchyNode,
} from '@hierarchy-elements/core';
import type { BranchState } from '../branches.js';
import { allows, type EditAction, type EditingHost } from '../edit-actions.js';
import type { History } from '../history.js';
import type { NameInput } from './name-input.js';

type Dependencies = Pick<
  Chart,
  'host' | 'model' | 'feedback' | 'filter' | 'lazy' | 'focus' | 'hover' | 'keyboard' | 'planner'
> & {
  edits: Edits;
  branches: BranchState;
  history: History;
};

/** The edits that a user makes. Each keeps the picture still, shows where the node went, and says so. */
export class UserEdits {
  readonly #host: EditingHost;
  readonly #deps: Dependencies;
  readonly #input: NameInput;

  constructor(host: EditingHost, deps: Dependencies, input: NameInput) {
    this.#host = host;
    this.#deps = deps;
    this.#input = input;
  }

  allows(action: EditAction): boolean {
    return allows(this.#host, action);
  }

  /** The only root can neither move nor go. */
  can(action: EditAction, node: number): boolean {
    const { tree } = this.#deps.model;
    const needsParent = action === 'move' || action === 'remove';
    return this.allows(action) && node > HIDDEN_ROOT && !!tree?.has(node) && !(needsParent && node === tree.root);
  }

  /** Users get no edit that the data's own columns could not hold, or saving would have to change the table. */
  fitsUnder(node: number, parent: number): boolean {
    const tree = this.#deps.model.tree!;
    if (parent === tree.parent[node]) return true;
    return (
      !descendsFrom(tree, parent, node) &&
      !sharedChildren(tree, parent).includes(node) &&
      hasLevelsBelow(tree, parent, tree.metrics.height[node] + 1) &&
      isNameFree(tree, tree.label(node), parent, node)
    );
  }

  canAdd(where: 'child' | 'sibling', node: number): boolean {
    const tree = this.#deps.model.tree!;
    return this.can('add', node) && (where === 'child' ? hasLevelsBelow(tree, node, 1) : node !== tree.root);
  }

  canKeepChildren(node: number): boolean {
    const tree = this.#deps.model.tree!;
    return this.can('remove', node) && tree.children(node).every((child) => this.fitsUnder(child, tree.parent[node]));
  }

  #holdStill(node: number): void {
    this.#deps.branches.takeOver();
    this.#deps.branches.holdStill(node);
  }

  #refOf(parent: number): HierarchyNode | null {
    return parent === HIDDEN_ROOT ? null : this.#deps.model.node(parent);
  }

  /** Brings a node into sight and gives it the focus. The ring shows only to those who use keys. */
  #show(node: number): void {
    const { focus, keyboard, hover } = this.#deps;
    const { showsRing } = focus;
    keyboard.moveTo(node);
    if (!showsRing) focus.hideRing();
    // It would cover the buttons, or the name that is being typed.
    hover.dismiss();
  }

  /** Returns false if nothing changed. */
  move(node: number, parent: number, index: number): boolean {
    const { model, feedback, edits, branches } = this.#deps;
    const tree = model.tree!;
    this.#holdStill(parent);
    const isOpen = (above: number): boolean => !!branches.layout?.byNode.get(above)?.isOpen;
    const from = linksFromParents(tree, node).find(({ source }) => isOpen(source))?.source;
    if (!edits.move(model.node(node), this.#refOf(parent), index, from)) return false;
    branches.uncover(node);
    feedback.announce('moved', {
      label: tree.label(node),
      parent: model.nameOf(parent),
      position: indexOf(tree, node) + 1,
    });
    return true;
  }

  /** The field that holds a name. */
  #named(label: string): Datum {
    const { labelKey = 'name' } = this.#deps.model.tree!.fields;
    return { [labelKey]: label };
  }

  /** Opens a node's name for typing. `isNew` makes Escape take the node away again. */
  rename(typed: number, isNew = false): void {
    const { model, feedback, edits, history, filter, planner } = this.#deps;
    const before = model.tree!.label(typed);
    const insertion = isNew ? history.last : undefined;
    filter.spare(typed);
    this.#show(typed);
    this.#input.open(typed, {
      check: (node, label) =>
        label === before || isNameFree(model.tree!, label, model.tree!.parent[node], node)
          ? ''
          : feedback.text('nameTaken'),
      close: (node, label) => {
        const isLastEdit = !!insertion && history.last === insertion;
        if (label === undefined && isLastEdit) return void (history.withdraw() && feedback.announce('undone'));
        if (!label || label === before) return;
        if (planner.lastPlan) this.#holdStill(node);
        if (!edits.update(model.node(node), this.#named(label)))
          return feedback.announce('notChanged', { label: before });
        // Adding a node and naming it are taken back together.
        if (isLastEdit && history.last?.steps[0].type === 'update') history.forgetLast();
        feedback.announce('renamed', { before, label });
      },
    });
  }

  /** Adds a node as the last child of another, or as its next sibling, and opens its name for typing. */
  add(where: 'child' | 'sibling', beside: number): void {
    const { model, feedback, edits, lazy, branches } = this.#deps;
    const tree = model.tree!;
    if (!this.canAdd(where, beside)) return feedback.announce('notChanged', { label: tree.label(beside) });
    const [parent, index] = where === 'child' ? [beside, Infinity] : [tree.parent[beside], indexOf(tree, beside) + 1];
    let label = feedback.text('newNode');
    for (let count = 2; !isNameFree(tree, label, parent); count++) label = `${feedback.text('newNode')} ${count}`;
    this.#holdStill(beside);
    const added = edits.insert(this.#named(label), this.#refOf(parent), index);
    if (!added) return feedback.announce('notChanged', { label: model.nameOf(parent) });
    const node = edits.resolve(added);
    lazy.markLoaded(node);
    branches.takeOver().add(parent);
    feedback.announce('added', { label: added.label, parent: model.nameOf(parent) });
    this.rename(node, true);
  }

  remove(node: number, keepsChildren: boolean): void {
    const { host, model, feedback, edits, planner } = this.#deps;
    const tree = model.tree!;
    const [parent, label, count] = [tree.parent[node], tree.label(node), tree.metrics.descendants[node]];
    const family = planner.plan!.items.childrenOf(parent);
    const place = family.indexOf(node);
    const next = (keepsChildren && tree.firstChild[node]) || (family[place + 1] ?? family[place - 1] ?? parent);
    this.#holdStill(parent);
    if ((keepsChildren && !this.canKeepChildren(node)) || !edits.remove(model.node(node), keepsChildren))
      return feedback.announce('notChanged', { label });
    focusMarks(host);
    if (model.tree?.has(next)) this.#show(next);
    feedback.announce(count && !keepsChildren ? 'removedBranch' : 'removed', { label, count });
  }

  undo(isRedo: boolean): void {
    const { model, feedback, history } = this.#deps;
    if (!(isRedo ? history.redo() : history.undo())) return;
    if (model.tree?.has(history.touched)) this.#show(history.touched);
    feedback.announce(isRedo ? 'redone' : 'undone');
  }
}
