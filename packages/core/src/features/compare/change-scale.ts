import { amountOf } from '../../model/amounts.js';
import { HIDDEN_ROOT } from '../../model/structure.js';
import type { Diff } from './diff.js';

/** The ends that the scale may have. */
const ROUND_CHANGES = [0.01, 0.02, 0.05, 0.1, 0.2, 0.3, 0.5, 1, 2, 3, 5, 10];
/** The scale holds this share of the area, so that a few small leaves that have grown manyfold do not wash out the rest. */
const COVERED = 0.9;
/** The end of the scale where nothing has changed. */
const USUAL = 0.1;
const MOST_LEAVES = 2000;

/** How far some evenly spread leaves have changed, each with its size. */
function sampleOf({ now, then, twins }: Diff): { change: number; weight: number }[] {
  const stride = Math.ceil(now.size / MOST_LEAVES);
  const sample = [];
  for (let node = 1; node < twins.length; node += stride) {
    const baseline = twins[node] > HIDDEN_ROOT && (now.graph || !now.firstChild[node]) && amountOf(then, twins[node]);
    if (!baseline) continue;
    const change = Math.abs((amountOf(now, node) - baseline) / baseline);
    if (change > 1e-12) sample.push({ change, weight: now.shownValue(node) / now.value[HIDDEN_ROOT] || 0 });
  }
  return sample;
}

/** The ends of one colour scale for some comparisons. They are equally far from 0, though no loss exceeds 100%. */
export function changeScale(diffs: Iterable<Diff>): [low: number, high: number] {
  const sample = Array.from(diffs, sampleOf)
    .flat()
    .sort((a, b) => a.change - b.change);
  const total = sample.reduce((sum, { weight }) => sum + weight, 0);
  const reachOf = (share: number): number => {
    let left = total * share;
    for (const { change, weight } of sample) {
      left -= weight;
      if (left <= total * 1e-9) return change;
    }
    return USUAL;
  };
  // Beyond a doubling, the scale goes by what is typical, or else a gain of a half would look like none.
  const reach = Math.min(reachOf(COVERED), Math.max(1, 2 * reachOf(0.5)));
  const high = ROUND_CHANGES.find((change) => change >= reach - 1e-9) ?? ROUND_CHANGES.at(-1)!;
  return [-Math.min(1, high), high];
}
