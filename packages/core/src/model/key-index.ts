/** An id in canonical form. Small whole numbers stay numbers, so `1` and `"1"` meet without making strings. */
export type Key = string | number;

const NON_ASCII = /[\u0080-\uffff]/;

/** Up to nine digits without a leading zero. */
function smallInteger(text: string): number | undefined {
  if (text.length > 9 || (text.length > 1 && text[0] === '0')) return undefined;
  let number = 0;
  for (let i = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48;
    if (digit < 0 || digit > 9) return undefined;
    number = number * 10 + digit;
  }
  return number;
}

export const normalize = (text: string): string => (NON_ASCII.test(text) ? text.normalize('NFC') : text);

/** The key for an id as it stands in the data, or undefined if there is none. */
export function toKey(id: unknown): Key | undefined {
  if (typeof id === 'number') {
    if ((id | 0) === id && id >= 0 && id < 1e9) return id | 0;
    return Number.isNaN(id) ? undefined : String(id);
  }
  if (typeof id !== 'string') return typeof id === 'bigint' || typeof id === 'boolean' ? toKey(String(id)) : undefined;
  const text = id.trim();
  if (!text) return undefined;
  return smallInteger(text) ?? normalize(text);
}

function hash(key: Key): number {
  // Runs of consecutive numbers land in neighbouring slots, which keeps the usual ids in the processor's cache.
  if (typeof key === 'number') return ((Math.imul(key >>> 4, 0x9e3779b1) >>> 4) << 4) + (key & 15);
  let result = 0x811c9dc5;
  for (let i = 0; i < key.length; i++) result = Math.imul(result ^ key.charCodeAt(i), 0x01000193);
  return result ^ (result >>> 15);
}

/** Keys to nodes, by open addressing. At a million keys a `Map` takes several times the memory and time. */
export class KeyIndex {
  /** The key of each node that has one. */
  keys: (Key | undefined)[] = [];
  count = 0;
  #slots = new Int32Array(16);

  /** Makes room for nodes up to `size`, so that adding them does not rehash. */
  reserve(size: number): void {
    if (this.keys.length === 0) this.keys = new Array<Key | undefined>(size);
    if (size * 1.6 <= this.#slots.length) return;
    const old = this.#slots;
    this.#slots = new Int32Array(2 ** Math.ceil(Math.log2(size * 1.6)));
    if (this.count) for (const node of old) if (node) this.#slots[this.#slot(this.keys[node]!)] = node;
  }

  /** The node with this key, or 0. */
  get(key: Key): number {
    return this.#slots[this.#slot(key)];
  }

  /** Gives the key to the node, unless it is taken and not `forced`. Returns the node that has it. */
  add(key: Key, node: number, forced = false): number {
    if (this.count * 1.6 >= this.#slots.length) this.reserve(this.count * 2);
    const slot = this.#slot(key);
    const owner = this.#slots[slot];
    if (owner && !forced) return owner;
    if (!owner) this.count++;
    this.keys[node] = key;
    return (this.#slots[slot] = node);
  }

  #slot(key: Key): number {
    const slots = this.#slots;
    const mask = slots.length - 1;
    let slot = hash(key) & mask;
    for (let step = 1; slots[slot] && this.keys[slots[slot]] !== key; step++) slot = (slot + step) & mask;
    return slot;
  }
}
