import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { exportData, getNode, layoutTree, readData } from '../../../src/core.js';
import { flatten } from '../src/edges/polyline.js';
import { locate } from '../src/model/node.js';
import { layOut } from '../src/space-tree/choose-layout.js';
import { routeThrough } from '../src/space-tree/edges/route.js';
import { check, lines, overlap, read } from './helpers.js';
import { cardOn, touches } from './routes.js';

const parentsOf = (root, id) => getNode(root, id).parents.map((parent) => parent.id);
const links = (...pairs) => lines('source,target', ...pairs);
const DOWN = { left: ['x', 1], right: ['x', -1], top: ['y', 1], bottom: ['y', -1] };

test('two owners are both above what they own, whose value is counted once', () => {
  const root = read(lines('source,target,value', 'A,Holding,0', 'B,Holding,0', 'Holding,Shop,7'), {}, [
    'spanning-tree',
  ]);
  assert.deepEqual([parentsOf(root, 'Holding'), root.value, getNode(root, 'B').value], [['A', 'B'], 7, 0]);
  assert.deepEqual(
    getNode(root, 'B').outgoing.map(({ target }) => target.id),
    ['Holding'],
  );
  const y = Object.fromEntries(layoutTree(root, { orientation: 'top' }).map(({ node, y }) => [node.id, y]));
  assert.ok(y.A === y.B && y.B < y.Holding && y.Holding < y.Shop);
});

test('columns of fathers and mothers are read together, and two columns of children and parents as links', () => {
  const rows = ['1,NA,NA', '2,NA,NA', '3,1,2', '4,NA,NA', '5,3,4', '6,3,4'];
  assert.deepEqual(parentsOf(read(lines('ID,Sire,Dam', ...rows)), '5'), ['3', '4']);
  for (const options of [{}, { sourceField: 'child', targetField: 'parent' }]) {
    const root = read(lines('child,parent', 'B,A', 'C,A', 'D,B', 'D,C', 'E,C'), options, ['spanning-tree']);
    assert.deepEqual([root.id, parentsOf(root, 'D')], ['A', ['B', 'C']]);
  }
});

test('links from child to parent make the chief the root, unless link-direction says otherwise', () => {
  const data = links('Clerk,Manager', 'Typist,Manager', 'Manager,Chief', 'Buyer,Chief');
  assert.deepEqual([read(data).id, readData(data).reading.fields.linkDirection], ['Chief', 'up']);
  assert.deepEqual(parentsOf(read(data, { linkDirection: 'down' }, ['spanning-tree']), 'Chief'), ['Manager', 'Buyer']);
  assert.equal(read(links('a,b', 'b,c'), { linkDirection: 'up' }).id, 'c');
  assert.equal(readData(data, { linkDirection: 'left' }).problems[0].code, 'invalid-option');
});

test('a parent cell may be a list, in any of its spellings', () => {
  for (const parent of [['A', 'B'], 'A, B', 'A;B', 'A|B', '["A","B"]', "['A', 'B']"]) {
    const root = read([
      { id: 'A', parent: [] },
      { id: 'B', parent: ['A'] },
      { id: 'C', parent },
    ]);
    assert.deepEqual([root.id, parentsOf(root, 'B'), parentsOf(root, 'C')], ['A', ['A'], ['A', 'B']]);
  }
  const named = read([{ id: 'A' }, { id: 'A, B', parent: 'A' }, { id: 'B', parent: 'A' }, { id: 'C', parent: 'A, B' }]);
  assert.deepEqual(parentsOf(named, 'C'), ['A, B']);
  const { root, problems } = readData([{ id: 'A' }, { id: 'C', parent: ['gone', 'A'] }]);
  assert.deepEqual([parentsOf(root, 'C'), problems[0].code], [['A'], 'missing-parent']);
});

test('parent-field may name several columns, unless one has that whole name', () => {
  const root = read(lines('name,father,mother', 'A,,', 'B,,', 'C,A,B', 'D,,B'), { parentField: 'father, mother' });
  assert.deepEqual([parentsOf(root, 'C'), parentsOf(root, 'D')], [['A', 'B'], ['B']]);
  assert.deepEqual(parentsOf(read(exportData(root)), 'C'), ['A', 'B']);
  assert.deepEqual(parentsOf(read(exportData(root), { graph: true }), 'C'), ['A', 'B']);
  assert.equal(read([{ id: 1 }, { id: 2, 'a,b': 1 }], { parentField: 'a,b' }).id, '1');
});

test('a link that closes a cycle is kept, with a warning', () => {
  const rows = [
    { id: 'A', parent: 'C' },
    { id: 'B', parent: 'A' },
    { id: 'C', parent: 'B' },
  ];
  const root = read(rows, {}, ['cycle']);
  assert.deepEqual([root.id, root.parent, parentsOf(root, 'A')], ['A', null, ['C']]);
});

const options = fc.record({
  orientation: fc.constantFrom(...Object.keys(DOWN)),
  maxChildren: fc.constantFrom(2, 50),
  rtl: fc.boolean(),
  stretches: fc.boolean(),
  curvature: fc.constantFrom(0, 0.5, 0.82, 1),
  closed: fc.array(fc.nat(30), { maxLength: 3 }),
});
const sizes = fc.array(
  fc.record({ width: fc.integer({ min: 30, max: 200 }), height: fc.integer({ min: 20, max: 90 }) }),
  {
    minLength: 7,
    maxLength: 7,
  },
);
/** Each row may have earlier rows as its parents and as its partner, whatever their generation. */
const graphs = fc
  .array(fc.tuple(fc.array(fc.nat(), { maxLength: 3 }), fc.nat(), fc.nat(4)), {
    minLength: 3,
    maxLength: 30,
    size: 'max',
  })
  .map((rows) =>
    rows.map(([parents, partner, chance], id) => ({
      id,
      parent: id ? [...new Set(parents.map((pick) => pick % id))] : [],
      partner: id && !chance ? partner % id : null,
    })),
  );
/** Generation by generation, some marry a newcomer or two, and have children with each. */
const families = fc
  .array(fc.tuple(fc.nat(), fc.nat(3)), { minLength: 1, maxLength: 12, size: 'max' })
  .map((marriages) => {
    const rows = [{ id: 0, parent: [], partner: [] }];
    for (const [pick, children] of marriages) {
      const free = rows.filter(({ partner, isNewcomer }) => !isNewcomer && partner.length < 2);
      const own = free[pick % free.length];
      if (!own) break;
      const spouse = rows.push({ id: rows.length, parent: [], partner: [], isNewcomer: true }) - 1;
      own.partner.push(spouse);
      for (let count = 0; count < children; count++)
        rows.push({ id: rows.length, parent: [own.id, spouse], partner: [] });
    }
    return rows;
  });

function laidOut(rows, chosen, list) {
  const [tree] = locate(read(rows, { valueField: 'none' }));
  const expanded = new Set(tree.order.filter((node) => !chosen.closed.includes(node)));
  const state = { ...chosen, current: tree.root, levels: 0, expanded, stretches: () => chosen.stretches };
  const layout = layOut(tree, { ...chosen, partnerField: 'partner' }, { ...state, sizeOf: (node) => list[node % 7] });
  return { layout, expanded, cards: layout.cards.filter(({ node, more }) => node || more) };
}

for (const [name, data] of Object.entries({ graphs, families }))
  test(`${name}: a node has one card, below its parents, with a line from each that passes through no card`, () =>
    check(
      [data, options, sizes],
      (rows, chosen, list) => {
        const { layout, expanded, cards } = laidOut(rows, chosen, list);
        const [axis, sign] = DOWN[chosen.orientation];
        const nodes = cards.filter(({ more }) => !more).map(({ node }) => node);
        assert.equal(new Set(nodes).size, nodes.length);
        cards.forEach((card, index) => assert.ok(!cards.slice(0, index).some((other) => overlap(card, other))));
        for (const card of cards) {
          for (const line of layout.linesTo(card)) {
            const points = flatten(routeThrough(line.source, card, line, chosen.curvature));
            assert.equal(cardOn(points, cards), undefined);
            assert.ok(touches(line.source, points[0]) && touches(card, points.at(-1)), 'it joins its cards');
            assert.ok(line.isBeside || (points.at(-1)[axis] - points[0][axis]) * sign > 0, 'it leads down');
          }
        }
        for (const { id, parent } of rows) {
          const card = layout.byNode.get(id + 1);
          const shown = parent.map((each) => each + 1).filter((node) => layout.byNode.has(node));
          if (chosen.maxChildren > 2 && shown.some((node) => expanded.has(node))) assert.ok(card, 'it shows');
          const sources = card && layout.linesTo(card).flatMap(({ source, isBeside }) => (isBeside ? [] : source.node));
          if (card) assert.deepEqual(sources.sort(), shown.sort());
        }
        const walk = (node) => [
          node,
          ...(layout.items.isOpen(node) ? layout.items.childrenOf(node).flatMap(walk) : []),
        ];
        assert.deepEqual(
          walk(layout.items.top)
            .filter((node) => node && layout.byNode.has(node))
            .sort(),
          nodes.sort(),
        );
      },
      250,
    ));

test('families: partners stand side by side, and their children hang from between them', () =>
  check([families, options, sizes], (rows, chosen, list) => {
    const { layout } = laidOut(rows, { ...chosen, closed: [], maxChildren: 50 }, list);
    assert.deepEqual([layout.farPartners, layout.byNode.size], [[], rows.length + 1]);
    for (const { id, parent } of rows.filter((row) => row.parent.length)) {
      const card = layout.byNode.get(id + 1);
      const [first, second] = layout.linesTo(card).filter(({ isBeside }) => !isBeside);
      const junctions = [first, second].map((line) => routeThrough(line.source, card, line, 1)[1][0]);
      assert.ok(Math.hypot(junctions[0].x - junctions[1].x, junctions[0].y - junctions[1].y) < 0.01, `${parent}`);
      assert.deepEqual([first.source.level, second.source.level], [card.level - 1, card.level - 1]);
    }
  }));

test('siblings are ordered to spare crossings, unless `sort` is set', () => {
  const root = read([
    { id: 'A' },
    { id: 'B' },
    { id: 'shared', parent: ['A', 'B'] },
    { id: 'a', parent: 'A' },
    { id: 'b', parent: 'B' },
  ]);
  const order = (sort) =>
    layoutTree(root, { sort })
      .filter(({ node }) => node.parents.length)
      .sort((a, b) => a.y - b.y)
      .map(({ node }) => node.id);
  assert.deepEqual(
    [order(), order('input')],
    [
      ['a', 'shared', 'b'],
      ['shared', 'a', 'b'],
    ],
  );
});

/** Anyone may be anyone's partner, their own parent's too. */
const anyFamilies = fc
  .array(fc.tuple(fc.array(fc.nat(), { maxLength: 2 }), fc.array(fc.nat(), { maxLength: 2 })), {
    minLength: 2,
    maxLength: 12,
  })
  .map((people) =>
    people.map(([parents, partners], id) => ({
      id,
      parent: id ? [...new Set(parents.map((parent) => parent % id))] : [],
      partner: partners.map((partner) => partner % people.length),
    })),
  );

test('with any partners, everyone has a card when all is open', () =>
  check(
    [anyFamilies, options, sizes],
    (rows, chosen, list) => {
      const { layout } = laidOut(rows, { ...chosen, closed: [], maxChildren: 50 }, list);
      const drawn = layout.cards.filter(({ node, x }) => node && Number.isFinite(x)).map(({ node }) => node - 1);
      assert.deepEqual(
        drawn.sort((a, b) => a - b),
        [...rows.keys()],
      );
    },
    400,
  ));
