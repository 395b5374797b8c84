import { NO_NODE, nodeOf, Tree, type HierarchyNode } from '@hierarchy-elements/core';
import { Callbacks } from '../host/callbacks.js';
import type { Feedback } from '../host/feedback.js';
import type { Source } from './source.js';

/**
 * Owns the tree. Whoever edits it tells nobody: the next `sync()` sees that its version has moved on.
 * Controllers that hold a node carry it over in `onChange`, and act on what that means in `onSync`.
 */
export class Model {
  /** Takes in what the page has set but not yet reported. */
  readonly beforeSync = new Callbacks();
  /** There is another tree. It comes before `onChange`. */
  readonly onReplace = new Callbacks<[previous: Tree | null]>();
  /** There is another tree, or `previous` has been edited. */
  readonly onChange = new Callbacks<[previous: Tree | null]>();
  readonly onSync = new Callbacks();
  readonly source: Source;
  readonly #feedback: Feedback;
  /** The last one that was read without an error. It may be empty. */
  #tree: Tree | null = null;
  #seenVersion = 0;
  /** The tree is no longer just what the source says. */
  #hasEdits = false;
  #isSyncing = false;

  constructor(source: Source, feedback: Feedback) {
    this.source = source;
    this.#feedback = feedback;
    source.onRead.add((tree) => this.replace(tree, false));
    source.editedTree = () => (this.#hasEdits && this.#tree) || undefined;
  }

  /** The tree, if it has any nodes. */
  get tree(): Tree | null {
    return this.#tree && !this.#tree.isEmpty ? this.#tree : null;
  }

  get hasEdits(): boolean {
    return this.#hasEdits;
  }

  /** The tree, made empty if there is none, for an edit to add to. */
  get treeToEdit(): Tree {
    this.#tree ??= new Tree();
    return this.#tree;
  }

  node(node: number): HierarchyNode {
    return nodeOf(this.#tree!, node);
  }

  nodeOrNull(node: number): HierarchyNode | null {
    return node === NO_NODE ? null : this.node(node);
  }

  nameOf(node: number): string {
    return this.#feedback.nameOf(this.#tree!, node);
  }

  /** Brings the tree, and the state that goes by it, up to date with what has been set and edited. */
  sync(): Tree | null {
    this.#noticeEdits();
    if (this.#isSyncing) return this.tree;
    this.#withoutSync(() => {
      this.beforeSync.run();
      this.source.sync(this.#tree);
      // Other fields are read into an edited tree in place.
      this.#noticeEdits();
      this.onSync.run();
    });
    return this.tree;
  }

  #noticeEdits(): void {
    if (!this.#tree || this.#tree.version === this.#seenVersion) return;
    this.#hasEdits = true;
    this.#tell(this.#tree);
  }

  replace(tree: Tree, hasEdits = true): void {
    const previous = this.tree;
    this.#tree = tree;
    this.#hasEdits = hasEdits;
    this.#feedback.report('edit');
    this.#tell(previous);
  }

  #tell(previous: Tree | null): void {
    this.#seenVersion = this.#tree!.version;
    this.#withoutSync(() => {
      if (previous !== this.#tree) this.onReplace.run(previous);
      this.onChange.run(previous);
    });
    this.onSync.run();
  }

  /** Callbacks fire events, whose listeners may read a property that syncs. */
  #withoutSync(act: () => void): void {
    const wasSyncing = this.#isSyncing;
    this.#isSyncing = true;
    try {
      act();
    } finally {
      this.#isSyncing = wasSyncing;
    }
  }
}
