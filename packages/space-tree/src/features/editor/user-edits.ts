import { Controller, focusMarks, type Chart, type Host } from '@hierarchy-elements/base';
import type { Edits } from '@hierarchy-elements/base/features/edits/edits';
import type { History } from '@hierarchy-elements/base/features/edits/history';
import Keyboard from '@hierarchy-elements/base/features/keyboard/index';
import { FEATURES } from '@hierarchy-elements/base/features/table';
import {
  descendsFrom,
  HIDDEN_ROOT,
  linksFromParents,
  sharedChildren,
  type Datum,
  type HierarchyNode,
} from '@hierarchy-elements/core';
import { hasLevelsBelow, isNameFree } from '@hierarchy-elements/core/features/edits/row-form';
import { indexOf } from '@hierarchy-elements/core/features/edits/tree-edits';
import type { BranchState } from '../../branches.js';
import { allows, type EditAction, type EditingHost } from '../../edit-actions.js';
import type { TreeDiagram } from '../../tree-diagram.js';
import type { NameInput } from './name-input.js';

/** The edits that a user makes. Each keeps the picture still, shows where the node went, and says so. */
export class UserEdits extends Controller {
  readonly host: EditingHost;
  readonly keyboard: Keyboard;
  readonly #edits: Edits;
  readonly #history: History;
  readonly #branches: BranchState;
  readonly #input: NameInput;

  constructor(chart: Chart, edits: Edits, history: History, input: NameInput) {
    super(chart);
    this.host = chart.host as Host & EditingHost;
    this.keyboard = chart.features.attach(FEATURES.keyboard, Keyboard);
    this.#edits = edits;
    this.#history = history;
    this.#branches = (chart.diagram as TreeDiagram).branches;
    this.#input = input;
  }

  allows(action: EditAction): boolean {
    return allows(this.host, action);
  }

  /** The only root can neither move nor go. */
  can(action: EditAction, node: number): boolean {
    const { tree } = this.chart.model;
    const needsParent = action === 'move' || action === 'remove';
    return this.allows(action) && node > HIDDEN_ROOT && !!tree?.has(node) && !(needsParent && node === tree.root);
  }

  /** Users get no edit that the data's own columns could not hold, or saving would have to change the table. */
  fitsUnder(node: number, parent: number): boolean {
    const tree = this.chart.model.tree!;
    if (parent === tree.parent[node]) return true;
    return (
      !descendsFrom(tree, parent, node) &&
      !sharedChildren(tree, parent).includes(node) &&
      hasLevelsBelow(tree, parent, tree.metrics.height[node] + 1) &&
      isNameFree(tree, tree.label(node), parent, node)
    );
  }

  canAdd(where: 'child' | 'sibling', node: number): boolean {
    const tree = this.chart.model.tree!;
    return this.can('add', node) && (where === 'child' ? hasLevelsBelow(tree, node, 1) : node !== tree.root);
  }

  canKeepChildren(node: number): boolean {
    const tree = this.chart.model.tree!;
    return this.can('remove', node) && tree.children(node).every((child) => this.fitsUnder(child, tree.parent[node]));
  }

  #holdStill(node: number): void {
    this.#branches.takeOver();
    this.#branches.holdStill(node);
  }

  #refOf(parent: number): HierarchyNode | null {
    return parent === HIDDEN_ROOT ? null : this.chart.model.node(parent);
  }

  /** Brings a node into sight and gives it the focus. The ring shows only to those who use keys. */
  #show(node: number): void {
    const { focus, hover } = this.chart;
    const { showsRing } = focus;
    this.keyboard.moveTo(node);
    if (!showsRing) focus.hideRing();
    // It would cover the buttons, or the name that is being typed.
    hover.dismiss();
  }

  /** Returns false if nothing changed. */
  move(node: number, parent: number, index: number): boolean {
    const { model, feedback } = this.chart;
    const tree = model.tree!;
    this.#holdStill(parent);
    const isOpen = (above: number): boolean => !!this.#branches.layout?.byNode.get(above)?.isOpen;
    const from = linksFromParents(tree, node).find(({ source }) => isOpen(source))?.source;
    if (!this.#edits.move(model.node(node), this.#refOf(parent), index, from)) return false;
    this.#branches.uncover(node);
    feedback.announce('moved', {
      label: tree.label(node),
      parent: model.nameOf(parent),
      position: indexOf(tree, node) + 1,
    });
    return true;
  }

  /** The field that holds a name. */
  #named(label: string): Datum {
    // One of several fields that make a label may itself be called "name".
    const { labelKeys, labelKey = labelKeys ? 'label' : 'name' } = this.chart.model.tree!.fields;
    return { [labelKey]: label };
  }

  /** Opens a node's name for typing. `isNew` makes Escape take the node away again. */
  rename(typed: number, isNew = false): void {
    const { model, feedback, filtered, planner } = this.chart;
    const before = model.tree!.label(typed);
    const insertion = isNew ? this.#history.last : undefined;
    filtered.exempt(typed);
    this.#show(typed);
    this.#input.open(typed, {
      check: (node, label) =>
        label === before || isNameFree(model.tree!, label, model.tree!.parent[node], node)
          ? ''
          : feedback.text('nameTaken'),
      close: (node, label) => {
        const isLastEdit = !!insertion && this.#history.last === insertion;
        if (label === undefined && isLastEdit) return void (this.#history.withdraw() && feedback.announce('undone'));
        if (!label || label === before) return;
        if (planner.lastPlan) this.#holdStill(node);
        if (!this.#edits.update(model.node(node), this.#named(label)))
          return feedback.announce('notChanged', { label: before });
        // Adding a node and naming it are taken back together.
        if (isLastEdit && this.#history.last?.steps[0].type === 'update') this.#history.forgetLast();
        feedback.announce('renamed', { before, label });
      },
    });
  }

  /** Adds a node as the last child of another, or as its next sibling, and opens its name for typing. */
  add(where: 'child' | 'sibling', beside: number): void {
    const { model, feedback, lazy } = this.chart;
    const tree = model.tree!;
    if (!this.canAdd(where, beside)) return feedback.announce('notChanged', { label: tree.label(beside) });
    const [parent, index] = where === 'child' ? [beside, Infinity] : [tree.parent[beside], indexOf(tree, beside) + 1];
    let label = feedback.text('newNode');
    for (let count = 2; !isNameFree(tree, label, parent); count++) label = `${feedback.text('newNode')} ${count}`;
    this.#holdStill(beside);
    const added = this.#edits.insert(this.#named(label), this.#refOf(parent), index);
    if (!added) return feedback.announce('notChanged', { label: model.nameOf(parent) });
    const node = model.resolve(added);
    lazy.markLoaded(node);
    this.#branches.takeOver().add(parent);
    feedback.announce('added', { label: added.label, parent: model.nameOf(parent) });
    this.rename(node, true);
  }

  remove(node: number, keepsChildren: boolean): void {
    const { host, model, feedback, planner } = this.chart;
    const tree = model.tree!;
    const [parent, label, count] = [tree.parent[node], tree.label(node), tree.metrics.descendants[node]];
    const family = planner.plan!.items.childrenOf(parent);
    const place = family.indexOf(node);
    const next = (keepsChildren && tree.firstChild[node]) || (family[place + 1] ?? family[place - 1] ?? parent);
    this.#holdStill(parent);
    if ((keepsChildren && !this.canKeepChildren(node)) || !this.#edits.remove(model.node(node), keepsChildren))
      return feedback.announce('notChanged', { label });
    focusMarks(host);
    if (model.tree?.has(next)) this.#show(next);
    feedback.announce(count && !keepsChildren ? 'removedBranch' : 'removed', { label, count });
  }

  undo(isRedo: boolean): void {
    const { model, feedback } = this.chart;
    if (!(isRedo ? this.#history.redo() : this.#history.undo())) return;
    if (model.tree?.has(this.#history.touched)) this.#show(this.#history.touched);
    feedback.announce(isRedo ? 'redone' : 'undone');
  }
}
