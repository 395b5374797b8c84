// `where`, `rowFilter` and periods. Every figure is held against a sum of the raw rows.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { exportData, exportRows, getNode, prune, readData, toCSV } from '../../../src/core.js';
import { moveNode, removeNode } from '../src/features/edits/edits.js';
import { insert, treeOf, update } from './edits.js';
import { check, ids, lines, near, outline, problemOf, read } from './helpers.js';
import { branchesOf, FORMS, ledgers, total } from './ledger.js';

const choices = fc.record(
  { env: fc.constantFrom(undefined, 'prod', ['dev']), least: fc.constantFrom(0, 0, 30), pick: fc.option(fc.nat(2)) },
  { noNullPrototype: true },
);

/** The options for a choice, the rows that it leaves, and their periods. */
function choose(rows, { env, least, pick }) {
  const passing = rows.filter((row) => (!env || `${env}` === row.env) && row.plan >= least);
  const periods = [...new Set(passing.map(({ year }) => `${year}`))].sort();
  const period = pick === null ? undefined : periods[pick % periods.length];
  const options = {
    valueField: 'cost',
    where: env && { env },
    rowFilter: least ? (row) => row.plan !== '' && row.plan >= least : undefined,
    ...(period && { periodField: 'year', period }),
  };
  return { options, periods: period && periods, chosen: passing.filter(({ year }) => !period || `${year}` === period) };
}

/** Several years of parents are no tree unless they are read by period. */
const fits = (form, { periodField }) => form !== 'parents year by year' || !!periodField;
const linesIn = (rows) => rows.flatMap(({ line }) => line || []);
const cellsOf = ({ line, year, env, cost, plan }) => [line, year, env, cost, plan].join();

for (const [form, write] of Object.entries(FORMS)) {
  test(`${form}: each figure of some rows is their sum`, () =>
    check([ledgers, choices], (rows, choice) => {
      const [input, structure] = write(rows);
      const { options, periods, chosen } = choose(rows, choice);
      fc.pre(fits(form, options));
      const result = readData(input, { ...structure, ...options });
      assert.deepEqual([result.problems, result.periods, result.period], [[], periods, options.period]);
      if (!chosen.length) return assert.equal(result.root, null);
      assert.equal(result.root.value, total(chosen));
      for (const [id] of branchesOf(rows)) {
        const [node, own] = [getNode(result.root, id), branchesOf(chosen).get(id)];
        if (!own) assert.equal(node?.value ?? 0, 0);
        else {
          assert.deepEqual([node.value, node.sum('plan')], [total(own), total(own, 'plan')]);
          assert.deepEqual(linesIn(node.rows).sort(), linesIn(own).sort());
        }
      }
    }));

  test(`${form}: rows that are left out outlast any edit and any export`, () =>
    check(
      [ledgers, choices, fc.array(fc.tuple(fc.nat(4), fc.nat(), fc.nat()), { maxLength: 4 })],
      (rows, choice, edits) => {
        const [input, structure] = write(rows);
        const { options, chosen } = choose(rows, choice);
        fc.pre(fits(form, options) && chosen.length > 0);
        const { root } = readData(input, { ...structure, ...options });
        const tree = treeOf(root);
        const leftOut = rows.filter((row) => !chosen.includes(row));
        edits.forEach(([kind, first, second], step) => {
          const nodes = [...tree.order.subarray(1)];
          const leaves = nodes.filter((node) => !tree.firstChild[node]);
          const [node, leaf] = [nodes[first % nodes.length], leaves[second % leaves.length]];
          const uncles = nodes.filter(
            (each) => tree.firstChild[each] && tree.metrics.depth[each] === tree.metrics.depth[leaf] - 1,
          );
          const isFree = (parent) => tree.children(parent).every((child) => tree.label(child) !== tree.label(leaf));
          if (!leaf || tree.data[leaf].cost === undefined || tree.data[leaf].cost === '') return;
          if (kind === 0) update(root, tree.ids.of(leaf), { cost: 100 + step });
          if (kind === 1) removeNode(tree, node);
          if (kind === 2) insert(tree, { name: `New ${step}`, cost: 7, line: `N${step}` }, tree.parent[leaf]);
          if (kind === 3 && uncles.some(isFree)) moveNode(tree, leaf, { parent: uncles.find(isFree), index: 0 });
          if (kind === 4 && !form.startsWith('parents')) update(root, tree.ids.of(node), { name: `Renamed ${step}` });
        });

        // A tree that has lost its last amount counts its rows.
        const shown = tree.fields.counted || tree.fields.countsRows ? 0 : tree.value[0];
        const saved = exportData(root).nodes.flatMap(({ datum, rows: own = [datum], isImplied }) =>
          isImplied ? [] : own,
        );
        for (const all of [exportRows(root), saved]) {
          const byLine = new Map(all.map((row) => [row.line, row]));
          for (const row of leftOut) assert.equal(cellsOf(byLine.get(row.line) ?? {}), cellsOf(row));
          assert.equal(linesIn(all).length, new Set(linesIn(all)).size);
          near(total(all.filter(({ line }) => line)), total(leftOut) + shown);
        }
        if (!edits.length && form !== 'nested')
          assert.equal(toCSV(root), toCSV(readData(input, { ...structure, valueField: 'cost' }).root));
        // The same choice of what was saved gives the edited tree again.
        if (!shown || options.rowFilter) return;
        const again = readData(JSON.stringify(exportData(root)), options);
        if (again.period === options.period) near(again.root.value, shown);
      },
      300,
    ));
}

const COSTS = lines(
  'team,service,env,year,cost',
  'Web,api,prod,2023,100',
  'Web,api,dev,2023,20',
  'Web,cdn,prod,2023,10',
  'Data,etl,dev,2023,5',
  'Web,api,prod,2024,120',
  'Data,etl,prod,2024,9',
);
const BY_SERVICE = { groupBy: 'team,service' };
const csvOf = (root) => toCSV(root).replaceAll('\r\n', '\n');

test('where keeps the structure that all rows give, however few pass', () => {
  const whole = readData(COSTS).reading.fields;
  assert.deepEqual(readData(COSTS, { where: { service: 'cdn' } }).reading.fields, whole);
});

test('where takes JSON, lists, numbers as text, and null for an empty cell', () => {
  const valueOf = (where, input = COSTS) => read(input, { ...BY_SERVICE, where }).value;
  assert.equal(valueOf('{"ENV": "prod", "year": 2023}'), 110);
  assert.equal(valueOf({ year: ['2024.0'], env: undefined }), 129);
  assert.equal(valueOf({ env: null }, `${COSTS}Web,api,,2024,3`), 3);
});

test('a sum over the years says so until one year is chosen', () => {
  const summedOver = (options) => readData(COSTS, { ...BY_SERVICE, ...options }).reading.summedOver;
  assert.deepEqual(
    [{}, { where: { env: 'prod' } }, { where: { year: 2023 } }, { periodField: 'year' }].map(summedOver),
    ['year', 'year', undefined, undefined],
  );
});

for (const [options, code, message, value] of [
  [{ where: { stage: 'prod', year: 2024 } }, 'unknown-field', /where names "stage".*"env"/, 129],
  [{ where: '{env: prod}' }, 'invalid-option', /where must.*\{env: prod\}/, 264],
  [{ where: { cost: { over: 5 } } }, 'invalid-option', /where must/, 264],
  [{ periodField: 'jahr' }, 'unknown-field', /period-field names "jahr"/, 264],
  [{ periodField: 'year', period: 1999 }, 'unknown-period', /"1999".*the last is shown.*"2023", "2024"/, 129],
  [{ period: 2023 }, 'unknown-period', /set period-field/, 264],
  [{ periodField: 'year', periodUnit: 'month' }, 'invalid-option', /period-unit was not used/, 129],
  [{ periodField: 'year', periodUnit: 'week' }, 'invalid-option', /period-unit must be one of/, 129],
  [{ periodColumns: 'cost,price' }, 'unknown-field', /period-columns names "price"/, 264],
])
  test(`${JSON.stringify(options)} gets a warning, and the picture without it`, () => {
    const { root, problems } = readData(COSTS, { ...BY_SERVICE, ...options });
    assert.deepEqual([problems.map((problem) => problem.code), root.value], [[code], value]);
    assert.match(problems[0].message, message);
  });

test('what a row filter throws is an error that quotes it', () =>
  assert.match(problemOf(COSTS, { rowFilter: (row) => row.no.such }).message, /rows could not be chosen.*such/));

test('rows that have an amount and no period are counted in a warning', () => {
  const { root, problems } = readData(`${COSTS}Web,api,prod,,7\n`, { ...BY_SERVICE, periodField: 'year' });
  assert.deepEqual([root.value, problems[0].code, problems[0].count], [129, 'data-left-out', 1]);
});

test('a period whose cells are all empty is 0, and its rows are not counted', () => {
  assert.equal(read(`${COSTS}Web,api,prod,2025,\n`, { ...BY_SERVICE, periodField: 'year' }).value, 0);
  assert.equal(read('name,2023,2024\na,1,\nb,2,', { periodColumns: '2023,2024' }).value, 0);
  assert.equal(read('id,parent,year,value\na,,1,5\nb,a,1,6\na,,2,\nb,a,2,', { periodField: 'year' }).value, 0);
});

test('a decimal mark that only another period shows holds in all', () => {
  for (const text of ['path,year,value\na/b,1,"2,5"\na/b,2,"1,200"', 'id,parent,year,value\nb,,1,"2,5"\nb,,2,"1,200"'])
    assert.equal(read(text, { periodField: 'year' }).value, 1.2);
});

test('an empty cell repeats the one above, though that row is left out', () => {
  const text = lines(
    'region,shop,kind,sales',
    'North,Oulu,a,1',
    ',Turku,b,2',
    ',Vaasa,b,4',
    'South,Faro,a,8',
    ',Braga,b,16',
  );
  const options = { groupBy: 'region,shop' };
  assert.equal(
    outline(read(text, { ...options, where: { kind: 'b' } })),
    '=22(North=6(Turku=2 Vaasa=4) South=16(Braga=16))',
  );
  assert.equal(outline(read(text, { ...options, where: { region: 'South' } })), 'South=24(Faro=8 Braga=16)');
});

const BUDGET = lines(
  'id,parent,state,value',
  'all,,open,100',
  'a,all,open,60',
  'a1,a,open,40',
  'a2,a,shut,20',
  'b,all,open,40',
);

test('a total loses the rows that are left out, and its cell follows an edit of the others', () => {
  const root = read(BUDGET, { where: { state: 'open' } });
  assert.deepEqual([outline(root), root.sum('value')], ['all=80(a=40(a1=40) b=40)', 80]);
  update(root, 'a1', { value: 45 });
  assert.equal(root.value, 85);
  assert.equal(csvOf(root), BUDGET.replace('100', '105').replace('60', '65').replace('a,open,40', 'a,open,45'));
});

test('a total is not added to its parts in a sum, and a salary is', () => {
  assert.equal(read(BUDGET).sum('value'), 100);
  assert.equal(read('id,parent,pay\n1,,200\n2,1,90\n3,1,80').sum('pay'), 370);
  assert.deepEqual([read(BUDGET).sum((row) => row.id.length), read(BUDGET).sum('price')], [9, NaN]);
});

test('a pruned node keeps the rows below it', () => {
  const web = getNode(prune(read(COSTS, BY_SERVICE), 1), 'Web');
  assert.deepEqual([web.rows.length, web.sum('cost')], [4, 250]);
});

const STAFF = lines(
  'person,boss,site',
  'Chief,,Oslo',
  'Buyer,Chief,Oslo',
  'Clerk,Buyer,Rome',
  'Agent,Chief,Rome',
  'Cook,Agent,Oslo',
);

test('a row keeps its ancestors, whose own rows do not count', () => {
  const root = read(STAFF, { where: { site: 'Rome' } });
  assert.deepEqual(ids(root.descendants()), ['Chief', 'Buyer', 'Clerk', 'Agent']);
  assert.deepEqual(
    root.rows.map(({ person }) => person),
    ['Clerk', 'Agent'],
  );
});

test('a row that is left out follows its parent to a new name, and keeps its cell when that is deleted', () => {
  const root = read(STAFF, { where: { site: 'Rome' } });
  const undo = update(root, 'Agent', { person: 'Envoy' });
  assert.equal(csvOf(root), STAFF.replaceAll('Agent', 'Envoy'));
  undo();
  removeNode(treeOf(root), treeOf(root).ids.find('Agent'));
  assert.equal(csvOf(root), STAFF.replace('Agent,Chief,Rome\n', ''));
});

test('a new row gets the period and the cells of where, and an edit changes no row of another period', () => {
  const root = read(COSTS, { ...BY_SERVICE, periodField: 'year', where: { env: 'prod' } });
  insert(treeOf(root), { name: 'db', cost: 4 }, treeOf(root).ids.find('Data'));
  update(root, 'Web/api', { name: 'gate' });
  assert.equal(csvOf(root), `${COSTS.replace('api,prod,2024', 'gate,prod,2024')}Data,db,prod,2024,4\n`);
});

const ROLES = ['Chief', 'Head of sales', 'Head of works', 'Seller', 'Fitter', 'Welder'];
const COMPANY = lines(
  'Year,Role,Reports to',
  ...[0, 0, 0, 1, 2, 2].map((boss, role) => `2023,${ROLES[role]},${role ? ROLES[boss] : ''}`),
  ...[0, 0, 0, 2, 2].map((boss, role) => `2024,${ROLES[role]},${role ? ROLES[boss] : ''}`),
);

test('a company year by year is offered by period, and each year has its own structure', () => {
  assert.deepEqual(readData(COMPANY).reading.hints[0].options, { periodField: 'Year' });
  for (const graph of [false, true]) {
    const bossIn = (options) => getNode(read(COMPANY, { ...options, graph }), 'Seller').parent.id;
    const options = [{ periodField: 'Year', period: 2023 }, { periodField: 'Year' }, { where: { Year: 2023 } }];
    assert.deepEqual(options.map(bossIn), ['Head of sales', 'Head of works', 'Head of sales']);
  }
});

test('an edit of one year of a company is saved among the rows of all', () => {
  const root = read(COMPANY, { periodField: 'Year', period: 2023 });
  const tree = treeOf(root);
  assert.equal(csvOf(root), COMPANY);
  removeNode(tree, tree.ids.find('Fitter'));
  insert(tree, { Role: 'Painter' }, tree.ids.find('Head of sales'));
  assert.equal(
    csvOf(root),
    COMPANY.replace('2023,Fitter,Head of works\n', '').replace('2024,', '2023,Painter,Head of sales\n2024,'),
  );
  const saved = JSON.stringify(exportData(root));
  assert.deepEqual(
    [2023, 2024].map((period) => read(saved, { periodField: 'Year', period }).descendants().length),
    [6, 5],
  );
});

test('nested snapshots are periods, with the ids that each gives', () => {
  const snapshot = (year, value) => ({
    id: 'top',
    year,
    children: [
      { id: 'a', value },
      { id: 'b', value: 1 },
    ],
  });
  const root = read([snapshot(2024, 5), snapshot(2023, 3)], { periodField: 'year' });
  assert.deepEqual([ids(root.descendants()), root.value], [['top', 'a', 'b'], 6]);
});

test('links are chosen in a table and in a document, and all are saved', () => {
  const table = lines('source,target,year', 'a,b,1', 'b,c,1', 'a,c,2');
  const document = {
    nodes: [...'abc'].map((id) => ({ id, isCore: id !== 'b' })),
    links: exportRows(read(table, { graph: true })),
  };
  const targets = (root) => getNode(root, 'a').outgoing.map(({ target }) => target.id);
  for (const [input, options] of [
    [table, { periodField: 'year' }],
    [document, { periodField: 'year' }],
    [document, { where: { isCore: true } }],
  ]) {
    const root = read(input, { graph: true, ...options });
    assert.deepEqual(targets(root), ['c']);
    update(root, 'c', { colour: 'red' });
    assert.equal(exportData(root).links.length, 3);
  }
});

test('columns across the top are periods in their true order, and are offered', () => {
  const text = lines(
    'region,shop,Mar 2024,Jan 2024,Feb 2024',
    'North,Oulu,3,1,2',
    'North,Turku,30,10,',
    'South,Faro,300,100,200',
  );
  const [{ options }] = readData(text).reading.hints;
  const { root, periods, reading } = readData(text, { ...options, period: 'feb 2024' });
  assert.deepEqual(
    [periods, root.value, reading.description],
    [['Jan 2024', 'Feb 2024', 'Mar 2024'], 202, 'Feb 2024 by region › shop'],
  );
  update(root, 'North/Oulu', { value: 9 });
  assert.equal(csvOf(root), text.replace('1,2', '1,9'));
});

const periodsIn = (cells, periodUnit) =>
  readData(
    cells.map((when) => ({ path: 'a/b', when, value: 1 })),
    { periodField: 'when', periodUnit },
  );

for (const ordered of [
  [1999, '2000', 2010],
  ['FY99', 'FY00', 'FY21'],
  ['2009/10', '2019/20', '2020/21'],
  ['Q4 2022', 'Q1 2023', 'Q2 2023'],
  ['2022-Q4', '2023-Q1', '2023-Q3'],
  ['H2 2022', 'H1 2023', 'H2 2023'],
  ['January', 'April', 'December'],
  ['Jan', 'Feb', 'Sept'],
  ['März', 'Mai', 'Oktober'],
  ['janv. 2023', 'août 2023', 'févr. 2024'],
  ['Dec-22', 'Jan-23', 'Apr-23'],
  ['2023-9', '2023-10', '2024-1'],
  ['9/2023', '10/2023', '1/2024'],
  ['12/31/2023', '1/15/2024', '2/1/2024'],
  ['31/12/2023', '15/1/2024', '1/2/2024'],
  ['31.12.2023', '2.1.2024', '1.2.2024'],
  ['5 May 2023', '1 June 2023', '2 Jan 2024'],
  ['May 5, 2023', 'June 1, 2023', 'Jan 2, 2024'],
  ['2024-01-01 9:00', '2024-01-01 10:30', '2024-01-02 08:00'],
  ['Sales 2019', 'Sales 2020', 'Sales 2021'],
  [2, 9, 10],
])
  test(`the periods ${ordered.join(', ')} are put in that order`, () => {
    const { periods, problems } = periodsIn([ordered[1], ordered[0], ordered[2], ordered[0]]);
    assert.deepEqual([periods, problems], [ordered.map(String), []]);
    assert.deepEqual(periodsIn(ordered.toReversed()).periods, periods);
  });

test('other names, and the months of a fiscal year, keep the order of the data', () => {
  for (const names of [
    ['Draft', 'Review', 'Final'],
    ['Nov', 'Dec', 'Jan', 'Feb'],
  ])
    assert.deepEqual(periodsIn(names).periods, names);
});

test('dates are gathered into a unit, as text or as objects', () => {
  const days = ['2024-04-02', '2023-12-31', '2024-01-05', '2024-01-20'];
  for (const cells of [days, days.map((day) => new Date(day)), days.map((day) => new Date(`${day}T00:00`))]) {
    const inUnit = (unit) => periodsIn(cells, unit).periods.join();
    assert.deepEqual(['year', 'quarter', 'month', 'day'].map(inUnit), [
      '2023,2024',
      '2023-Q4,2024-Q1,2024-Q2',
      '2023-12,2024-01,2024-04',
      days.toSorted().join(),
    ]);
    assert.equal(periodsIn(cells, 'year').root.value, 3);
  }
});

test('dates that could have the day first get a warning, unless the order is the same either way', () => {
  const codesOf = (cells) => periodsIn(cells).problems.map(({ code }) => code);
  assert.deepEqual(
    [
      ['3/4/2024', '4/3/2024'],
      ['1/2/2024', '1/3/2024'],
    ].map(codesOf),
    [['ambiguous-date'], []],
  );
});
