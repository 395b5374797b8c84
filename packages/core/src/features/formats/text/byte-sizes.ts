/** A size as tools print it: "512", "4.0K", "1,5MiB". */
export const SIZE = String.raw`(?<size>\d+(?:[.,]\d+)?)(?:(?<prefix>[KMGTPE])(?<suffix>i?B?)|(?<bytes>B))?`;

export type Parts = Record<string, string | undefined>;

/** With `-h`, tools count in powers of 1024. With `--si` they count in powers of 1000, which shows in a small "k". */
export function bytesOf({ size, prefix, suffix }: Parts, isMetric: boolean): number {
  const number = Number(size!.replace(',', '.'));
  if (!prefix) return number;
  const base = suffix?.toUpperCase() === 'B' || (isMetric && !suffix) ? 1000 : 1024;
  return Math.round(number * base ** ('KMGTPE'.indexOf(prefix.toUpperCase()) + 1));
}
