import CirclePack from 'circlepack-chart';
import { drawnInSvg } from './timing.js';

export async function draw(box, _kind, data) {
  const leastRadius = Math.sqrt(100 / Math.PI);
  new CirclePack(box).width(1200).height(800).transitionDuration(0).minCircleRadius(leastRadius).data(data);
  await drawnInSvg(box);
}
