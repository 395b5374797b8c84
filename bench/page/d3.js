import { csv } from 'd3-fetch';
import { hierarchy, stratify, treemap } from 'd3-hierarchy';
import { frame } from './timing.js';

/** d3.treemap() and a canvas, as one would write it by hand. */
export async function draw(box, _kind, data) {
  const tree = typeof data === 'string' ? stratify().parentId((row) => row.parent)(await csv(data)) : hierarchy(data);
  const context = box
    .appendChild(Object.assign(document.createElement('canvas'), { width: 1200, height: 800 }))
    .getContext('2d');
  const root = treemap()
    .size([1200, 800])
    .paddingInner(1)
    .paddingTop((node) => (node.y1 - node.y0 > 50 ? 20 : 0))(
    tree.sum((datum) => datum.value).sort((a, b) => b.value - a.value),
  );
  const queue = [root];
  for (const { x0, y0, x1, y1, depth, children = [], data: datum } of queue) {
    context.fillStyle = `hsl(210 70% ${95 - depth * 6}%)`;
    context.fillRect(x0, y0, x1 - x0, y1 - y0);
    context.fillStyle = '#000';
    if (x1 - x0 > 44 && y1 - y0 > 15) context.fillText(datum.name, x0 + 3, y0 + 13);
    for (const child of children) if ((child.x1 - child.x0) * (child.y1 - child.y0) >= 100) queue.push(child);
  }
  await frame();
}
