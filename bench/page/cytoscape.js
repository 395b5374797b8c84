import cytoscape from 'cytoscape';
import { toRows } from './shapes.js';

export function prepare(_kind, data) {
  const rows = toRows(data, String);
  return {
    nodes: rows.map(({ id }) => ({ data: { id } })),
    edges: rows.slice(1).map(({ id, parent }) => ({ data: { source: parent, target: id } })),
  };
}

export async function draw(container, _kind, elements) {
  const graph = cytoscape({
    container,
    elements,
    layout: { name: 'breadthfirst', circle: true, roots: ['0'], avoidOverlap: false },
    style: [
      { selector: 'node', style: { width: 6, height: 6 } },
      { selector: 'edge', style: { width: 1, 'curve-style': 'haystack' } },
    ],
  });
  await new Promise((resolve) => graph.one('render', resolve));
}
