/** A sum with one more amount. Either may be NaN, for none. Amounts that cancel out leave 0, and no rounding error. */
export function netted(sum: number, amount: number): number {
  if (Number.isNaN(sum) || Number.isNaN(amount)) return Number.isNaN(sum) ? amount : sum;
  return Math.abs(sum + amount) < Math.abs(amount) * 1e-12 ? 0 : sum + amount;
}
