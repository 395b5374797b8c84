/** The same numbers in an array of another length. */
export function resized<Numbers extends Int32Array | Uint32Array | Float64Array | Uint8Array>(
  array: Numbers,
  length: number,
): Numbers {
  if (length === array.length) return array;
  const result = new (array.constructor as new (length: number) => Numbers)(length);
  result.set(length < array.length ? array.subarray(0, length) : array);
  return result;
}
