import { Controller, focusMarks, type Chart, type Host } from '@hierarchy-elements/base';
import type { Edits } from '@hierarchy-elements/base/features/edits/edits';
import type { History } from '@hierarchy-elements/base/features/edits/history';
import Keyboard from '@hierarchy-elements/base/features/keyboard/index';
import { FEATURES } from '@hierarchy-elements/base/features/table';
import {
  HIDDEN_ROOT,
  linksFromParents,
  sharedChildren,
  type Datum,
  type HierarchyNode,
} from '@hierarchy-elements/core';
import { hasLevelsBelow, isNameFree } from '@hierarchy-elements/core/features/edits/row-form';
import { indexOf } from '@hierarchy-elements/core/features/edits/tree-edits';
import { descendsFrom } from '@hierarchy-elements/core/model/ancestry';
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

  /** A node alone or, if it is one of several that are selected, all of those, in the order of the tree. */
  withSelection(node: number): number[] {
    const tree = this.chart.model.tree!;
    const selected = this.chart.features.first('selection')?.nodes;
    return selected?.has(node) && selected.size > 1 ? [...tree.order.filter((each) => selected.has(each))] : [node];
  }

  /** Of those, the ones that lie below none of the others. Their branches hold the rest. */
  topsWith(node: number): number[] {
    const tree = this.chart.model.tree!;
    const nodes = new Set(this.withSelection(node));
    return [...nodes].filter(
      (each) =>
        !tree
          .path(each)
          .slice(0, -1)
          .some((step) => nodes.has(step)),
    );
  }

  /** Makes an edit of each node, as one step of undo. If one cannot be made, none is. */
  #forAll(nodes: number[], edit: (node: number, rank: number) => boolean): boolean {
    if (nodes.length === 1) return edit(nodes[0], 0);
    const refusal = new Error('An edit was refused.');
    try {
      this.#edits.transaction(() => {
        if (!nodes.every(edit)) throw refusal;
      });
      return true;
    } catch (error) {
      if (error !== refusal) throw error;
      return false;
    }
  }

  nameOf(nodes: number[]): string {
    const { model, feedback } = this.chart;
    return nodes.length > 1 ? feedback.text('selectedNodes', { count: nodes.length }) : model.tree!.label(nodes[0]);
  }

  /** Moves nodes to stand together, from place `index` among the parent's other children. Returns false if nothing changed. */
  move(nodes: number[], parent: number, index: number): boolean {
    const { model, feedback } = this.chart;
    const tree = model.tree!;
    this.#holdStill(parent);
    const isOpen = (above: number): boolean => !!this.#branches.layout?.byNode.get(above)?.isOpen;
    const froms = nodes.map((node) => linksFromParents(tree, node).find(({ source }) => isOpen(source))?.source);
    const next = tree.children(parent).filter((child) => !nodes.includes(child))[index];
    const move = (node: number, rank: number): boolean => {
      const place = next
        ? tree
            .children(parent)
            .filter((child) => child !== node)
            .indexOf(next)
        : Infinity;
      return (
        this.fitsUnder(node, parent) && this.#edits.move(model.node(node), this.#refOf(parent), place, froms[rank])
      );
    };
    if (!this.#forAll(nodes, move)) return false;
    this.#branches.uncover(nodes[0]);
    feedback.announce('moved', {
      label: this.nameOf(nodes),
      parent: model.nameOf(parent),
      position: indexOf(tree, nodes[0]) + 1,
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

  /** Whether a node can go with the selection that it is part of. */
  canRemove(node: number, keepsChildren: boolean): boolean {
    const tree = this.chart.model.tree!;
    const heirsFit = (each: number): boolean =>
      this.#edits.hasAllChildren(each) &&
      tree.children(each).every((child) => this.fitsUnder(child, tree.parent[each]));
    return this.withSelection(node).every((each) => this.can('remove', each) && (!keepsChildren || heirsFit(each)));
  }

  /** Deletes a node, and the selection that it is part of. */
  remove(node: number, keepsChildren: boolean): void {
    const { host, model, feedback, planner } = this.chart;
    const tree = model.tree!;
    const nodes = keepsChildren ? this.withSelection(node) : this.topsWith(node);
    const top = nodes.find((each) => tree.isWithin(node, each))!;
    const [parent, label] = [tree.parent[top], this.nameOf(nodes)];
    const count = nodes.reduce((sum, each) => sum + tree.metrics.descendants[each], 0);
    const family = planner.plan!.items.childrenOf(parent);
    const place = family.indexOf(top);
    const nearest = [
      keepsChildren ? tree.firstChild[node] : 0,
      ...family.slice(place + 1),
      ...family.slice(0, place).reverse(),
      parent,
    ];
    this.#holdStill(parent);
    // A node with several parents may have gone with an earlier one.
    const remove = (each: number): boolean => !tree.has(each) || this.#edits.remove(model.node(each), keepsChildren);
    if (!this.canRemove(node, keepsChildren) || !this.#forAll(nodes, remove))
      return feedback.announce('notChanged', { label });
    focusMarks(host);
    const next = nearest.find((each) => each > HIDDEN_ROOT && model.tree?.has(each));
    if (next) this.#show(next);
    feedback.announce(count && !keepsChildren ? 'removedBranch' : 'removed', { label, count });
  }

  undo(isRedo: boolean): void {
    const { model, feedback } = this.chart;
    if (!(isRedo ? this.#history.redo() : this.#history.undo())) return;
    if (model.tree?.has(this.#history.touched)) this.#show(this.#history.touched);
    feedback.announce(isRedo ? 'redone' : 'undone');
  }
}
