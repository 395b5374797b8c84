import { expect } from '@open-wc/testing';
import { drive, flat, middle, sleep, svgTexts, until, windowBox } from '../harness.js';
import { laidOut } from '../paper.js';

const COSTS = 'team,service,cost_usd,env\nWeb,Cache,1200,prod\nWeb,Search,300,test\nData,Lake,4500,prod';
const LINK = '<template slot="tooltip"><a id="more" href="#{{id}}">About {{label}}</a></template>';

export function designSystem({ tag, open, once }) {
  if (!['radial-graph', 'circlepack-chart'].includes(tag))
    it('rounds its marks by the border-radius of their part', async () => {
      const shapeOf = ({ el }) =>
        laidOut(el.toSVG()).groups.find(({ dataset }) => dataset.id === 'bread').firstElementChild;
      const plain = shapeOf(await open());
      const round = shapeOf(
        await open({
          around: `<style>.round ${tag}::part(node) { border-radius: 9px }</style><div class="round"><hr></div>`,
          fit: 'none',
        }),
      );
      const arcsOf = (shape) => shape.getAttribute('d').match(/A9,9/g)?.length ?? 0;
      if (tag === 'sunburst-chart') expect([plain, round].map(arcsOf)).to.eql([0, 4]);
      else expect([plain.rx.baseVal.value === 9, round.rx.baseVal.value]).to.eql([false, 9]);
    });

  it('lights the node that the page sets, with no tooltip and no event', async () => {
    const chart = await open();
    const isLit = () => !chart.query('.overlay').hidden;
    await chart.set({ hovered: 'leek' });
    expect([chart.el.hovered, isLit(), chart.tooltip, chart.heard('node-hover')]).to.eql(['leek', true, null, []]);
    await chart.set({ hovered: null });
    expect([chart.el.hovered, isLit(), chart.heard('node-hover')]).to.eql([null, false, []]);
    await chart.hover('bread');
    await chart.set({ hovered: 'bread' });
    expect([chart.el.hovered, chart.tooltip.includes('Bread')]).to.eql(['bread', true]);
  });

  it("shows the controls that are named, and the page's own", async () => {
    const chart = await open({ withControls: true, editable: true, inside: '<button slot="controls">Mine</button>' });
    const shown = () =>
      [...chart.query('.controls').querySelectorAll('input[type=search], .tools > button')].map(
        (each) => each.ariaLabel,
      );
    await chart.set({ controls: 'export, zoom' });
    expect(shown()).to.eql(['Zoom out', 'Zoom in', 'Fit to view', 'Save or print']);
    await chart.set({ controls: 'search history' });
    expect(shown()).to.eql(['Search', ...(tag === 'space-tree' ? ['Undo', 'Redo'] : [])]);
    await chart.set({ controls: 'serch' });
    expect(chart.problems[0].message).to.match(/controls.*serch/);
    await chart.set({ withControls: false, controls: undefined });
    const [own, bar] = [chart.el.querySelector('button'), chart.query('.bar')].map(windowBox);
    expect([own.width > 0, own.bottom <= bar.bottom, Math.round(own.right)]).to.eql([
      true,
      true,
      Math.round(bar.right),
    ]);
  });

  once('takes its tokens from the page', async () => {
    const style =
      'accent-color: rgb(200, 0, 90); --hierarchy-radius: 1px; --hierarchy-surface: rgb(1, 240, 3); --hierarchy-line: rgb(9, 8, 7); --hierarchy-shadow: none';
    const chart = await open({ around: `<div style="${style}"><hr></div>`, selected: ['leek'] });
    await chart.hover('bread');
    const { borderRadius, backgroundColor, borderTopColor, boxShadow } = getComputedStyle(chart.part('tooltip'));
    expect([borderRadius, backgroundColor, borderTopColor, boxShadow]).to.eql([
      '1px',
      'rgb(1, 240, 3)',
      'rgb(9, 8, 7)',
      'none',
    ]);
    expect(chart.el.toSVG()).to.include('stroke="rgb(200, 0, 90)"');
  });

  once("calls columns what the page says, and writes numbers by Intl's options", async () => {
    const chart = await open({
      data: COSTS,
      groupBy: 'team,service',
      valueField: 'cost_usd',
      colorField: 'env',
      withReading: true,
      where: { env: ['prod'] },
    });
    chart.el.setAttribute('field-labels', '{"cost_usd": "Cost", "team": "Team", "env": "Stage"}');
    chart.el.setAttribute('value-format', '{"style": "unit", "unit": "liter", "useGrouping": false}');
    await chart.el.settled;
    await chart.hover('Data/Lake');
    expect([chart.part('reading').textContent.trim(), chart.query('.legend b').textContent]).to.eql([
      'Cost by Team › service · Only Stage: prod',
      'Stage',
    ]);
    expect(chart.tooltip).to.match(/4500 L.*Stage: prod/);
    await chart.set({ valueFormat: { style: 'currency' } });
    expect(chart.problems[0].message).to.match(/^value-format has no valid options/);
    await chart.set({ withoutWarnings: true });
    expect([chart.messages, chart.problems.length]).to.eql(['', 1]);
  });

  it('keeps an interactive tooltip while the pointer goes to its link', async () => {
    const chart = await open({ inside: LINK, tooltipMode: 'interactive' });
    await chart.hover('lemon');
    const link = chart.el.querySelector('#more');
    const [from, to] = [chart.point('lemon'), middle(windowBox(link))];
    let followed;
    link.addEventListener('click', (event) => (event.preventDefault(), (followed = link.hash)));
    await drive(
      ...[1, 2, 3, 4].map((step) => [
        'move',
        ...[0, 1].map((axis) => Math.round(from[axis] + ((to[axis] - from[axis]) * step) / 4)),
      ]),
    );
    await sleep(350);
    await chart.do(['down'], ['up']);
    expect([followed, chart.tooltip, chart.el.current]).to.eql(['#lemon', 'About Lemon', 'food']);
    await drive(['move', 990, 790]);
    await until(() => chart.tooltip === null);
  });

  once('keeps an interactive tooltip off the mark that is pointed at', async () => {
    const chart = await open({ data: flat(12, (index) => 12 - index), inside: LINK, tooltipMode: 'interactive' });
    for (const id of ['n2', 'n3', 'n4', 'n7']) {
      await chart.hover(id);
      const [[, y], { top, bottom }] = [chart.point(id), windowBox(chart.part('tooltip'))];
      expect(y < top - 20 || y > bottom + 20, id).to.equal(true);
      await drive(['move', 990, 790]);
      await until(() => chart.tooltip === null);
    }
  });

  once('lets Tab into an interactive tooltip, and Escape out of it', async () => {
    const chart = await open({ inside: LINK, tooltipMode: 'interactive' });
    await chart.tabIn();
    await chart.press('ArrowDown', 'Tab');
    await sleep(350);
    expect([document.activeElement.hash, chart.part('tooltip').ariaHidden]).to.eql(['#fruit', 'false']);
    await chart.press('Escape');
    expect([chart.el.shadowRoot.activeElement?.role, chart.focusedName]).to.eql(['tree', 'Fruit']);
  });

  once(
    "speaks the element's language once that is imported, with the right plurals, under the page's own strings",
    async () => {
      const chart = await open({
        data: flat(12),
        around: '<div lang="fr-CA"><hr></div>',
        withControls: true,
        query: 'n11',
      });
      const status = () => chart.query('.search output').textContent;
      await import('../../../../dist/locales/fr.js');
      await chart.el.settled;
      expect([status(), chart.query('.search input').placeholder]).to.eql(['1 résultat', 'Rechercher']);
      await chart.set({ query: 'n1', messages: { search: 'Trouver', breadcrumb: undefined, problem: 5 } });
      expect([status(), chart.query('.search input').placeholder, chart.part('breadcrumb').ariaLabel]).to.eql([
        '3 résultats',
        'Trouver',
        'Chemin',
      ]);
      await chart.set({ queryMode: 'filter' });
      expect(svgTexts(chart.el.toSVG())).to.include('Seulement les résultats pour «\u00a0n1\u00a0»');
      chart.el.parentElement.lang = 'fi';
      await until(() => status() === '3 found');
    },
  );
}
