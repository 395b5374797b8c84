import Icicle from 'icicle-chart';
import { drawnInSvg } from './timing.js';

export async function draw(box, _kind, data) {
  new Icicle(box).width(1200).height(800).transitionDuration(0).minSegmentWidth(2).data(data);
  await drawnInSvg(box);
}
