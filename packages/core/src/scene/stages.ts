import { clamp } from '../geometry.js';
import type { Motion } from './scene.js';

/** Marks leave, the rest move, and new marks enter, with some overlap. A stage that has no marks takes no time. */
export const inStages: Motion['stages'] = (journeys) => {
  const leaves = journeys.some((each) => !each.to);
  const enters = journeys.some((each) => !each.from);
  return (time) => {
    const stage = (start: number, end: number): number =>
      (1 - Math.cos(Math.PI * clamp((time - start) / (end - start), 0, 1))) / 2;
    return {
      leave: stage(0, enters ? 0.3 : 0.5),
      move: stage(leaves ? 0.22 : 0, enters ? 0.7 : 1),
      enter: stage(leaves ? 0.6 : 0.4, 1),
    };
  };
};
