import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { readData } from '../../../src/core.js';
import { check, outline, read, trees } from './helpers.js';

/** Every node, parents first, with its ancestors and its number in an outline. */
function rowsOf(node, above = [], code = '1') {
  const row = { ...node, above, code, path: [...above.map(({ name }) => name), node.name] };
  return [
    row,
    ...(node.children ?? []).flatMap((child, index) => rowsOf(child, [...above, node], `${code}.${index + 1}`)),
  ];
}

const table = (header, rows) => [header, ...rows.map((cells) => cells.map((cell) => cell ?? '').join())].join('\n');
const leaves = (rows) => rows.filter(({ value }) => value);
const keyed = ({ children, value }) => value ?? Object.fromEntries(children.map((child) => [child.name, keyed(child)]));
const mapped = ({ children, value }) => value ?? new Map(children.map((child) => [child.name, mapped(child)]));
const renamed = ({ name, value, children }) => ({ name, revenue: value, undir: children?.map(renamed) });
const asNcdu = ({ name, value, children }) => (children ? [{ name }, ...children.map(asNcdu)] : { name, dsize: value });

const WITH_VALUES = {
  parents: (rows) =>
    table(
      'Sales,Yfir,Nafn,Lykill',
      rows.map((row) => [row.value, row.above.at(-1) && `k-${row.above.at(-1).id}`, row.name, `k-${row.id}`]),
    ),
  numbers: (rows) =>
    table(
      'WBS,Task,Cost',
      rows.map((row) => [row.code, row.name, row.value]),
    ),
  levels: (rows) =>
    table(
      'Task,Level,Cost',
      rows.map((row) => [row.name, row.path.length, row.value]),
    ),
  dotted: (rows) =>
    table(
      'id,value',
      rows.map((row) => [row.path.join('.'), row.value]),
    ),
  arrows: (rows) =>
    table(
      'Flokkur,Sales',
      leaves(rows).map((row) => [row.path.join(' > '), row.value]),
    ),
  find: (rows) =>
    leaves(rows)
      .map((row) => `${row.value} ${row.path.join('/')}`)
      .join('\n'),
  markdown: (rows) =>
    ['| path | size |', '|---|---|', ...leaves(rows).map((row) => `| ${row.path.join('/')} | ${row.value} |`)].join(
      '\n',
    ),
  keyed: ([root]) => ({ [root.name]: keyed(root) }),
  map: ([root]) => new Map([[root.name, mapped(root)]]),
  ncdu: ([root]) => JSON.stringify([1, 2, { progname: 'ncdu' }, asNcdu(root)]),
  plotly: (rows) => ({
    labels: rows.map((row) => row.name),
    parents: rows.map((row) => row.path.at(-2) ?? ''),
    values: rows.map((row) => row.value),
  }),
  children: ([root]) => renamed(root),
};

const WITHOUT_VALUES = {
  indented: (rows) => rows.map((row) => '\t'.repeat(row.above.length) + row.name).join('\n'),
  list: (rows) => rows.map((row) => `${'  '.repeat(row.above.length)}- ${row.name}`).join('\n'),
  tree: (rows) =>
    rows.map((row) => (row.above.length ? `${'│   '.repeat(row.above.length - 1)}├── ` : '') + row.name).join('\n'),
};

const amounts = fc.integer({ min: 1, max: 400 }).map((number) => number + 0.25);
const unvalued = (text) => text.replace(/=[\d.]+/g, '');

for (const [name, write] of Object.entries({ ...WITH_VALUES, ...WITHOUT_VALUES })) {
  test(`a tree written as ${name} reads back with no options`, () =>
    check([trees(30, amounts)], (tree) => {
      const [actual, expected] = [write(rowsOf(tree)), tree].map((input) => outline(read(input)));
      if (name in WITH_VALUES) assert.equal(actual, expected);
      else assert.equal(unvalued(actual), unvalued(expected));
    }));
}

test('a pivot table with any of its totals keeps its true sum', () => {
  const groups = fc.array(fc.array(amounts, { minLength: 2, maxLength: 5 }), { minLength: 2, maxLength: 6 });
  const style = fc.record({
    word: fc.constantFrom('Total', 'Ergebnis', 'xyz'),
    before: fc.boolean(),
    merged: fc.boolean(),
    subtotals: fc.boolean(),
  });
  const sum = (numbers) => numbers.reduce((a, b) => a + b);
  check(
    [groups, style],
    (values, { word, before, merged, subtotals }) => {
      const join = (total, rows) => (before ? [total, ...rows] : [...rows, total]);
      const body = values.flatMap((towns, land) => {
        const rows = towns.map((value, town) => [merged && town ? '' : `L${land}`, `T${land}-${town}`, value]);
        return subtotals ? join([`L${land} ${word}`, '', sum(towns)], rows) : rows;
      });
      const root = read(
        table('Land,Town,Sales', join([word, '', sum(values.flat())], body)),
        { groupBy: 'Land,Town' },
        ['total-row'],
      );
      assert.deepEqual(
        root.children.map((node) => node.value),
        values.map(sum),
      );
    },
    300,
  );
});

test('a table of random numbers gains no structure and loses no row', () => {
  const column = fc.constantFrom(3, 10, 1000).map((most) => fc.integer({ min: 0, max: most }));
  check(
    [
      fc
        .tuple(column, column, column)
        .chain((columns) => fc.array(fc.noBias(fc.tuple(...columns)), { minLength: 3, maxLength: 40, size: 'max' })),
    ],
    (rows) => {
      const root = read(
        table(
          'id,name,a,b,value',
          rows.map((cells, row) => [row + 1, `row ${row}`, ...cells]),
        ),
      );
      assert.deepEqual([root.height, root.children.length], [1, rows.length]);
    },
    1000,
  );
});

test('any mixture of the marks of all formats gives a result or a named problem', () => {
  const marks = fc.constantFrom(
    ...'\n|\n|\n|\t|,|;|  |- |# |1|2.1|4K|a|b/c|"|\\|\\303|├── |│|[|]|{|}|(|)|:|---|>|name|parent|Total|\0|id'.split(
      '|',
    ),
    '|',
  );
  check(
    [fc.array(marks, { maxLength: 60, size: 'max' })],
    (parts) => {
      const { problems } = readData(parts.join(''));
      assert.deepEqual(
        problems.filter(({ code }) => code === 'unreadable'),
        [],
      );
    },
    4000,
  );
});

test('any object with the keys of other tools gives a result or a named problem', () => {
  const key = fc.constantFrom(
    ...'data series type labels parents values elements nodes edges cols rows c v columns dependencies contents name id children'.split(
      ' ',
    ),
  );
  check(
    [
      fc.anything({
        key,
        maxDepth: 4,
        withMap: true,
        values: [fc.nat(3), fc.constantFrom('a', 'treemap', 'directory', null)],
      }),
    ],
    (value) => {
      assert.deepEqual(
        readData(value).problems.filter(({ code }) => code === 'unreadable'),
        [],
      );
    },
    4000,
  );
});
