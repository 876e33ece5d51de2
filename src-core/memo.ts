interface Table<K, V> {
  get(key: K): V | undefined;
  set(key: K, value: V): unknown;
}

/** The table's value at a key, computed and stored on first use. */
export function memo<K, V>(table: Table<K, V>, key: K, compute: () => V): V {
  let value = table.get(key);
  if (value === undefined) table.set(key, (value = compute()));
  return value;
}

/** A function of an object that is computed once for as long as the object lives. */
export function oncePer<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const table = new WeakMap<K, V>();
  return (key) => table.get(key) ?? memo(table, key, () => compute(key));
}
