interface Store<Key, Value> {
  get(key: Key): Value | undefined;
  set(key: Key, value: Value): unknown;
}

/** The value that a map has for a key. It is made and stored if there is none. */
export function cached<Key, Value>(store: Store<Key, Value>, key: Key, make: () => Value): Value {
  let value = store.get(key);
  if (value === undefined) {
    value = make();
    store.set(key, value);
  }
  return value;
}

/** A function that makes a value at its first call, and gives the same one from then on. */
export function lazily<Value>(make: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= make();
    return value;
  };
}

/** The function, remembering its results for all the charts of a page. After `most` keys it starts afresh. */
export function remembering<Key, Value>(make: (key: Key) => Value, most = 4096): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => {
    let value = values.get(key);
    if (value !== undefined) return value;
    if (values.size >= most) values.clear();
    value = make(key);
    values.set(key, value);
    return value;
  };
}
