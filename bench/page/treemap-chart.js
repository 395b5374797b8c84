import Treemap from 'treemap-chart';
import { frame } from './timing.js';

export async function draw(box, _kind, data) {
  new Treemap(box)
    .width(1200)
    .height(800)
    .transitionDuration(0)
    .minBlockArea(100)
    .color((_datum, parent) => `hsl(210 70% ${90 - 8 * (parent?.depth ?? 0)}%)`)
    .data(data);
  // It draws on a timer, and sizes its tiles in transitions.
  do await frame();
  while (
    !Number([...box.querySelectorAll('rect')].at(-1)?.getAttribute('width')) ||
    [...box.querySelectorAll('g, rect')].some((each) => each.__transition)
  );
}
