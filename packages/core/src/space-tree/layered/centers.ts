import { spread } from '../../spread.js';
import type { Gaps } from '../growth.js';
import type { Tie, Unit } from './units.js';

const ROUNDS = 3;
/** A lane pulls harder than a card, so that long lines run straight. One with nothing to line up with hardly does. */
const WEIGHT = { lane: 4, loose: 0.01 };

/** The centres that the units of a level would have if packed as closely as they may be. */
function packed(level: Unit[], { siblingGap, subtreeGap }: Gaps): number[] {
  const starts = [0];
  for (let rank = 1; rank < level.length; rank++) {
    const [before, unit] = [level[rank - 1], level[rank]];
    const areSiblings = before.above[0]?.upper === unit.above[0]?.upper && before.cards.length + unit.cards.length <= 2;
    starts.push(starts[rank - 1] + (before.breadth + unit.breadth) / 2 + (areSiblings ? siblingGap : subtreeGap));
  }
  return starts;
}

/** Where the end of a tie lies, given its share of a unit. */
const placeIn = ({ center, stops }: Unit, share: number): number =>
  center + stops[Math.round((share + 0.5) * (stops.length + 1)) - 1];

/** By how much the lower end of a tie lies beside its upper end. */
const slantOf = ({ upper, lower, from, to }: Tie): number => placeIn(lower, to) - placeIn(upper, from);

/** Moves the units of a level as near as they can get to the middle of their neighbours on one side. */
function align(level: Unit[], starts: number[], side: 'above' | 'below'): void {
  const wanted = level.map((unit) => {
    const ties = unit[side].length ? unit[side] : unit[side === 'above' ? 'below' : 'above'];
    let [least, most] = [Infinity, -Infinity];
    for (const tie of ties) {
      const shift = slantOf(tie) * (tie.upper === unit ? 1 : -1);
      [least, most] = [Math.min(least, shift), Math.max(most, shift)];
    }
    return unit.center + (ties.length ? (least + most) / 2 : 0);
  });
  const weights = level.map((unit) => (unit[side].length ? (unit.cards.length ? 1 : WEIGHT.lane) : WEIGHT.loose));
  spread(wanted, starts, weights).forEach((center, rank) => (level[rank].center = center));
}

/** Gives each unit its place across the levels: children under their parents, and parents over the middle of their children. */
export function placeCenters(levels: Unit[][], gaps: Gaps): void {
  const starts = levels.map((level) => packed(level, gaps));
  levels.forEach((level, index) =>
    level.forEach((unit, rank) => (unit.center = starts[index][rank] - starts[index].at(-1)! / 2)),
  );
  // The fullest level has the least freedom, so the others follow it.
  const fullest = starts.reduce((best, each, index) => (each.at(-1)! > starts[best].at(-1)! ? index : best), 0);
  const sweep = (from: number, to: number, side: 'above' | 'below'): void => {
    for (let index = from; index !== to; index += side === 'above' ? 1 : -1) align(levels[index], starts[index], side);
  };
  for (let round = 0; round < ROUNDS; round++) {
    sweep(levels.length - 2, -1, 'below');
    sweep(1, levels.length, 'above');
  }
  sweep(fullest - 1, -1, 'below');
}
