import { generateTree, random } from '../../stories/data/generate.js';

/** The same tree as rows, with the ids that `idOf` makes of row numbers. */
export function toRows(tree, idOf = (index) => index + 1) {
  const rows = [];
  const queue = [[tree]];
  for (const [{ name, value, children = [] }, parent] of queue) {
    const id = idOf(rows.length);
    rows.push({ id, parent, name, value });
    for (const child of children) queue.push([child, id]);
  }
  return rows;
}

const skewed = (next) => Math.ceil(10 / (next() + 1e-4) ** 0.9);

const trees = (length, count) => Array.from({ length }, (_, index) => generateTree(count, index + 1));

export const SHAPES = {
  nested: generateTree,
  '24 trees': (count) => trees(24, count),
  '120 trees': (count) => trees(120, count),
  rows: (count) => toRows(generateTree(count)),
  'rows with text ids': (count) =>
    JSON.parse(JSON.stringify(toRows(generateTree(count), (index) => `node-${index.toString(36)}`))),
  'rows, one in ten with a second parent'(count) {
    const next = random(11);
    const rows = toRows(generateTree(count));
    for (const row of rows.filter(({ id }) => id % 10 === 0))
      row.parent = [row.parent, 1 + Math.floor(next() * (row.parent + 1))];
    return rows;
  },
  'rows, one in ten with a dotted line'(count) {
    const next = random(11);
    const rows = toRows(generateTree(count));
    for (const row of rows.filter(({ id }) => id % 10 === 0)) row.dotted = 1 + Math.floor(next() * count);
    return { data: rows, crossLinkField: 'dotted' };
  },
  'partners of one, each with a child'(count) {
    const families = Array.from({ length: count }, (_, index) => [
      { id: `mate ${index}`, parent: [], mate: 'sire' },
      { id: `child ${index}`, parent: ['sire', `mate ${index}`] },
    ]);
    return { data: [{ id: 'sire', parent: [] }, ...families.flat()], partnerField: 'mate', maxChildren: count };
  },
  'a chain with links from its root'(count) {
    const rows = Array.from({ length: count }, (_, id) => ({ id, parent: id ? [...new Set([id - 1, 0])] : [] }));
    return { data: rows, levels: count, maxChildren: count };
  },
  /** A table of 100,000 rows, in which each period has a row for every leaf of a tree. */
  periods(count) {
    const leavesOf = ({ name, value, children }, above = '') =>
      children?.flatMap((child) => leavesOf(child, `${above}${name}/`)) ?? [{ path: above + name, value }];
    const [tree, rows] = [generateTree(count), []];
    for (let year = 2000; rows.length < 100_000; year++)
      for (const row of leavesOf(withOtherValues(tree, year))) rows.push({ ...row, year });
    return { data: rows, periodField: 'year' };
  },
  'two trees'(count) {
    const data = generateTree(count);
    return { data, baseline: withOtherValues(data, 1) };
  },
  flat(count) {
    const next = random(7);
    return {
      name: 'flat',
      children: Array.from({ length: count - 1 }, (_, index) => ({ name: `leaf ${index}`, value: skewed(next) })),
    };
  },
  chain(count) {
    let node = { name: 'end', value: 1 };
    for (let i = 1; i < count; i++) node = { name: `link ${i}`, children: [node] };
    return node;
  },
  hub: (count) => ({
    nodes: Array.from({ length: count + 1 }, (_, id) => ({ id, name: `node ${id}` })),
    links: Array.from({ length: count }, (_, index) => ({ source: 0, target: index + 1 })),
  }),
};

export function withOtherValues(tree, seed) {
  const next = random(seed);
  const copy = ({ name, value, children }) =>
    children ? { name, children: children.map(copy) } : { name, value: Math.ceil(value * (0.8 + 0.4 * next())) };
  return copy(tree);
}

/** The same tree as the text of a file. */
export const FILES = {
  csv: (count) =>
    toRows(generateTree(count)).reduce(
      (text, { id, parent = '', name, value = '' }) => `${text}${id},${parent},${name},${value}\n`,
      'id,parent,name,value\n',
    ),
  json: (count) => JSON.stringify(generateTree(count)),
};
