import { OrgChart } from 'd3-org-chart';
import { toRows } from './shapes.js';
import { frame } from './timing.js';

export const prepare = (_kind, data) => toRows(data).map(({ id, parent, name }) => ({ id, parentId: parent, name }));

export async function draw(box, _kind, rows) {
  new OrgChart()
    .container(box)
    .svgHeight(800)
    .duration(0)
    .layout('left')
    .compact(false)
    .nodeWidth(() => 100)
    .nodeHeight(() => 28)
    .nodeContent((node) => node.data.name)
    .initialExpandLevel(2)
    .data(rows)
    .render();
  do await frame();
  while ([...box.querySelectorAll('g')].some((each) => each.__transition));
}
