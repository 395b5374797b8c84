import Plotly from 'plotly.js-dist-min';
import { toRows } from './shapes.js';
import { frame } from './timing.js';

export function prepare(_kind, data) {
  const rows = toRows(data, String);
  return {
    ids: rows.map((row) => row.id),
    parents: rows.map((row) => row.parent ?? ''),
    labels: rows.map((row) => row.name),
    values: rows.map((row) => row.value ?? 0),
  };
}

/** Plotly has no threshold by area. With four levels it draws fewer tiles than the others. */
export async function draw(box, kind, columns) {
  await Plotly.newPlot(box, [{ type: kind, maxdepth: 4, ...columns }], {
    width: 1200,
    height: 800,
    margin: { l: 0, r: 0, t: 0, b: 0 },
  });
  await frame();
}
