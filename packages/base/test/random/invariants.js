import { expect } from '@open-wc/testing';
import { frame, framesAskedFor, Harness, page } from '../harness.js';
import { expectFiguresAreTrue } from './figures.js';
import { AWAY } from './world.js';

/** What the mouse and the focus are on in one element. */
function pointedAt(chart, [x, y]) {
  const { el } = chart;
  const box = el.getBoundingClientRect();
  const at = el.contains(document.elementFromPoint(x, y)) && [x - box.x, y - box.y];
  const edge = at && el.edgeAt?.(...at);
  const hasFocus = !!chart.query('[role=tree]')?.matches(':focus');
  const hasName = (id) => hasFocus && el.getNode(id)?.label === chart.focusedName;
  return {
    node: (id) => (at && el.nodeAt(...at)?.id === id) || hasName(id),
    edge: (ends) => (edge && `${[edge.source.id, edge.target.id]}` === `${ends}`) || ends.some(hasName),
  };
}

function expectHoverIsTrue({ members, mouse }) {
  const pointed = members.map((chart) => pointedAt(chart, mouse));
  const isGroup = members.every(({ el }) => el.isConnected && el.syncGroup === members[0].el.syncGroup);
  for (const [index, { el, hovered, tooltip }] of members.entries()) {
    const { node, edge } = hovered;
    const pointers = isGroup ? pointed : [pointed[index]];
    const name = `<${el.localName}>`;
    if (node !== null)
      expect(
        pointers.some((each) => each.node(node)),
        `${name} hovers ${node}`,
      ).to.equal(true);
    if (edge) expect(pointed[index].edge(edge), `${name} hovers the edge ${edge}`).to.equal(true);
    if (tooltip) expect(!!edge || pointed[index].node(node), `${name} has the tooltip "${tooltip}"`).to.equal(true);
  }
}

const isFiltered = (el) => el.filter || el.hiddenCategories.length || (el.query && el.queryMode === 'filter');

const choosesRows = (el) => !!el.where || el.periods.length > 0;

function expectTotalsAddUp({ el }) {
  const { nodes, links } = el.exportData();
  // The saved values are those of all rows.
  if (links || !el.root || choosesRows(el)) return;
  const own = new Map(nodes.map(({ id, value }) => [id, value]));
  const sum = (list, what = 'value') => list.reduce((total, each) => total + each[what], 0);
  for (const { id, amount, children } of el.root.descendants()) {
    // Where leaves are counted, no values are saved.
    const expected = sum(children, 'amount') + (own.get(id) ?? (children.length ? 0 : 1));
    expect(amount, `the amount of ${id}`).to.be.closeTo(expected, 1e-6);
  }
  const marks = el.visibleNodes();
  for (const { node, value } of marks.filter(({ more, status }) => !more && status !== 'removed')) {
    const parts = marks.filter((mark) => (mark.more ? mark.node : mark.node.parent) === node);
    expect(value, `${node.id} as drawn`).to.be.within(
      (isFiltered(el) ? sum(parts) : node.value) - 1e-6,
      node.value + 1e-6,
    );
  }
}

function expectTrailIsTrue({ el }) {
  const ids = el.trail ?? [];
  expect(new Set(ids).size, 'distinct steps of the trail').to.equal(ids.length);
  for (const id of ids) expect(el.getNode(id), `${id} of the trail`).to.not.equal(null);
}

async function expectCurrentIsDrawn(chart) {
  const { el } = chart;
  const saysSo = /Nothing passes/.test(chart.messages) || chart.query('[role=alert]');
  if (!el.root || (isFiltered(el) && !chart.ids.length && saysSo)) return;
  // The camera may have been taken elsewhere.
  await el.zoomToFit();
  const node = el.getNode(el.current) ?? chart.box(el.current).node;
  const isUndrawnRoot = !node.parent && (node.id === '' || el.excludeRoot);
  const isMerged = el.visibleNodes().some((mark) => mark.more && node.ancestors().includes(mark.node));
  // With `navigation="zoom"`, the whole tree is laid out by area.
  const mayLackRoom = el.navigation === 'zoom' && (isMerged || !node.value);
  if (!isUndrawnRoot && !mayLackRoom) expect(chart.ids, 'what is drawn').to.include(el.current);
}

/** A radial graph keeps its bearing, and with that its shape and the room for its labels, so places are not compared. */
const graphOf = ({ el }) =>
  [
    ...el.visibleNodes().map(({ node, value, color, folded }) => [node.id, value, color, folded]),
    ...el.visibleEdges().map(({ source, target, isHighlighted }) => [source.id, target.id, isHighlighted]),
  ]
    .map(String)
    .sort();

/** What can be seen of an element. */
function looksOf(chart) {
  const textOf = (name) => chart.part(name)?.textContent.replace(/\s+/g, ' ');
  const { localName, current, selected } = chart.el;
  const picture = localName === 'radial-graph' ? graphOf(chart) : chart.picture;
  // A new element has no trail.
  const breadcrumb = chart.el.exportData().links ? undefined : textOf('breadcrumb');
  return { current, selected, legend: textOf('legend'), breadcrumb, picture };
}

async function expectLikeNew(chart, world) {
  const { el, container } = chart;
  // Neither of these has a property by which a new element could be told of it.
  while (/^\d+ more$/.test(chart.query('[aria-current=location]')?.textContent)) await el.up();
  for (const id of world.answered) if (el.getNode(id)?.children.length === 0) el.updateNode(id, { hasChildren: false });
  // Nor has it the colours that this one has kept. Another palette starts those afresh.
  for (const palette of ['Greys', el.palette]) await Object.assign(el, { palette }).updateComplete;
  // With periods, a treemap keeps its tiling until it is sorted in another way.
  for (const sort of el.periods.length ? ['label', 'input', el.sort] : []) el.sort = sort;
  // A tree that is told what is open does not grow into its room.
  if ('expanded' in el) el.expanded = [...el.expanded];
  // Saved data needs no guess, and so has no caption.
  el.toggleAttribute('without-reading', true);
  await world.finish();

  const box = page('');
  box.style.width = container.style.width || box.style.width;
  const fresh = new Harness(el.cloneNode());
  fresh.problemsRead = true;
  // Saved data has its labels.
  for (const name of ['sync-group', 'label-field']) fresh.el.removeAttribute(name);
  fresh.el.append(...[...el.querySelectorAll('template')].map((template) => template.cloneNode(true)));
  for (const name of [
    'filter',
    'edgeFilter',
    'query',
    'hiddenCategories',
    'selected',
    'current',
    'view',
    'expanded',
    'collapsed',
    'rootId',
    'period',
    'baseline',
  ])
    if (name in el) fresh.el[name] = el[name];
  box.append(Object.assign(fresh.el, { data: JSON.stringify(el.exportData()), duration: 0 }));
  try {
    await fresh.el.settled;
    // A tree holds a node still that is opened or closed, so only the whole of it can be compared.
    if ('edgeAt' in el) await Promise.all([el.zoomToFit(), fresh.el.zoomToFit()]);
    expect(looksOf(chart), 'beside a new element').to.eql(looksOf(fresh));
  } finally {
    fresh.unmount();
    box.remove();
  }
}

/** What must hold after any run of actions. */
export async function expectSound(world, { pick }) {
  const { members } = world;
  await world.finish();
  // Some time after a layout, a browser moves the still mouse once more, which may take one frame.
  expect((await framesAskedFor()) && (await framesAskedFor()), 'frames asked for at rest').to.equal(0);
  expectHoverIsTrue(world);

  world.blur();
  await world.moveMouse(AWAY);
  for (const { el, container } of members) {
    container.hidden = false;
    if (!el.isConnected) container.append(el);
    el.duration = 0;
  }
  await frame();
  await world.finish();
  expectHoverIsTrue(world);
  for (const chart of members) {
    // Edited rows stay in view though they may no longer pass, and edited nodes keep ids that their rows do not give.
    for (const data of choosesRows(chart.el) && chart.wasEdited ? [[], chart.el.exportData()] : [])
      await chart.set({ data });
    expect(chart.el.problems.filter(({ code }) => code === 'draw-failed')).to.eql([]);
    expectTotalsAddUp(chart);
    expectTrailIsTrue(chart);
    await expectFiguresAreTrue(chart, world, pick);
  }
  await world.moveMouse(AWAY);

  // The checks move the chart, which from here on gets no more children and leads nobody.
  const [chart, peer] = members;
  world.isServerDown = true;
  peer.el.remove();
  await expectLikeNew(chart, world);
  await expectCurrentIsDrawn(chart);
}
