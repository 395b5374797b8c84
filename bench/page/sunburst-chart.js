import Sunburst from 'sunburst-chart';
import { drawnInSvg } from './timing.js';

export async function draw(box, _kind, data) {
  new Sunburst(box).width(1200).height(800).transitionDuration(0).minSliceAngle(0.5).data(data);
  await drawnInSvg(box);
}
