import { cached } from '../cached.js';
import { KeyIndex, normalize, toKey, type Key } from './key-index.js';
import { HIDDEN_ROOT, NO_NODE, type Structure } from './structure.js';

const SPECIAL = /[\\/]|#(?=\d+$)/g;
const SEGMENT = /(?:[^\\/]|\\.?)*/suy;

/** Comparing an id flattens it. Doing so all along a deep chain would take quadratic time, so long ids are not compared. */
export const LONG_ID = 2000;

/** A label as one step of an id. */
export const escapeStep = (label: string): string => normalize(label).replace(SPECIAL, '\\$&');

interface NamedTree extends Structure {
  readonly whole: NamedTree;
  readonly ids: Ids;
  step(node: number): string;
  alias(text: string): number;
}

interface Segment {
  /** The parent when the node was named. A move leaves it alone, so ids outlast edits. */
  parent: number;
  text: string;
  path?: string;
}

/** The ids of a tree: those that the data gives, and paths of labels, made one family at a time on demand. */
export class Ids {
  readonly given = new KeyIndex();
  readonly #tree: NamedTree;
  readonly #segments = new Map<number, Segment>();
  readonly #families = new Map<number, Map<string, number>>();
  readonly #repeats = new Map<Key, number>();
  readonly #twins = new WeakMap<NamedTree, Map<number, number>>();

  constructor(tree: NamedTree) {
    this.#tree = tree;
  }

  of(node: number): string {
    const key = this.given.keys[node];
    return key === undefined ? this.#path(node) : String(key);
  }

  /** The node with this id, or `NO_NODE`. */
  find(id: string | number): number {
    if (id === '')
      return this.#tree.root === HIDDEN_ROOT || this.of(this.#tree.root) === '' ? this.#tree.root : NO_NODE;
    const key = toKey(id);
    const given = key === undefined ? 0 : this.given.get(key);
    if (given && this.#tree.has(given)) return given;
    const aliased = this.#tree.alias(String(id));
    if (aliased !== NO_NODE || this.given.count >= this.#tree.size - 1) return aliased;
    const node = this.#follow(normalize(String(id)));
    return node > 0 && this.#tree.has(node) && this.given.keys[node] === undefined ? node : NO_NODE;
  }

  /** The node that has the same id as a node of another tree, or `NO_NODE`. */
  twinOf(other: NamedTree, node: number): number {
    if (other.whole === this.#tree) return other.has(node) ? node : NO_NODE;
    const id = other.ids.of(node);
    if (id.length <= LONG_ID || other.ids.given.keys[node] !== undefined) return this.find(id);
    // Long paths are followed step by step, and each step is taken once.
    const twins = cached(this.#twins, other, () => new Map([[HIDDEN_ROOT, HIDDEN_ROOT]]));
    const pending: number[] = [];
    for (let step = node; !twins.has(step); step = other.ids.#segments.get(step)!.parent) pending.push(step);
    for (const step of pending.reverse()) {
      const { parent, text } = other.ids.#segments.get(step)!;
      const above = twins.get(parent)!;
      twins.set(step, above === NO_NODE ? NO_NODE : (this.#family(above).get(text) ?? NO_NODE));
    }
    const twin = twins.get(node)!;
    return this.#tree.has(twin) ? twin : NO_NODE;
  }

  /** Makes `id` the node's given id. */
  pin(id: string, node: number): void {
    this.given.add(toKey(id) ?? '#1', node, true);
  }

  /** Gives a node the first free id of `key#2`, `key#3` and so on. */
  addRepeat(key: Key, node: number): void {
    let count = this.#repeats.get(key) ?? 1;
    while (this.given.add(`${key}#${++count}`, node) !== node);
    this.#repeats.set(key, count);
  }

  /** Whether the ids of a parent's children are fixed, so that they may no longer follow their labels. */
  isFrozen(parent: number): boolean {
    return this.#families.has(parent);
  }

  /** Fixes the ids of a parent's children, ahead of an edit that would change them. */
  freeze(parent: number): void {
    if (this.given.count < this.#tree.size - 1) this.#family(parent);
  }

  /** Names a node that was added to a family after its siblings were named. */
  adopt(node: number): void {
    const parent = this.#tree.parent[node];
    const family = this.#families.get(parent);
    if (family) this.#name(node, parent, family, new Map());
  }

  #follow(id: string): number {
    let node = HIDDEN_ROOT;
    for (let at = 0; at <= id.length; at = SEGMENT.lastIndex + 1) {
      const family = this.#family(node);
      SEGMENT.lastIndex = at;
      const text = SEGMENT.exec(id)![0];
      const child = family.get(text) ?? family.get(text.replaceAll('\\#', '#'));
      if (!child) return NO_NODE;
      node = child;
    }
    return node;
  }

  #family(parent: number): Map<string, number> {
    let family = this.#families.get(parent);
    if (family) return family;
    family = new Map();
    this.#families.set(parent, family);
    const tree = this.#tree;
    if (parent === HIDDEN_ROOT && tree.root === HIDDEN_ROOT) family.set('', HIDDEN_ROOT);
    const repeats = new Map<string, number>();
    for (let child = tree.firstChild[parent]; child; child = tree.nextSibling[child]) {
      if (!this.#segments.has(child)) this.#name(child, parent, family, repeats);
    }
    return family;
  }

  #name(node: number, parent: number, family: Map<string, number>, repeats: Map<string, number>): void {
    const base = escapeStep(this.#tree.step(node));
    const prefix = this.given.count && this.given.keys[node] === undefined && parent ? this.#path(parent) + '/' : '';
    const taken = (text: string): boolean => {
      const sibling = family.get(text);
      if (sibling !== undefined && this.#tree.has(sibling)) return true;
      if (!this.given.count || this.given.keys[node] !== undefined || prefix.length > LONG_ID) return false;
      const owner = this.given.get(toKey(prefix + text) ?? '');
      return owner > 0 && this.#tree.has(owner);
    };
    let text = base;
    let count = repeats.get(base) ?? 1;
    while (taken(text)) text = `${base}#${++count}`;
    if (count > 1) repeats.set(base, count);
    family.set(text, node);
    this.#segments.set(node, { parent, text });
  }

  #path(node: number): string {
    const pending: number[] = [];
    let known = node;
    for (; known > 0; known = this.#segments.get(known)?.parent ?? this.#tree.parent[known]) {
      if (this.#segments.get(known)?.path !== undefined) break;
      pending.push(known);
    }
    let path = known > 0 ? this.#segments.get(known)!.path! : '';
    for (const step of pending.reverse()) {
      const parent = this.#tree.parent[step];
      if (!this.#segments.has(step)) this.#family(parent);
      if (!this.#segments.has(step)) this.#name(step, parent, this.#family(parent), new Map());
      const segment = this.#segments.get(step)!;
      path = segment.parent ? `${path}/${segment.text}` : segment.text;
      segment.path = path;
    }
    return path;
  }
}
