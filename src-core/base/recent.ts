/** The value kept under `key`, or else a new one. Past `most` entries, the one unused for longest goes. */
export function recall<Value>(
  kept: Map<string, Value>,
  most: number,
  key: string,
  make: () => Value,
): Value {
  const value = kept.get(key) ?? make()
  // A Map keeps its order, so its first key is the one unused for longest.
  kept.delete(key)
  kept.set(key, value)
  if (kept.size > most) kept.delete(kept.keys().next().value!)
  return value
}
