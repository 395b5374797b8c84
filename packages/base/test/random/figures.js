// Every number that a chart writes is compared with a sum made here, from the cells of the rows.
import { expect } from '@open-wc/testing';
import { headingOf } from '../harness.js';
import { inWindow } from './world.js';

const sum = (numbers) => numbers.reduce((total, number) => total + number, 0);
const isFilled = (cell) => cell != null && cell !== '';
const plain = (text) => text.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();

/** The nodes with their cells. Of the saved data, only the places and the rows are used, and none of its values. */
function nodesOf(el) {
  const { nodes, links, table } = el.exportData();
  const all = nodes.map(({ id, label, datum, rows = [datum], isImplied }) => ({
    id,
    label,
    rows,
    isImplied,
    children: [],
    shared: [],
  }));
  const top = { id: '', label: '', rows: [], children: [], shared: [] };
  nodes.forEach(({ parent, otherParents = [] }, index) => {
    all[index].parent = all[parent] ?? top;
    all[index].parent.children.push(all[index]);
    for (const other of otherParents) all[other.parent].shared.push(all[index]);
  });
  return { top, all, links, isGrouped: table?.shape === 'groups', isNested: !table };
}

const statedIn = (rows, field) => {
  const cells = rows.map((row) => row[field]).filter(isFilled);
  return cells.length ? sum(cells.map(Number)) : undefined;
};

/** The rows of a node that `where`, a period and the legend leave. A nested object without a kind has that of the one around it. */
function rowChooser(el, { all, isNested }, period) {
  const kinds = all.some(({ rows }) => rows.some((row) => 'kind' in row)) && el.where && [el.where.kind].flat();
  const hidden = el.colorField === 'kind' ? el.hiddenCategories : [];
  const above = (node) => (isNested && node.rows.length ? (node.rows[0].kind ?? above(node.parent)) : undefined);
  const isChosen = (node, row) =>
    (!kinds || kinds.includes(row.kind ?? above(node))) && (!period || `${row.year}` === period);
  const chosen = (node) => ownRows(node).filter((row) => isChosen(node, row));
  return {
    chosen,
    shown: (node) => chosen(node).filter(({ kind }) => chosen(node).length < 2 || !hidden.includes(kind)),
  };
}

const ownRows = ({ isImplied, children, rows }) => (isImplied && children.length ? [] : rows);

/** Whether a node passes the page's function, the legend and the query. */
function testFor(el, chosen) {
  const query = el.queryMode === 'filter' && plain(el.query ?? '');
  const hidden = el.colorField === 'kind' ? el.hiddenCategories : [];
  const matches = (node, all, seen = new Set([node])) => {
    for (const each of seen)
      for (const above of all) if ([...above.children, ...above.shared].includes(each)) seen.add(above);
    return [...seen].some(({ label }) => plain(label).includes(query));
  };
  // A node without a kind has that of its ancestors, or else the one that all its children share.
  const shared = (kinds) => (kinds.every((kind) => kind === kinds[0]) ? kinds[0] : undefined);
  const fromAbove = (node) =>
    node &&
    (shared((chosen(node).length ? chosen(node) : node.rows).map(({ kind }) => kind)) || fromAbove(node.parent));
  const kindOf = (node) => fromAbove(node) || shared(node.children.filter(({ isRead }) => isRead).map(kindOf));
  return (node, all) =>
    (!el.filter || !!el.filter(el.getNode(node.id))) &&
    !hidden.includes(kindOf(node)) &&
    (!query || matches(node, all));
}

/** Gives each node its amount, its size and its count, given whether the cell of a parent is its `total` or is to `add`. */
function addUp(el, nodes, meaning, { field = 'value', period = el.periods.length ? el.period : undefined } = {}) {
  const { top, all, isGrouped } = nodes;
  const { chosen, shown } = rowChooser(el, nodes, period);
  const passes = testFor(el, chosen);
  const isCounted = all.every((node) => statedIn(ownRows(node), field) === undefined);
  const markRead = (node) => (node.isRead = node.children.map(markRead).includes(true) || chosen(node).length > 0);
  markRead(top);
  // A row keeps all its ancestors, by way of any parent.
  const readBelow = (node) => [...node.children, ...node.shared].some((child) => child.isRead || readBelow(child));
  for (const node of all) node.isRead ||= readBelow(node);
  const hasMagnitudes = !all.some((node) => statedIn(chosen(node), field) > 0 && !node.children.length);
  const visit = (node) => {
    const { children, rows, isImplied } = node;
    const stated = statedIn(ownRows(node), field);
    children.forEach(visit);
    const below = sum(children.map(({ whole }) => whole));
    const rest = below < 0 ? Math.min(0, stated - below) : Math.max(0, stated - below);
    const isLeaf = !children.some(({ isRead }) => isRead);
    if (isCounted) node.own = !isLeaf && (!isGrouped || isImplied) ? 0 : rows.length;
    else node.own = stated === undefined ? 0 : children.length && meaning === 'total' && below ? rest : stated;
    node.whole = node.own + below;
    const left = shown(node);
    const hasKept = children.some(({ isKept }) => isKept);
    const hasRows = node.isRead && (left.length > 0 || !chosen(node).length);
    const mayPass = node !== top && hasRows && (isLeaf || hasKept || 'edgeAt' in el) && passes(node, all);
    const ofRows =
      left.length === ownRows(node).length
        ? node.own
        : isCounted
          ? node.own && left.length
          : (statedIn(left, field) ?? 0);
    const own = mayPass ? ofRows : 0;
    node.isKept = hasKept || mayPass;
    node.shownOwn = own;
    node.amount = own + sum(children.map(({ amount }) => amount));
    node.size = (hasMagnitudes ? Math.abs(own) : Math.max(0, own)) + sum(children.map(({ size }) => size));
  };
  visit(top);
  const below = (node) => new Set([...node.children, ...node.shared].flatMap((child) => [child, ...below(child)]));
  // The tree keeps every parent of what it shows.
  const isShown = (node) => node.isKept || ('edgeAt' in el && [...below(node)].some(({ isKept }) => isKept));
  return (id) => {
    const node = all.find((each) => each.id === id) ?? top;
    return {
      value: node.amount,
      own: node.shownOwn,
      share: (100 * node.size) / node.parent?.size || 0,
      overall: (100 * node.size) / top.size || 0,
      count: [...below(node)].filter(isShown).length,
    };
  };
}

/** The kinds of figure, by the words round them. */
const WORDINGS = [
  ['overall', /% of all(?: by size)?$/],
  ['share', /% of\b/],
  ['own', / of its own$/],
  ['count', / below$/],
  ['value', /^\S+(?: rows?)?$/],
];

/** A figure as a number, with how far rounding may have moved it. */
function parse(text) {
  const [, sign, digits, unit] = /([-−]?)€?([\d,]*\.?\d+)([k%]?)/.exec(text);
  const number = (sign ? -1 : 1) * digits.replaceAll(',', '') * (unit === 'k' ? 1000 : 1);
  return { number, slack: unit === '%' ? (text.includes('>') ? 0.1 : number / 200) : 0.006 };
}

/** Each figure of a tooltip, as `[kind, text]`. A line of the colour field starts with its name. */
const inTooltip = (chart) =>
  [...chart.part('tooltip').querySelectorAll('div')]
    .slice(1)
    .map((line) => line.textContent.replace(/\s+/g, ' ').trim())
    .filter(
      (line) =>
        !/^(?:(?:kind|value|plan|baseline|Change|Gone|\d{4})[:,]|Added|Moved|Formerly)| changed below$/.test(line),
    )
    .filter((line) => !/ [→←–] |^(?:Collapsed|Not linked|In a cycle|Links to itself)/.test(line))
    .flatMap((line) => line.split(' · '))
    .map((text) => [WORDINGS.find(([, wording]) => wording.test(text))?.[0], text]);

function inLabels({ el }) {
  const words = String(el.labelDetail || 'value').split(' ');
  const shareKind = words.includes('share') ? 'share' : 'overall';
  // A colour figure is no sum. The names of a chain of only children share one label.
  const marks = el
    .visibleNodes()
    .filter(({ more, detail, text, status }) => !more && status !== 'removed' && detail && !/\/|^\d+ more$/.test(text));
  return marks.flatMap(({ node, detail }) =>
    detail
      .split(/ · |\n/)
      // Without `label-detail`, the change comes second.
      .slice(0, el.labelDetail ? undefined : 1)
      .filter((text) => text.includes('%') || !words.includes('color'))
      .map((text) => [node.id, text.includes('%') ? shareKind : words.includes('count') ? 'count' : 'value', text]),
  );
}

function expectGraphIsTrue(chart, { all, links }, id) {
  const { el } = chart;
  if (
    id === undefined ||
    el.filter ||
    el.edgeFilter ||
    el.query ||
    el.hiddenCategories.length ||
    el.where ||
    el.changes
  )
    return;
  const index = all.findIndex((node) => node.id === id);
  const [incoming, outgoing] = ['target', 'source'].map((end) => links.filter((link) => link[end] === index).length);
  expect(chart.tooltip).to.contain(`(${incoming} in, ${outgoing} out)`);
  const [[kind, text]] = inTooltip(chart);
  const stated = statedIn(ownRows(all[index]), 'value');
  if (kind === 'value' && stated) expect(parse(text).number).to.be.closeTo(stated, 0.006);
}

/** Against a column or a period, the earlier amounts are sums of the same table. The page's function is not for nodes that are gone. */
function expectBaselinesAreTrue(el, nodes, marks) {
  if (!el.changes || el.baseline != null || el.filter || !nodes.isGrouped) return;
  const period = el.baselinePeriod === 'previous' ? el.periods[el.periods.indexOf(el.period) - 1] : el.baselinePeriod;
  const earlier = addUp(el, nodes, 'add', el.baselineField ? { field: el.baselineField } : { period });
  for (const { node, baseline } of marks)
    expect(baseline, `the baseline of ${node.id}`).to.be.closeTo(earlier(node.id).value, 1e-6);
}

/** Checks the labels, the heading, the heading of an export, and the tooltip of one mark. */
export async function expectFiguresAreTrue(chart, world, pick) {
  const { el } = chart;
  const marks = el.visibleNodes().filter(({ more, status }) => !more && status !== 'removed');
  if (!marks.length || !el.root) return;
  await world.moveMouse(inWindow(chart.point(marks[pick % marks.length].node.id)));
  await world.finish();
  const isOnMore = /\d+ more$/.test(chart.part('tooltip').querySelector('b')?.textContent);
  const hovered =
    chart.tooltip && !isOnMore && el.getNode(chart.hovered.node) ? (chart.hovered.node ?? undefined) : undefined;
  const [heading, exported] = [chart.heading, headingOf(el.toSVG())];
  const nodes = nodesOf(el);
  const figure = chart.query('[data-figure]')?.dataset.figure;
  if (!/…/.test(heading + exported)) expect(exported, 'the heading of an export').to.equal(heading);
  if (nodes.links) return expectGraphIsTrue(chart, nodes, hovered);

  // Among all rows, a name that comes in several periods has a suffix.
  if ((el.where || el.periods.length) && nodes.all.some(({ id }) => id.includes('#'))) return;
  const written = [
    ...inLabels(chart),
    ...(hovered === undefined ? [] : inTooltip(chart).map((part) => [hovered, ...part])),
    ...(figure && !/\d+ more /.test(heading) ? [[el.current, 'value', figure]] : []),
  ];
  const wrongIn = (meaning) => {
    const figuresOf = addUp(el, nodes, meaning);
    return written
      .map(([id, kind, text]) => ({ id, kind, text, right: figuresOf(id)[kind] }))
      .filter(({ text, right }) => !(Math.abs(parse(text).number - right) <= parse(text).slack));
  };
  expectBaselinesAreTrue(el, nodes, marks);
  // The data does not say what the cell of a parent means, but one meaning must explain every figure.
  const [wrong] = ['total', 'add'].map(wrongIn).sort((a, b) => a.length - b.length);
  expect(
    wrong.map((each) => JSON.stringify(each)),
    'figures that are no sum of the rows',
  ).to.eql([]);
}
