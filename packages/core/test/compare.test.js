// Comparisons, and the colours of groups. Every figure is held against a sum of the raw rows.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import * as core from '../../../src/core.js';
import { colorTree } from '../src/features/colors/color-tree.js';
import { COLOR_WORDS } from '../src/features/colors/words.js';
import { Baselines } from '../src/features/compare/baseline.js';
import { COMPARISON_WORDS } from '../src/features/compare/words.js';
import { moveNode, removeNode } from '../src/features/edits/edits.js';
import { limitChildren } from '../src/features/max-children/rest-of.js';
import { mergeSmall, ProblemLog, shownOf } from '../src/index.js';
import { treeOf, update } from './edits.js';
import { check, lines, near, read, trees } from './helpers.js';
import { branchesOf, FORMS, ledgers, total } from './ledger.js';

function compare(root, options, other, hasEdges = false) {
  const tree = treeOf(root);
  const data = other && { outcome: { tree: treeOf(other), problems: [] } };
  assert.equal(new Baselines(options, data).compare(tree, COMPARISON_WORDS, hasEdges), undefined);
  return tree.comparison;
}

const textsOf = (svg) =>
  Array.from(svg.matchAll(/<text[^>]*>([^<]*)</g), ([, text]) => text)
    .join('|')
    .replaceAll(' · ', '|');
const inYear = (rows, year) => rows.filter((row) => row.year === year);
const yearsOf = (rows) => [...new Set(rows.map(({ year }) => year))].sort();

/** Each gives the options for reading, those for comparing, other data, and the rows and the column of either side. */
const BASELINES = {
  'a column': (rows) => [{}, { baselineField: 'plan' }, null, rows, rows.map((row) => ({ ...row, cost: row.plan }))],
  'the previous period': (rows) => [
    { periodField: 'year' },
    { baselinePeriod: 'previous' },
    null,
    ...[-1, -2].map((place) => inYear(rows, yearsOf(rows).at(place))),
  ],
  'a named period': (rows) => [
    { periodField: 'year' },
    { baselinePeriod: yearsOf(rows)[0] },
    null,
    ...[-1, 0].map((place) => inYear(rows, yearsOf(rows).at(place))),
  ],
  'other data': (rows) => {
    const other = [
      rows[0],
      ...rows.slice(1, 9).map((row, index) => ({ ...row, shop: rows[index].shop, cost: row.plan })),
    ].reverse();
    return [{}, {}, other, rows, other];
  },
};

for (const [form, write] of Object.entries(FORMS))
  for (const [name, baselineOf] of Object.entries(BASELINES))
    test(`${form}: against ${name}, each change comes from the sums of the rows`, () =>
      check(
        [ledgers, fc.boolean()],
        (rows, hasEdges) => {
          const [reading, options, other, now, then] = baselineOf(rows);
          if (!then.length || (form === 'parents year by year' && !reading.periodField)) return;
          const open = (own) => read(write(own)[0], { ...write(own)[1], ...reading, valueField: 'cost' });
          const root = open(rows);
          const { drawn, basis } = compare(root, options, other && open(other), hasEdges);
          const [present, former] = [now, then].map(branchesOf);
          for (const [id, own] of [['', now], ...present]) {
            const earlier = total(id ? (former.get(id) ?? []) : then);
            const { value, baseline, difference, change } = shownOf(drawn, id ? drawn.ids.find(id) : 0);
            assert.deepEqual([value, baseline, difference], [total(own), earlier, total(own) - earlier]);
            assert.equal(change, earlier ? (total(own) - earlier) / earlier : null);
          }
          const { added, removed } = basis.diff.changes;
          const isBranch = (id) => !/L\d/.test(id);
          assert.deepEqual(added.filter(isBranch).sort(), [...present.keys()].filter((id) => !former.has(id)).sort());
          assert.deepEqual(removed.filter(isBranch).sort(), [...former.keys()].filter((id) => !present.has(id)).sort());
          // Ghosts are in no count, no total and no export.
          assert.equal(drawn.order.length - treeOf(root).order.length, hasEdges ? removed.length : 0);
          assert.equal(shownOf(drawn, 0).count, treeOf(open(rows)).count);
          assert.deepEqual(core.exportData(root), core.exportData(open(rows)));
        },
        40,
      ));

test('nodes are added, removed and moved as their ids and parents say', () =>
  check([trees(25), trees(25)], (now, then) => {
    const parentsIn = (node, parent = null) => [
      [node.id, parent],
      ...(node.children ?? []).flatMap((child) => parentsIn(child, node.id)),
    ];
    const [present, former] = [now, then].map((top) => new Map(parentsIn(top)));
    const { added, removed, moved } = compare(read(now), {}, read(then), true).basis.diff.changes;
    assert.deepEqual(added.sort(), [...present.keys()].filter((id) => !former.has(id)).sort());
    assert.deepEqual(removed.sort(), [...former.keys()].filter((id) => !present.has(id)).sort());
    assert.deepEqual(
      moved.sort(),
      [...present.keys()].filter((id) => former.has(id) && former.get(id) !== present.get(id)).sort(),
    );
  }));

test('nodes without ids are paired as their paths are, whatever their order, with repeats and after edits', () => {
  const names = fc.constantFrom('a', 'b', 'é', 'é'.normalize('NFD'), 'c/d', 'a#2');
  const { family } = fc.letrec((tie) => ({
    family: fc.array(
      fc.oneof({ maxDepth: 3 }, fc.record({ name: names }), fc.record({ name: names, children: tie('family') })),
      { maxLength: 4 },
    ),
  }));
  check([family, family, fc.boolean()], (...families) => {
    const open = () => families.slice(0, 2).map((children) => core.readData({ name: 'top', children }).root);
    const [now, then] = open();
    const [present, former] = open().map((root) => root.descendants().map(({ id }) => id));
    if (families[2]) update(now, present.at(-1), { name: 'z' });
    const { added, removed } = compare(now, {}, then).basis.diff.changes;
    assert.deepEqual(
      [added, removed],
      [present.filter((id) => !former.includes(id)), former.filter((id) => !present.includes(id))],
    );
  });
});

test('a node that is deleted is removed, and one that comes back is not', () => {
  const open = () => read('id,parent\na,\nb,a\nc,b');
  const root = open();
  const undo = removeNode(treeOf(root), treeOf(root).ids.find('b'));
  assert.deepEqual(compare(root, {}, open(), true).basis.diff.changes.removed, ['b', 'c']);
  undo();
  assert.deepEqual(compare(root, {}, open(), true).basis.diff.changes, { added: [], removed: [], moved: [] });
  assert.equal(core.toCSV(root), core.toCSV(open()));
});

const TEAMS = lines(
  'team,name,now,before',
  'Core,up,200,100',
  'Core,down,100,200',
  'Edge,fresh,50,',
  'Edge,owing,60,-40',
);
const teams = () => read(TEAMS, { groupBy: 'team,name', valueField: 'now' });

test('a team that went from 300 to 300 has not changed, and a change is of the size of the earlier amount', () => {
  const texts = textsOf(core.treemapToSVG(teams(), { baselineField: 'before' }));
  for (const part of [
    /Core\|300\|0%/,
    /up\|200\|\+100%/,
    /down\|100\|-50%/,
    /fresh\|50\|new/,
    /owing\|60\|\+250%/,
    /now compared with before/,
  ])
    assert.match(texts, part);
});

for (const chart of ['treemap', 'sunburst', 'icicle', 'circlepack', 'spaceTree', 'radialGraph'])
  test(`${chart}ToSVG takes rows, a period and a baseline, and says which`, () => {
    const text = lines(
      'team,name,env,year,cost',
      'A,x,prod,2023,10',
      'A,y,prod,2023,5',
      'A,x,dev,2024,99',
      'A,x,prod,2024,15',
      'B,z,prod,2024,20',
      'B,z,prod,2025,1',
    );
    const root = read(text, { groupBy: 'team,name' });
    const options = {
      where: { env: 'prod' },
      periodField: 'year',
      period: 2024,
      baselinePeriod: 'previous',
      labelDetail: 'difference',
    };
    const texts = textsOf(core[`${chart}ToSVG`](root, options));
    for (const part of [/\+20/, /2024 compared with 2023/, /year: 2024/, /Only env: prod/, /2 added/, /1 removed/])
      assert.match(texts, part);
    assert.equal(/\|y\|/.test(texts), /Tree|Graph/.test(chart));
    assert.deepEqual([root.value, treeOf(root).comparison], [150, undefined]);
  });

test('other data is read with the options of the tree, in whatever format it comes', () => {
  const baseline = [{ team: 'Core', name: 'up', now: 400 }];
  for (const given of [baseline, JSON.stringify(baseline), read(baseline, { groupBy: 'team,name', valueField: 'now' })])
    assert.match(
      textsOf(core.treemapToSVG(teams(), { baseline: given, comparedNames: { baseline: 'May' } })),
      /up\|200\|-50%.*Now compared with May/,
    );
});

for (const [options, message] of [
  [{ baselineField: 'plan' }, /Nothing is compared.*baseline-field names "plan"/],
  [{ baselinePeriod: 'previous' }, /baseline-period needs periods/],
  [{ periodField: 'team', baselinePeriod: 'Sales' }, /"Sales", which is no period/],
  [{ baseline: '{"a":' }, /baseline could not be read/],
  [{ baseline: 'team,name,now\nOther,thing,5' }, /shares no id.*"Other".*"Core"/],
  [{ baseline: 'team,name\nCore,up\nCore,down' }, /value-field names "now"/],
  [{ where: { team: 'None' } }, /No row passes/],
  [{ maxChildren: 0 }, /max-children/],
])
  test(`an SVG refuses ${JSON.stringify(options)}`, () =>
    assert.throws(() => core.treemapToSVG(teams(), options), message));

test('folded stacks with two counts are compared without an option', () => {
  const texts = textsOf(core.icicleToSVG(read('main;parse 40 10\nmain;draw 60 90\n')));
  for (const part of [/main\|100\|0%/, /parse\|10\|-75%/, /draw\|90\|\+50%/]) assert.match(texts, part);
});

const colorsOf = (root, options, log = new ProblemLog()) =>
  colorTree({ tree: treeOf(root), resolve: String, titles: COLOR_WORDS, log }, options);

const AGGREGATES = {
  sum: (rows) => total(rows, 'plan'),
  mean: (rows) => total(rows, 'plan') / rows.length,
  min: (rows) => Math.min(...rows.map(({ plan }) => plan)),
  max: (rows) => Math.max(...rows.map(({ plan }) => plan)),
};

for (const [colorAggregate, figureOf] of Object.entries(AGGREGATES))
  test(`with color-aggregate="${colorAggregate}", a group has that of its rows`, () =>
    check([ledgers, fc.constantFrom('groups', 'paths', 'parents', 'nested')], (rows, form) => {
      const [input, structure] = FORMS[form](rows);
      const root = read(input, { ...structure, valueField: 'cost' });
      const { cellOf, isMean } = colorsOf(root, { colorField: 'plan', colorType: 'numbers', colorAggregate });
      for (const [id, own] of branchesOf(rows)) {
        near(cellOf(treeOf(root).ids.find(id)), figureOf(own));
        assert.equal(isMean(treeOf(root).ids.find(id)), colorAggregate === 'mean' && own.length > 1);
      }
    }));

test('a colour means the same in every period, whichever is read first', () =>
  check(
    [
      ledgers,
      fc.constantFrom(
        { colorField: 'plan' },
        { colorField: 'env' },
        { colorBy: 'value' },
        { colorField: 'plan', colorAggregate: 'sum' },
        {},
      ),
    ],
    (rows, options) => {
      const roots = yearsOf(rows).map((period) =>
        read(rows, { groupBy: 'region,shop', valueField: 'cost', periodField: 'year', period }),
      );
      const colorings = roots.map((root) => colorsOf(root, options));
      for (const { legend } of colorings) assert.deepEqual(legend, colorings[0].legend);
      for (const [id] of Object.keys(options).length ? [] : branchesOf(rows)) {
        const colors = roots.flatMap((root, place) =>
          core.getNode(root, id) ? [colorings[place].of(treeOf(root).ids.find(id))] : [],
        );
        assert.equal(new Set(colors).size, 1);
      }
    },
  ));

test('a node whose rows have different categories has none, and a warning names where', () => {
  const log = new ProblemLog();
  const root = read('team,env,cost\nWeb,prod,100\nWeb,dev,20\nData,prod,10', { groupBy: 'team' });
  const { of, cellOf, legend } = colorsOf(root, { colorField: 'env' }, log);
  assert.deepEqual(
    [of(1), cellOf(1), cellOf(2), legend.items.map(({ label }) => label)],
    [undefined, 'dev, prod', 'prod', ['dev', 'prod']],
  );
  assert.match(`${log.list()[0].code} ${log.list()[0].message}`, /^mixed-field .*"env".*"Web".*set where/);
});

test('max-children keeps exactly the largest, page after page, though some are equal', () =>
  check(
    [fc.array(fc.integer({ min: 1, max: 4 }), { minLength: 1, maxLength: 20 }), fc.integer({ min: 1, max: 5 })],
    (values, most) => {
      const tree = treeOf(
        read({ name: 'top', children: values.map((value, index) => ({ name: `n${index}`, value })) }),
      );
      const waiting = [...values.keys()].sort((a, b) => values[b] - values[a]);
      for (let ceiling; waiting.length;) {
        const { kept, merged } = mergeSmall({ tree, parent: 1, ceiling, restOf: limitChildren(tree, most, []) }, 0);
        assert.deepEqual(
          kept.map((node) => node - 2),
          waiting.splice(0, most).sort((a, b) => a - b),
        );
        assert.deepEqual(
          [merged.count, merged.value],
          [waiting.length, waiting.reduce((sum, index) => sum + values[index], 0)],
        );
        ceiling = merged;
      }
    },
  ));

test('an "N more" mark has the colour of its own change, not that of its parent', () => {
  const root = read('name,now,then\nbig,50,100\nsmall,2,1\ntiny,2,1', { valueField: 'now' });
  compare(root, { baselineField: 'then' });
  const { of } = colorsOf(root, { colorBy: 'change' });
  assert.notEqual(of(0), of(2));
  assert.equal(of(0, { largest: 2 }), of(2));
});

test('a few manyfold gains do not make a gain of a half look like none', () => {
  const rows = [...Array(7).fill([150, 100]), ...Array(3).fill([150, 5])];
  const root = read(
    rows.map(([now, then], id) => ({ name: `n${id}`, now, then })),
    { valueField: 'now' },
  );
  assert.deepEqual(compare(root, { baselineField: 'then' }).basis.scale(), [-1, 1]);
});

test('packages pair by name and version, wherever they have come to lie', () => {
  const lock = (packages, graph = true) =>
    core.readData(
      {
        lockfileVersion: 3,
        packages: Object.fromEntries(
          Object.entries(packages).map(([name, [version, ...needs]]) => [
            name === 'app' ? '' : `node_modules/${name}`,
            {
              name: name.split('/').at(-1),
              version,
              dependencies: Object.fromEntries(needs.map((each) => [each, '*'])),
            },
          ]),
        ),
      },
      { graph },
    ).root;
  const then = lock({
    app: ['1', 'a', 'log'],
    a: ['1', 'log', 'once'],
    log: ['1'],
    'a/node_modules/log': ['2'],
    once: ['1'],
  });
  const now = lock({ app: ['2', 'b', 'a', 'log'], b: ['1', 'once'], a: ['2', 'log', 'once'], log: ['2'], once: ['1'] });
  const { basis, drawn } = compare(now, {}, then, true);
  assert.deepEqual(basis.diff.changes, { added: ['app/b'], removed: ['app/log'], moved: [] });
  assert.deepEqual(
    Array.from(basis.ghosts.keys(), (ghost) => drawn.ids.of(ghost)),
    ['log@1'],
  );
  const [before, after] = [[], ['x']].map((needs) =>
    lock({ app: ['1', 'a', 'b'], a: ['1', ...needs], b: ['1', 'x'], x: ['1'] }, false),
  );
  assert.deepEqual(compare(after, {}, before, true).basis.diff.changes, { added: [], removed: [], moved: [] });
});

test('with a column for each period, the baseline follows an edit', () => {
  const root = read('dept,item,2023,2024\nA,x,20,30\nA,y,6,7\nB,z,2,3', {
    groupBy: 'dept,item',
    periodColumns: '2023,2024',
  });
  const tree = treeOf(root);
  const [x, a, b] = ['A/x', 'A', 'B'].map((id) => tree.ids.find(id));
  moveNode(tree, x, { parent: b });
  const comparison = compare(root, { baselinePeriod: 'previous' });
  assert.deepEqual(
    [a, b].map((node) => comparison.figuresOf(node).baseline),
    [6, 22],
  );
});
