import { expect } from '@open-wc/testing';
import { html } from 'lit';
import { echo, middle, mount, pixelOf, until } from '../harness.js';

export const square = (color, options) =>
  echo({
    type: 'image/svg+xml',
    body: `<svg xmlns="http://www.w3.org/2000/svg" width="8" height="8"><rect width="8" height="8" fill="${color}"/></svg>`,
    ...options,
  });

const team = (more = {}) => [
  { id: 'a', name: 'Alpha' },
  { id: 'b', name: 'Beta Lead', parent: 'a', share: '<b>60%', ...more.b },
  { id: 'c', name: 'Gamma', parent: 'a', share: '40%', ...more.c },
];

/** What the two elements with edges have in common. */
export function edges(tag) {
  const open = (options) => mount(tag, { data: team(), edgeLabelField: 'share', ...options });
  const ends = (edge) => edge && `${edge.source.id}-${edge.target.id}`;
  /** A point on the edge to a node, from the element's corner, which is also the window's. */
  const pointOn = ({ el }, id) => {
    const { points } = el.visibleEdges().find(({ target }) => target.id === id);
    const at = Math.max(1, Math.floor(points.length * 0.7));
    return ['x', 'y'].map((axis) => Math.round((points[at - 1][axis] + points[at][axis]) / 2));
  };

  describe('edges', () => {
    it('labels them, with text as text', async () => {
      const chart = await open();
      expect(
        chart.el
          .visibleEdges()
          .map(({ text }) => text)
          .sort(),
      ).to.eql(['40%', '<b>60%']);
      expect(chart.el.toSVG()).to.contain('&lt;b&gt;60%');
    });

    it('warns of a label field that the data does not have', async () => {
      const chart = await open({ edgeLabelField: 'shares' });
      expect(chart.problems.map(({ code }) => code)).to.eql(['unknown-field']);
    });

    it('hovers and clicks them with the mouse', async () => {
      const chart = await open();
      const point = pointOn(chart, 'b');
      expect([ends(chart.el.edgeAt(...point)), chart.el.edgeAt(3, 300)]).to.eql(['a-b', null]);
      await chart.do(['move', ...point]);
      expect(chart.tooltip).to.equal('Alpha → Beta Lead <b>60%');
      await chart.do(['down'], ['up']);
      await chart.hover('c');
      expect(chart.heard('edge-click').map(({ edge }) => ends(edge))).to.eql(['a-b']);
      expect(chart.heard('edge-hover').map(({ edge }) => ends(edge))).to.eql(['a-b', null]);
      expect(chart.tooltip).to.contain('Gamma');
    });

    it("shows the page's own tooltip", async () => {
      const chart = await open({ renderEdgeTooltip: ({ target }) => html`<i>to ${target.label}</i>` });
      await chart.do(['move', ...pointOn(chart, 'c')]);
      expect(chart.tooltip).to.equal('to Gamma');
    });

    it('steps through those of the focused node by keyboard', async () => {
      const chart = await open();
      await chart.tabIn();
      await chart.press(']', ']');
      expect(chart.query('[role=status]').textContent).to.equal('From Alpha to Gamma, 40%, link 2 of 2');
      expect(chart.tooltip).to.equal('Alpha → Gamma 40%');
      await chart.press('[', 'Enter', 'Escape');
      expect(chart.heard('edge-click').map(({ edge }) => ends(edge))).to.eql(['a-b']);
      expect(chart.heard('edge-hover').map(({ edge }) => ends(edge))).to.eql(['a-b', 'a-c', 'a-b', null]);
      expect(chart.heard('node-click')).to.eql([]);
    });

    it('lets go of the edge at the focus when the focus goes elsewhere', async () => {
      const chart = await open();
      await chart.tabIn();
      await chart.press(']');
      await chart.el.goTo('c');
      expect(chart.heard('edge-hover').map(({ edge }) => ends(edge))).to.eql(['a-b', null]);
    });
  });

  describe('pictures', () => {
    const faceOf = (chart, id) => {
      const box = chart.box(id);
      return (tag === 'space-tree' ? [box.x + 32, middle(box)[1]] : middle(box)).map(Math.round);
    };
    const withPictures = (b, c) => open({ data: team({ b: { photo: b }, c: { photo: c } }), imageField: 'photo' });

    it('draws one when it arrives, without a change of layout, and a PNG waits for it', async () => {
      const chart = await withPictures(square('#f00', { delay: 600 }));
      const before = chart.picture;
      expect(chart.el.toSVG()).to.contain('>BL<').and.to.contain(`href="${location.origin}/echo`);
      const png = await chart.el.toPNG({ scale: 1 });
      expect(await pixelOf(png, ...faceOf(chart, 'b'))).to.eql([255, 0, 0]);
      await until(async () => `${await chart.pixel(faceOf(chart, 'b'))}` === '255,0,0');
      expect(chart.picture).to.eql(before);
      expect(chart.el.toSVG()).to.contain('href="data:image/png').and.not.to.contain('>BL<');
    });

    it('writes only the address of an image into an SVG', async () => {
      const chart = await open({ data: null, imageField: 'photo' });
      const hrefs = [
        'javascript:alert(1)',
        ' Java\tScript:x',
        'data:text/html,x',
        'data:image/png,x',
        square('red'),
      ].map((photo) => {
        chart.el.data = team({ b: { photo } });
        return /href="([^"]*)/.exec(chart.el.toSVG())?.[1];
      });
      expect(hrefs).to.eql([
        undefined,
        undefined,
        undefined,
        'data:image/png,x',
        location.origin + square('red').replaceAll('&', '&amp;'),
      ]);
    });

    it('shows initials for one that fails, or is of another origin without CORS, and still exports', async () => {
      const chart = await withPictures(echo({ status: 404 }), `http://localhost:${location.port}${square('#f00')}`);
      const png = await chart.el.toPNG({ scale: 1 });
      expect(await pixelOf(png, ...faceOf(chart, 'c'))).to.not.eql([255, 0, 0]);
      expect(chart.el.toSVG()).to.contain('>BL<').and.to.contain('>G<').and.not.to.contain('<image');
    });
  });
}
