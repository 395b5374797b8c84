/** Whether two lists are not the same things in the same order. */
export const differs = (a: readonly unknown[], b: readonly unknown[]): boolean =>
  a.length !== b.length || a.some((item, i) => item !== b[i]);
