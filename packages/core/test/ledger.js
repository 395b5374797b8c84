// Generated costs, written down in every shape that can hold them, and their sums by plain loops.
import fc from 'fast-check';
import { lines } from './helpers.js';

const entry = fc.record(
  {
    region: fc.constantFrom('North', 'South', 'West'),
    shop: fc.constantFrom('Ash', 'Birch', 'Cedar', 'Elm'),
    year: fc.constantFrom(2023, 2021, 2022),
    env: fc.constantFrom('prod', 'dev'),
    cost: fc.integer({ min: 0, max: 90 }),
    plan: fc.integer({ min: 0, max: 90 }),
  },
  { noNullPrototype: true },
);

export const ledgers = fc
  .array(entry, { minLength: 1, maxLength: 30, size: 'max' })
  .map((rows) => rows.map((row, index) => ({ ...row, line: `L${index}` })));

export const total = (rows, field = 'cost') => rows.reduce((sum, row) => sum + Number(row[field]), 0);
export const csv = (rows) => lines(...[Object.keys(rows[0]), ...rows.map(Object.values)].map(String));
const distinct = (rows, field) => [...new Set(rows.map((row) => row[field]))];
const byRegionAndShop = (rows, make) =>
  distinct(rows, 'region').map((region) => {
    const own = rows.filter((row) => row.region === region);
    return make(
      region,
      distinct(own, 'shop').map((shop) => [shop, own.filter((row) => row.shop === shop)]),
    );
  });

/** Rows with parents. With `perYear`, the groups come again in each year, so their ids repeat. */
function parentRows(rows, perYear) {
  const blank = { env: '', cost: '', plan: '', line: '' };
  const ofYear = (own, year) =>
    byRegionAndShop(own, (region, shops) => [
      { id: region, parent: '', year, ...blank },
      ...shops.flatMap(([shop, entries]) => [
        { id: `${region}/${shop}`, parent: region, year, ...blank },
        ...entries.map(({ line, year, env, cost, plan }) => ({
          id: line,
          parent: `${region}/${shop}`,
          year,
          env,
          cost,
          plan,
          line,
        })),
      ]),
    ]).flat();
  if (!perYear) return ofYear(rows, '');
  return distinct(rows, 'year').flatMap((year) =>
    ofYear(
      rows.filter((row) => row.year === year),
      year,
    ),
  );
}

const outlineRows = (rows) =>
  parentRows(rows).map(({ id, parent, ...cells }) => ({
    level: cells.line ? 3 : parent ? 2 : 1,
    name: id.split('/').at(-1),
    ...cells,
  }));

/** Each gives the data and its options. In all of them, a shop has the id `region/shop`. */
export const FORMS = {
  groups: (rows) => [rows, { groupBy: 'region,shop' }],
  'groups as text': (rows) => [csv(rows), { groupBy: 'region,shop' }],
  paths: (rows) => [rows.map(({ region, shop, ...cells }) => ({ path: `${region}/${shop}`, ...cells })), {}],
  parents: (rows) => [csv(parentRows(rows)), {}],
  'parents year by year': (rows) => [csv(parentRows(rows, true)), {}],
  outline: (rows) => [csv(outlineRows(rows)), { depthField: 'level' }],
  nested: (rows) => [
    byRegionAndShop(rows, (name, shops) => ({
      name,
      children: shops.map(([shop, entries]) => ({
        name: shop,
        children: entries.map(({ line, year, env, cost, plan }) => ({ name: line, year, env, cost, plan, line })),
      })),
    })),
    {},
  ],
};

/** The id of each region and shop among some rows, with its rows. */
export function branchesOf(rows) {
  const branches = new Map();
  for (const row of rows)
    for (const id of [row.region, `${row.region}/${row.shop}`]) branches.set(id, [...(branches.get(id) ?? []), row]);
  return branches;
}
