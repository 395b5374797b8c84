import { expect } from '@open-wc/testing';
import { echo, food, svgTexts } from '../harness.js';
import { COSTS } from './rows-and-periods.js';

/** `food` as it was: no jalapeños, leeks among the fruit, and nuts that are gone since. */
function formerFood() {
  const data = food();
  const [fruit, vegetables] = data.children;
  const [lemon, lime] = fruit.children[0].children;
  Object.assign(lemon, { value: 20 });
  Object.assign(lime, { value: 40 });
  fruit.children.push(vegetables.children[0]);
  vegetables.children = [{ id: 'kale', name: 'Kale', value: 10, kind: 'mild' }];
  data.children.push({ id: 'nuts', name: 'Nuts', children: [{ id: 'pecan', name: 'Pecan', value: 6, kind: 'sweet' }] });
  return data;
}

const CHANGES = { added: ['jalapeno'], removed: ['kale', 'nuts', 'pecan'], moved: ['leek'] };
const figuresOf = ({ baseline, difference, change, status }) => [baseline, difference, change, status];
const legendOf = ({ el }) =>
  Array.from(el.shadowRoot.querySelectorAll('[part~=legend]'), ({ textContent }) => textContent)
    .join(' ')
    .replace(/\s+/g, ' ');

export function comparison({ tag, open, once }) {
  once('says what a node was called before', async () => {
    const baseline = food();
    baseline.children[0].name = 'Fruits';
    const chart = await open({ baseline, current: 'fruit' });
    await chart.tabIn();
    expect(chart.el.shadowRoot.querySelector('[role=tree]').textContent).to.contain('Formerly Fruits');
  });

  if (!['space-tree', 'radial-graph'].includes(tag))
    it('names what is gone from the node in view', async () => {
      const chart = await open({ baseline: formerFood() });
      expect(chart.query('.gone').textContent).to.equal('Gone: 16 · Vegetables / Kale, Nuts');
      await chart.set({ current: 'fruit' });
      expect(chart.query('.gone')).to.equal(null);
    });

  const hasEdges = ['space-tree', 'radial-graph'].includes(tag);
  const compared = (options) => open({ baseline: formerFood(), ...options });

  it('gives every mark its figures and its status, and has none without a baseline', async () => {
    const chart = await compared();
    expect(chart.el.changes).to.eql(CHANGES);
    expect(['lemon', 'citrus', 'veg', 'jalapeno', 'leek'].map((id) => figuresOf(chart.box(id)))).to.eql([
      [20, 10, 0.5, null],
      [60, -10, -10 / 60, null],
      [10, 30, 3, null],
      [0, 16, null, 'added'],
      [24, 0, 0, 'moved'],
    ]);
    expect(chart.ids.filter((id) => CHANGES.removed.includes(id))).to.eql(hasEdges ? CHANGES.removed : []);
    expect([chart.el.root.value, chart.el.getNode('kale'), chart.el.exportData().nodes.length]).to.eql([150, null, 10]);
    await chart.set({ baseline: null });
    expect([chart.el.changes, figuresOf(chart.box('leek')), chart.ids.includes('kale'), legendOf(chart)]).to.eql([
      null,
      [null, null, null, null],
      false,
      '',
    ]);
  });

  it('says what is compared with what in the legend, the tooltip, the tree items and an export', async () => {
    const chart = await open({ baselineSrc: `${echo({ body: JSON.stringify(formerFood()), delay: 30 })}` });
    expect(legendOf(chart)).to.contain('Now compared with echo');
    expect(svgTexts(chart.el.toSVG())).to.include('Now compared with echo');
    await chart.hover('veg');
    expect(chart.tooltip).to.match(/echo: 10.*Change: \+30 \(\+300%\).*Gone: 10 · Kale/);
    await chart.tabIn();
    expect(chart.focusedItem.textContent).to.match(
      /echo: 160, Change: -10 \(-6.3%\), Gone: 16 · Vegetables \/ Kale, Nuts/,
    );
    await chart.hover('leek');
    expect(chart.tooltip).to.contain('Moved from Fruit');
  });

  it('compares what the filters leave with what they leave of the baseline', async () => {
    const chart = await compared({ colorField: 'kind', hiddenCategories: ['mild'] });
    expect([chart.box('fruit').baseline, chart.box('veg').baseline, chart.ids.includes('kale')]).to.eql([85, 0, false]);
    // The lemon was below the limit, and is not new for that.
    await chart.set({ hiddenCategories: [], filter: ({ value, children }) => !children.length && value > 24 });
    expect(figuresOf(chart.box('citrus')).slice(0, 2)).to.eql([20, 10]);
  });

  it('follows an edit, which takes nothing of the baseline into the data', async () => {
    const chart = await compared();
    chart.el.removeNode('apple');
    chart.el.insertNode({ id: 'kale', name: 'Kale', value: 15 }, 'veg');
    await chart.el.settled;
    expect([chart.el.changes.removed, figuresOf(chart.box('kale'))]).to.eql([
      ['apple', 'nuts', 'pecan'],
      [10, 5, 0.5, null],
    ]);
    expect(chart.el.exportRows().map(({ id }) => id)).to.not.include.members(['nuts']);
    expect(chart.el.root.descendants().length).to.equal(10);
  });

  it('compares with the period before, and with none in the first', async () => {
    const chart = await open({ data: COSTS, groupBy: 'team,service', periodField: 'year', baselinePeriod: 'previous' });
    expect([chart.box('Web/api').baseline, chart.el.changes.removed]).to.eql([60, ['Shop', 'Shop/till']]);
    expect(legendOf(chart)).to.contain('2023 compared with 2022');
    await chart.set({ period: 2021 });
    expect([chart.el.changes, chart.box('Web/api').baseline]).to.eql([null, null]);
    await chart.set({ baselinePeriod: undefined, baselineField: 'hours' });
    expect([chart.box('Web').baseline, legendOf(chart).includes('cost compared with hours')]).to.eql([3, true]);
  });

  for (const [options, code, message] of [
    [{ baselineSrc: echo({ status: 404 }) }, 'http', /baseline could not be read.*404/],
    [{ baseline: '{"a":' }, 'invalid-json', /baseline could not be read/],
    [{ baseline: { id: 'other', name: 'Other', value: 1 } }, 'unrelated-baseline', /shares no id/],
    [{ baselineField: 'plan' }, 'unknown-field', /baseline-field names "plan"/],
    [{ baselinePeriod: 2020 }, 'unknown-period', /needs periods/],
  ])
    once(`draws the picture without a baseline that gives ${code}`, async () => {
      const chart = await open();
      const { picture } = chart;
      await chart.set(options);
      expect([chart.problems.map((each) => [each.severity, each.code]), chart.el.changes]).to.eql([
        [['warning', code]],
        null,
      ]);
      expect(chart.problems[0].message).to.match(message);
      expect(chart.picture.length).to.equal(picture.length);
      expect(legendOf(chart)).to.equal('');
    });

  once('does not call children removed that are not loaded yet', async () => {
    const data = food();
    data.children[1] = { id: 'veg', name: 'Vegetables', value: 40, hasChildren: true };
    const { removed } = (await compared({ data })).el.changes;
    expect([removed.includes('kale'), removed.includes('nuts')]).to.eql([false, true]);
  });

  once('fills templates and styles part states', async () => {
    const inside = '<template slot="tooltip">{{baseline}} {{difference}} {{change}}</template>';
    const chart = await compared({
      inside,
      around: `<style>${tag}::part(node added) { fill: rgb(9, 99, 9) }</style><hr>`,
    });
    await chart.hover('lime');
    expect([chart.tooltip, chart.box('jalapeno').color]).to.eql(['40 -20 -50%', 'rgb(9, 99, 9)']);
  });

  if (!hasEdges)
    return it('colours and labels by change, unless the page says otherwise', async () => {
      const chart = await compared({
        baseline: { ...food(), children: formerFood().children.slice(0, 1).concat(food().children[2]) },
      });
      const warmth = (id) => {
        const [red, , blue] = chart.box(id).color.match(/\d+/g);
        return Math.round((red - blue) / 60);
      };
      expect(['lime', 'bread', 'lemon'].map(warmth).map(Math.sign)).to.eql([1, 0, -1]);
      expect(
        chart.el
          .visibleNodes()
          .map(({ detail }) => detail)
          .join(),
      ).to.contain('+50%');
      await chart.set({ colorBy: 'branch', labelDetail: 'value' });
      expect(chart.box('lime').color).to.equal(chart.box('lemon').color);
      expect(
        chart.el
          .visibleNodes()
          .map(({ detail }) => detail)
          .join(),
      ).to.not.contain('%');
    });

  it('tells the changes apart by their signs, and counts those of a closed branch', async () => {
    const chart = await compared({
      levels: 1,
      expanded: ['food'],
      around: `<style>${tag}::part(node has-change) { fill: rgb(9, 99, 9) }</style><hr>`,
    });
    const holders = chart.el.visibleNodes().filter(({ color }) => color === 'rgb(9, 99, 9)');
    expect(holders.map(({ node }) => node.id).sort()).to.eql(['nuts', 'veg']);
    expect(svgTexts(chart.el.toSVG())).to.include.members(['(+) 1 added', '(−) 3 removed', '(→) 1 moved']);
    expect(chart.el.toSVG()).to.contain('stroke-dasharray');
  });

  it('steps from change to change by its buttons and by keys, ghosts too', async () => {
    const chart = await compared({ levels: 1, selection: 'single' });
    const visited = [];
    for (let step = 0; step < 6; step++) {
      await chart.click(chart.query('[title="Next change"]'));
      visited.push(chart.el.current);
      expect(chart.ids).to.include(chart.el.current);
      // A framework hands `current` back.
      await chart.set({ current: chart.el.current });
    }
    expect(visited).to.eql(['leek', 'jalapeno', 'kale', 'nuts', 'pecan', 'leek']);
    expect(chart.query('.steps output').textContent).to.equal('1 of 5 · Leek: Moved from Fruit');
    await chart.tabIn();
    await chart.press('<', '<');
    expect([chart.el.current, chart.focusedItem.textContent.trim()]).to.eql([
      'nuts',
      'Nuts, Removed, baseline: 6, 1 changed below',
    ]);
    await chart.click('nuts');
    await chart.set({ baseline: null });
    expect([chart.el.current, chart.el.selected]).to.eql(['food', []]);
  });
}
