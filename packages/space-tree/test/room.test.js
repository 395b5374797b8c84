import { expect } from '@open-wc/testing';
import '../../../dist/index.js';
import { expectNoOverlap, food, mount } from '../../base/test/harness.js';
import { generateCompany } from '../../../stories/data/generate.js';

const DESK = 'width:1200px;height:760px';
const FLARE = { data: null, src: '/stories/data/flare.json', style: DESK };
const isInside = ({ x, y, width, height }, { el }) =>
  x >= 0 && y >= 30 && x + width <= el.offsetWidth && y + height <= el.offsetHeight;

describe('<space-tree> in its room', () => {
  for (const orientation of ['left', 'right', 'top', 'bottom'])
    it(`opens as much of flare as fits (${orientation})`, async () => {
      const chart = await mount('space-tree', { ...FLARE, orientation });
      const cards = chart.el.visibleNodes();
      expect(cards.reduce((sum, { width, height }) => sum + width * height, 0) / (1200 * 760)).to.be.above(0.06);
      expect(cards.filter((card) => !isInside(card, chart) || card.fontSize < 12)).to.eql([]);
      expectNoOverlap(cards);
    });

  it('enlarges a small tree, and keeps that size when the user closes a branch', async () => {
    const chart = await mount('space-tree', { style: DESK });
    const { fontSize } = chart.box('lime');
    const { x, y, width, height } = chart.box('veg');
    await chart.do(['click', Math.round(x + width + 3), Math.round(y + height / 2), 1]);
    expect([fontSize > 15, chart.box('lime').fontSize, chart.box('leek'), chart.el.current]).to.eql([
      true,
      fontSize,
      undefined,
      'food',
    ]);
    expect(chart.box('veg').x).to.be.closeTo(x, 1);
  });

  for (const options of [
    { levels: 2 },
    { expanded: ['food', 'fruit', 'veg'] },
    { expandMode: 'manual' },
    { fit: 'none' },
  ])
    it(`neither opens more nor grows with ${JSON.stringify(options)}`, async () => {
      const chart = await mount('space-tree', { style: DESK, ...options });
      const [leek, next] = [chart.box('leek'), chart.box('jalapeno')];
      expect([chart.box('lime'), leek.fontSize, next.y - leek.y - leek.height]).to.eql([undefined, 12, 8]);
    });

  it('keeps the way from the root whole where the tree does not fit', async () => {
    const options = {
      orientation: 'top',
      subtitleField: 'office',
      assistantField: 'assistant',
      current: 'Engineering',
    };
    const chart = await mount('space-tree', { data: generateCompany(), style: 'height:360px', ...options });
    expect(['ceo', 'Engineering'].map((id) => isInside(chart.box(id), chart))).to.eql([true, true]);
  });

  it('has its toggle on the side where the children hang', async () => {
    const chart = await mount('space-tree', { expandMode: 'button', levels: 1 });
    for (const [orientation, [across, down]] of Object.entries({
      left: [1, 0.5],
      right: [0, 0.5],
      top: [0.5, 1],
      bottom: [0.5, 0],
    })) {
      await chart.set({ orientation, expanded: ['food'] });
      const { x, y, width, height } = chart.box('veg');
      await chart.do(['click', Math.round(x + width * across), Math.round(y + height * down), 1]);
      expect(chart.ids, orientation).to.include('leek');
    }
  });

  it('has room for a sentence on a card, and for conditions on the edges', async () => {
    const data = food();
    const conditions = ['petal length (cm) is at most 2.45', 'petal length (cm) is more than 2.45', 'otherwise'];
    data.children.forEach((child, index) => (child.when = conditions[index]));
    data.children[2].name =
      'If the customer has ordered twice in the last year and has not sent anything back, offer the free delivery';
    const chart = await mount('space-tree', {
      data,
      orientation: 'top',
      edgeLabelField: 'when',
      levels: 1,
      stack: 'none',
    });
    expect([chart.box('bread').text, ...chart.el.visibleEdges().map(({ text }) => text)]).to.have.members([
      data.children[2].name,
      ...conditions,
    ]);
    expect(chart.box('veg').x - chart.box('fruit').x).to.be.above(150);
  });
});
