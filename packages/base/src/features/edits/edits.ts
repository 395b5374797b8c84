import {
  clamp,
  datumOf,
  HIDDEN_ROOT,
  isDatum,
  NO_NODE,
  quote,
  runToEnd,
  warning,
  type Datum,
  type HierarchyNode,
  type NodeRef,
  type Tree,
} from '@hierarchy-elements/core';
import { insertPart, moveNode, reinsert, removeNode, withId } from '@hierarchy-elements/core/features/edits/edits';
import { relink } from '@hierarchy-elements/core/features/edits/parent-edits';
import { patchNode, readPatch } from '@hierarchy-elements/core/features/edits/patch';
import { indexOf, type Undo } from '@hierarchy-elements/core/features/edits/tree-edits';
import { read } from '@hierarchy-elements/core/features/formats/index';
import { descendsFrom } from '@hierarchy-elements/core/model/ancestry';
import { Controller, dispatch, type Chart } from '../../index.js';
import { FEATURES } from '../table.js';
import { inTurn, isPossible, reversible, undoing, type Change, type Step } from './change.js';
import { DataChange } from './data-change.js';

/** Checks an edit, lets listeners veto it, and makes it. One that cannot be made gives a warning and changes nothing. */
export class Edits extends Controller {
  /** Gets the inverse of each edit that is made. */
  onEdit?: (inverse: Change) => void;
  isInTransaction = false;
  protected readonly model: Chart['model'];
  readonly #changes: DataChange;

  constructor(chart: Chart) {
    super(chart);
    this.model = chart.model;
    this.#changes = new DataChange(chart);
  }

  protected get tree(): Tree {
    return this.model.treeToEdit;
  }

  protected warn(code: string, message: string, id?: string): false {
    this.chart.feedback.report('edit', warning(code, message, { id }));
    return false;
  }

  /** Data for an edit as a model of its own, or null after a warning. */
  protected readPart(data: unknown, single = false): Tree | null {
    const { source } = this.chart;
    const { tree, problems } = runToEnd(
      read(data, {
        ...source.partOptions(),
        single,
        ...(single && this.model.tree && { decimal: this.tree.fields.decimal }),
      }),
    );
    const problem = problems.find(({ code }) => code !== 'unknown-field' || !tree);
    this.chart.feedback.report('edit', problem && { ...problem, severity: 'warning' });
    return tree;
  }

  insert(datum: Datum, parentRef: NodeRef | null, index = Infinity): HierarchyNode | null {
    const parent = this.model.resolve(parentRef, true);
    if (parent === NO_NODE) return null;
    if (!isDatum(datum)) {
      this.warn('invalid-edit', `insertNode() takes an object, not ${quote(datum)}.`);
      return null;
    }
    const { host, lazy, features } = this.chart;
    const isPartial = !!(host.nodeSrc || lazy.flagIn(this.tree) || features.get(FEATURES.lazyLoading));
    const part = this.readPart(withId(this.tree, datum, parent, isPartial), true);
    if (!part) return null;
    const node = this.add(part, parent, clamp(Number(index) || 0, 0, Infinity));
    this.model.sync();
    return this.model.nodeOrNull(node);
  }

  remove(ref: NodeRef, keepsChildren = false): boolean {
    const node = this.model.resolve(ref);
    if (node === NO_NODE) return false;
    if (!keepsChildren || this.hasAllChildren(node)) return this.#make(this.removal(node, keepsChildren));
    const message = `${quote(this.tree.label(node))} has children that are not loaded, so they cannot be kept. Load them first.`;
    return this.warn('invalid-edit', message, this.tree.ids.of(node));
  }

  /** False if a node is known to have children on the server that are not here. */
  hasAllChildren(node: number): boolean {
    const { lazy, features } = this.chart;
    return !lazy.hasUnloaded(node) && !features.get(FEATURES.lazyLoading)?.unloaded.countOf(node);
  }

  /** Of a node with several parents, it changes the link `from` one of them, or else from the first. */
  move(ref: NodeRef, parentRef: NodeRef | null, index = Infinity, from?: number): boolean {
    const node = this.model.resolve(ref);
    const parent = node === NO_NODE ? NO_NODE : this.model.resolve(parentRef, true);
    if (parent === NO_NODE) return false;
    const { tree } = this;
    if (descendsFrom(tree, parent, node)) return this.#warnOfCycle(node);
    if (from !== undefined && from !== tree.parent[node]) return this.#make(this.#relinking(node, from, parent));
    const last = tree.childCount(parent) - (tree.parent[node] === parent ? 1 : 0);
    return this.#make(this.moving(node, parent, clamp(Math.floor(index) || 0, 0, last)));
  }

  #warnOfCycle(node: number): false {
    const { tree } = this;
    return this.warn('invalid-edit', `${quote(tree.label(node))} cannot move into its own subtree.`, tree.ids.of(node));
  }

  update(ref: NodeRef, patch: Datum): boolean {
    const node = this.model.resolve(ref);
    if (node === NO_NODE) return false;
    if (!isDatum(patch)) return this.warn('invalid-edit', `updateNode() takes an object, not ${quote(patch)}.`);
    try {
      const { parent } = readPatch(this.tree, node, patch);
      // In a graph, the patch itself gives the node the links that it names.
      if (this.tree.graph || parent === this.tree.parent[node]) return this.#make(this.#updating(node, patch));
      if (this.tree.isWithin(parent, node)) return this.#warnOfCycle(node);
      return this.#make(inTurn([this.moving(node, parent, this.tree.childCount(parent)), this.#updating(node, patch)]));
    } catch (error) {
      if (!(error instanceof RangeError)) throw error;
      return this.warn('invalid-edit', error.message, this.tree.ids.of(node));
    }
  }

  /** Calls a function whose edits are one for `onEdit`, and takes them all back if it throws. */
  transaction<Result>(edit: () => Result): Result {
    this.model.sync();
    const { tree, onEdit, isInTransaction } = this;
    const inverses: Change[] = [];
    const [takeBack, forget] = [this.wayBack(inverses), this.#changes.checkpoint()];
    this.onEdit = (inverse) => inverses.push(inverse);
    this.isInTransaction = true;
    try {
      const result = edit();
      if (inverses.length && tree === this.tree) onEdit?.(inTurn(inverses.toReversed()));
      return result;
    } catch (error) {
      if (tree === this.tree) takeBack();
      forget();
      this.model.sync();
      throw error;
    } finally {
      Object.assign(this, { onEdit, isInTransaction });
    }
  }

  /** How to take back the edits whose inverses a list is going to get. Listeners hear of that as of an undo, but cannot stop it. */
  protected wayBack(inverses: Change[]): Undo {
    return () => {
      for (const step of inTurn(inverses.toReversed()).steps) this.propose(step);
      inTurn(inverses.toReversed()).apply();
    };
  }

  /** Makes a change unless a listener vetoes it. Returns its inverse. */
  run(change: Change): Change | undefined {
    const { tree } = this;
    const { version } = tree;
    const { steps } = change;
    if (!steps.every((step) => this.propose(step))) return undefined;
    // A listener may have made edits of its own.
    const isStillPossible = tree.version === version || steps.every((step) => isPossible(tree, step));
    if (tree !== this.tree || !isStillPossible) return undefined;
    for (const step of steps) this.#warnLoader(step);
    const inverse = change.apply();
    this.record(steps);
    this.chart.feedback.report('edit');
    this.model.sync();
    return inverse;
  }

  #warnLoader(step: Step): void {
    if (step.type === 'update') return;
    this.chart.lazy.willChangeChildren(step.parent);
    this.chart.lazy.willChangeChildren(this.tree.parent[step.node]);
  }

  /** Adds edits that were made to the next `data-change`. */
  protected record(steps: Pick<Step, 'type' | 'node'>[]): void {
    this.#changes.note(steps.map(({ type, node }) => ({ type, id: this.tree.ids.of(node) })));
  }

  #make(change: Change): boolean {
    const inverse = this.run(change);
    if (inverse) this.onEdit?.(inverse);
    return !!inverse;
  }

  /** Fires the event that comes before a step. Returns false if a listener vetoes it. */
  protected propose(step: Step, node = this.model.node(step.node)): boolean {
    const { host } = this.chart;
    if (step.type === 'update') return dispatch(host, 'node-update', { node, patch: { ...step.patch } });
    const hasParent = step.parent !== HIDDEN_ROOT || this.tree.root === HIDDEN_ROOT;
    const parent = hasParent ? this.model.node(step.parent) : null;
    return dispatch(host, `node-${step.type}`, { node, parent, index: step.index });
  }

  #placeOf(node: number): { node: number; parent: number; index: number } {
    return { node, parent: this.tree.parent[node], index: indexOf(this.tree, node) };
  }

  /** Returns the new node, or `NO_NODE` after a veto. It is put in first, so that listeners see it with its id and place. */
  protected add(part: Tree, parent: number, index: number): number {
    const { tree, onEdit } = this;
    const node = tree.size;
    this.chart.lazy.willChangeChildren(parent);
    const undo = insertPart(tree, part, { parent, index }, (id) =>
      this.warn('repeated-id', `The id ${quote(id)} is taken, so the new node got a suffix such as "#2".`, id),
    );
    const place = this.#placeOf(node);
    const again = reversible(
      [{ type: 'insert', ...place }],
      () => reinsert(tree, node, { parent, index: place.index }),
      () => [{ type: 'remove', ...place }],
    );
    const inverse = undoing([{ type: 'remove', ...place }], undo, again);
    // The edits that listeners make come after this one in the history.
    const later: Change[] = [];
    this.onEdit = (change) => later.push(change);
    const isAllowed = this.propose(again.steps[0]);
    this.onEdit = onEdit;
    if (tree !== this.tree) return NO_NODE;
    if (isAllowed) this.record(again.steps);
    else if (tree.has(node)) undo();
    const isElsewhere = ({ steps }: Change): boolean => steps.every((step) => !tree.isWithin(step.node, node));
    for (const change of isAllowed ? [inverse, ...later] : later.filter(isElsewhere)) onEdit?.(change);
    return tree.has(node) ? node : NO_NODE;
  }

  protected removal(node: number, keepsChildren: boolean): Change {
    const { tree } = this;
    const place = this.#placeOf(node);
    const heirs = keepsChildren ? tree.children(node) : [];
    const moves = (parent: number, start: number): Step[] =>
      heirs.map((heir, rank) => ({ type: 'move', node: heir, parent, index: start + rank }));
    return reversible(
      [...moves(place.parent, place.index + 1), { type: 'remove', ...place }],
      () => removeNode(tree, node, keepsChildren),
      () => [{ type: 'insert', ...this.#placeOf(node) }, ...moves(node, 0)],
    );
  }

  protected moving(node: number, parent: number, index: number): Change {
    return reversible(
      [{ type: 'move', node, parent, index }],
      () => moveNode(this.tree, node, { parent, index }),
      () => [{ type: 'move', ...this.#placeOf(node) }],
    );
  }

  #relinking(node: number, from: number, parent: number): Change {
    const stepTo = (to: number): Step[] => [{ type: 'move', node, parent: to, index: this.tree.childCount(to) }];
    return reversible(
      stepTo(parent),
      () => relink(this.tree, node, from, parent),
      () => stepTo(from),
    );
  }

  #updating(node: number, patch: Datum): Change {
    const { tree } = this;
    const before = (name: string): unknown => {
      const datum = datumOf(tree, node);
      if (name in datum) return datum[name];
      return name === 'value'
        ? this.model.node(node).amount
        : ['name', 'label'].includes(name)
          ? tree.label(node)
          : undefined;
    };
    return reversible(
      [{ type: 'update', node, patch }],
      () => patchNode(tree, node, readPatch(tree, node, patch)),
      () => [
        { type: 'update', node, patch: Object.fromEntries(Object.keys(patch).map((name) => [name, before(name)])) },
      ],
    );
  }
}
