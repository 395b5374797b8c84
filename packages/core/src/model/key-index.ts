/** An id in canonical form. Small whole numbers stay numbers, so `1` and `"1"` meet without making strings. */
export type Key = string | number;

export const NON_ASCII = /[\u0080-\uffff]/;

/** Up to nine digits without a leading zero. */
export function smallInteger(text: string): number | undefined {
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

/** Whether text is ASCII without spaces. For short text, this is quicker than a regular expression. */
function isPlain(text: string): boolean {
  for (let i = 0; i < text.length; i++) if ((text.charCodeAt(i) - 33) >>> 0 > 94) return false;
  return text.length > 0;
}

/** The key for an id as it stands in the data, or undefined if there is none. */
export function toKey(id: unknown): Key | undefined {
  if (typeof id === 'number') {
    if ((id | 0) === id && id >= 0 && id < 1e9) return id | 0;
    return Number.isNaN(id) ? undefined : String(id);
  }
  if (typeof id !== 'string') return typeof id === 'bigint' || typeof id === 'boolean' ? toKey(String(id)) : undefined;
  if (isPlain(id)) return smallInteger(id) ?? id;
  const text = id.trim();
  return text ? (smallInteger(text) ?? normalize(text)) : undefined;
}

function hash(key: Key): number {
  // Keys that differ only at the end land in neighbouring slots, which keeps the usual ids in the processor's cache.
  if (typeof key === 'number') return ((Math.imul(key >>> 4, 0x9e3779b1) >>> 4) << 4) + (key & 15);
  let result = 0x811c9dc5;
  const last = key.length - 1;
  for (let i = 0; i < last; i++) result = Math.imul(result ^ key.charCodeAt(i), 0x01000193);
  return (Math.imul(result ^ (result >>> 15), 0x9e3779b1) + Math.imul(key.charCodeAt(last), 0x5000001)) | 0;
}

/** Keys to nodes, by open addressing. At a million keys a `Map` takes several times the memory and time. */
export class KeyIndex {
  /** The key of each node that has one. */
  keys: (Key | undefined)[] = [];
  count = 0;
  /** A node in the low bits, and the rest of its key's hash above them, so most other keys need no comparing. */
  #slots = new Int32Array(16);
  #nodeBits = 0xffff;

  /** Makes room for `count` keys of nodes up to `last`, so that adding them does not rehash. */
  reserve(count: number, last = count): void {
    if (this.keys.length === 0) this.keys = new Array<Key | undefined>(count);
    const old = this.#slots;
    const oldBits = this.#nodeBits;
    this.#slots = new Int32Array(Math.max(old.length, 2 ** Math.ceil(Math.log2(count * 1.6))));
    this.#nodeBits |= -1 >>> Math.clz32(last);
    if (!this.count) return;
    this.count = 0;
    for (const entry of old) if (entry) this.add(this.keys[entry & oldBits]!, entry & oldBits);
  }

  /** The node with this key, or 0. */
  get(key: Key): number {
    return this.#slots[this.#slot(key, hash(key))] & this.#nodeBits;
  }

  /** Gives the key to the node, unless it is taken and not `forced`. Returns the node that has it. */
  add(key: Key, node: number, forced = false): number {
    if (this.count * 1.6 >= this.#slots.length || node > this.#nodeBits) this.reserve(this.count * 2, node);
    const code = hash(key);
    const slot = this.#slot(key, code);
    const owner = this.#slots[slot] & this.#nodeBits;
    if (owner && !forced) return owner;
    if (!owner) this.count++;
    this.keys[node] = key;
    this.#slots[slot] = (code & ~this.#nodeBits) | node;
    return node;
  }

  #slot(key: Key, code: number): number {
    const slots = this.#slots;
    const bits = this.#nodeBits;
    const mask = slots.length - 1;
    let slot = code & mask;
    for (let step = 1; slots[slot]; slot = (slot + step++) & mask)
      if (!((slots[slot] ^ code) & ~bits) && this.keys[slots[slot] & bits] === key) break;
    return slot;
  }
}
