import assert from 'node:assert/strict';
import { test } from 'node:test';
import { startAt } from '../src/api/data.js';
import { flatten } from '../src/edges/polyline.js';
import { layOut } from '../src/space-tree/choose-layout.js';
import { DottedLines } from '../src/space-tree/edges/dotted-lines.js';
import { routeThrough } from '../src/space-tree/edges/route.js';
import { read } from './helpers.js';
import { cardOn, touches } from './routes.js';

const range = (count, make) => Array.from({ length: count }, (_, id) => make(id));

/** Opens everything, and gives the way of every line that joins two cards. */
function drawn(rows, cross = []) {
  const [tree, current] = startAt(read(rows, { valueField: 'none' }));
  const layout = layOut(
    tree,
    { orientation: 'top', partnerField: 'partner', maxChildren: Infinity },
    { current, levels: 0, expanded: new Set(tree.order), sizeOf: () => ({ width: 90, height: 30 }) },
  );
  const links = cross.map(([source, target]) => ({ source: source + 1, target: target + 1, datum: {} }));
  const far = { cross: links, partner: layout.farPartners ?? [], descent: layout.farParents ?? [] };
  const routed = new DottedLines(tree, far, layout, 8);
  const ways = [
    ...layout.cards.flatMap((target) =>
      layout
        .linesTo(target)
        .map((line) => ({ ...line, target, points: flatten(routeThrough(line.source, target, line, 1)) })),
    ),
    ...routed.all.map((line) => ({ ...line, points: routed.wayOf(line) })),
  ];
  return { cards: layout.cards.filter(({ node }) => node), ways: ways.filter(({ source }) => source.node) };
}

for (const [name, rows, cross, count] of [
  [
    '300 roles with 60 dotted lines',
    range(300, (id) => ({ id, parent: id ? Math.floor((id - 1) / 5) : null })),
    range(60, (index) => [5 * index + 1, (index * 131 + 150) % 300]),
    299 + 60,
  ],
  ['one sire with 60 mates', range(61, (id) => ({ id, parent: [], partner: id ? 0 : null })), [], 60],
  [
    'a chain of 80 in which each node also has the root as a parent',
    range(80, (id) => ({ id, parent: id ? [...new Set([id - 1, 0])] : [] })),
    [],
    79 + 78,
  ],
])
  test(`${name}: every link has a line, which joins its cards and passes through none`, () => {
    const { cards, ways } = drawn(rows, cross);
    assert.deepEqual([cards.length, ways.length], [rows.length, count]);
    for (const { source, target, points } of ways) {
      assert.equal(cardOn(points, cards), undefined);
      assert.ok(touches(source, points[0]) && touches(target, points.at(-1)));
    }
  });

test('the lines to the children of two marriages do not cross', () => {
  const turn = (a, b, c) => Math.sign(Math.round((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)));
  const piecesOf = ({ points }) => points.slice(1).map((point, index) => [points[index], point]);
  const cross = ([a, b], [c, d]) => turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0;
  for (const counts of [
    [1, 1],
    [3, 1],
    [1, 4],
    [3, 3],
    [6, 2],
  ]) {
    const children = counts.flatMap((count, side) =>
      range(count, (index) => ({ id: `${side}.${index}`, parent: ['sire', `dam${side}`] })),
    );
    const { ways } = drawn([
      { id: 'sire', parent: [], partner: ['dam0', 'dam1'] },
      { id: 'dam0' },
      { id: 'dam1' },
      ...children,
    ]);
    const pieces = ways.flatMap(piecesOf);
    assert.equal(ways.length, 2 + 2 * children.length);
    assert.ok(!pieces.some((piece) => pieces.some((other) => cross(piece, other))), `${counts}`);
  }
});
