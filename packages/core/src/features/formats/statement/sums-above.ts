import { CHUNK, type Task } from '../../../task.js';
import { isDistinctive, isSum, type StatementLine } from './line.js';

const MOST_PARTS = 2000;

/** Gives the line that comes after a part. */
type Step = (line: number) => number;

/** The parts under a line that add up to its amount. */
function partsOf(lines: StatementLine[], ends: Int32Array, line: number, step: Step): number[] | undefined {
  const parts: number[] = [];
  let sum = 0;
  for (let part = line + 1; part < lines.length && parts.length < MOST_PARTS; part = step(part)) {
    const { sign, amount, isBare } = lines[part];
    if (isBare || (sign && !ends[part]) || Math.abs(sum) > 2 * Math.abs(lines[line].amount)) break;
    sum += amount || 0;
    if (isSum(lines[line], sum, parts.push(part))) return parts;
  }
  return undefined;
}

/**
 * Finds the lines that hold the sum of those under them. For each, it gives the line after its group, and otherwise 0.
 * It goes from the last line up, so that inner groups are known first. One of those may be chance, which shows when
 * the sum above it holds only if it is a plain line.
 */
export function* findSumsAbove(lines: StatementLine[]): Task<Int32Array> {
  const ends = new Int32Array(lines.length);
  const hasSigns = lines.some(({ isBare, hasGap }) => isBare || hasGap);
  /** The lines whose whole group is one equal amount. */
  const twins = new Set<number>();
  const overGroups: Step = (line) => ends[line] || line + 1;
  const steps: Step[] = [overGroups, (line) => (twins.has(line) ? line + 1 : overGroups(line)), (line) => line + 1];
  const stepsUsed = new Map<number, Step>();
  for (let line = lines.length - 2; line >= 0; line--) {
    if (line % CHUNK === 0) yield undefined;
    const { amount, hasGap } = lines[line];
    // Where headings have a sign of their own, a line without one needs better evidence.
    const lacksSign = hasSigns && !hasGap;
    for (const step of amount && (!lacksSign || isDistinctive(amount)) ? steps : []) {
      const parts = partsOf(lines, ends, line, step);
      if (!parts || (parts.length === 1 && lacksSign)) continue;
      stepsUsed.set(line, step);
      ends[line] = step(parts.at(-1)!);
      while (lines[ends[line]]?.amount === 0) ends[line]++;
      if (parts.length === 1 && !hasGap) twins.add(line);
      break;
    }
  }
  for (const [line, step] of [...stepsUsed].reverse())
    for (let part = line + 1; part < ends[line]; part = overGroups(part)) if (step(part) === part + 1) ends[part] = 0;

  // Beside lines that are in no group, two equal amounts are chance.
  const tops: number[] = [];
  for (let line = 0; line < lines.length; line = overGroups(line)) tops.push(line);
  if (tops.some((line) => !ends[line] && !lines[line].sign))
    for (const line of tops) for (let twin = line; twins.has(twin); twin++) ends[twin] = 0;
  return ends;
}
