import { expect } from '@open-wc/testing';
import { contrast } from '../../../core/src/color/tone.ts';
import { drive, emulate, inChromium, inside, pixelOf, until } from '../harness.js';

const svgOf = (chart) => new DOMParser().parseFromString(chart.el.toSVG(), 'image/svg+xml');
const textIn = (svg, text) => [...svg.querySelectorAll('text')].findLast((each) => each.textContent === text);

export function styling({ tag, open, once }) {
  /** A point that a node's fill covers and its text does not. */
  const bare = ({ arc, ...box }) => {
    const flank = arc && { ...arc, endAngle: arc.startAngle + 0.1 };
    return (
      ['space-tree', 'circlepack-chart'].includes(tag)
        ? [box.x + 5, box.y + box.height / 2]
        : inside({ ...box, arc: flank })
    ).map(Math.floor);
  };

  once('has the style of a class in the first picture that uses it', async () => {
    const { el } = await open({ around: '<style>::part(node sweet) { fill: rgb(1, 200, 3) }</style><hr>' });
    el.classField = 'kind';
    el.refresh();
    expect(el.toSVG()).to.include('fill="rgb(1, 200, 3)"');
  });

  once('keeps a style that a rule for more names takes back', async () => {
    const rules = '::part(label) { font-style: italic } ::part(label group) { font-style: normal }';
    const { el } = await open({ around: `<style>${rules}</style><hr>` });
    expect(el.toSVG())
      .to.match(/<text[^>]*italic[^>]*>Bread/)
      .and.not.to.match(/<text[^>]*italic[^>]*>Fruit/);
  });

  it('paints what ::part() says, by state and by class', async () => {
    const chart = await open({
      classField: 'kind',
      around: `<style>${tag}::part(node sour) { fill: oklch(62.8% 0.2577 29.23) } ${tag}::part(node hover) { fill: rgb(0 0 255); stroke: gold; stroke-width: 1 }
        ${tag}::part(label leaf) { color: rgb(0 90 0); font: italic 700 15px serif } ${tag}::part(node hot) { stroke: red; stroke-dasharray: 4 2; opacity: .5 }</style><hr>`,
    });
    expect(await chart.pixel(bare(chart.box('lime')))).to.eql([255, 0, 0]);
    const svg = svgOf(chart);
    expect(
      ['fill', 'font-size', 'font-weight', 'font-style', 'font-family'].map((name) =>
        textIn(svg, 'Leek').getAttribute(name),
      ),
    ).to.eql(['rgb(0, 90, 0)', '15', '700', 'italic', 'serif']);
    expect(svg.querySelectorAll('[stroke="rgb(255, 0, 0)"][stroke-dasharray="4 2"][opacity="0.5"]')).to.have.length(1);
    await chart.hover('bread');
    expect([chart.box('bread').color, await chart.pixel(bare(chart.box('bread')))]).to.eql([
      'rgb(0, 0, 255)',
      [0, 0, 255],
    ]);
  });

  it('follows a change of theme by itself', async () => {
    const chart = await open({
      around: `<style>.night { color-scheme: dark; background: #111; color: #eee } ${tag}::part(node leaf) { fill: light-dark(rgb(1 1 200), rgb(200 1 1)) }</style><hr>`,
    });
    expect(chart.box('lime').color).to.equal('rgb(1, 1, 200)');
    chart.el.parentNode.className = 'night';
    await until(() => chart.box('lime').color === 'rgb(200, 1, 1)');
  });

  for (const [scheme, style] of [
    ['light', ''],
    ['dark', 'color-scheme:dark'],
    ['navy', 'background:#024;color:#fff'],
  ]) {
    it(`has text at 4.5:1 on ${scheme}, whatever the palette`, async () => {
      const chart = await open({ around: `<div style="${style}"><hr></div>` });
      for (const options of [
        {},
        { colorField: 'value', palette: 'viridis' },
        { colorField: undefined, colorBy: 'depth', palette: 'Spectral' },
        { query: 'le' },
      ]) {
        await chart.set(options);
        const svg = svgOf(chart);
        const ground = svg.querySelector('rect').getAttribute('fill');
        expect(contrast(ground, '#fff') > 8).to.equal(scheme !== 'light');
        for (const { text, color } of chart.el.visibleNodes().filter((mark) => mark.text)) {
          expect(
            contrast(textIn(svg, text).getAttribute('fill'), tag === 'radial-graph' ? ground : color),
            text,
          ).to.be.at.least(4.5);
        }
      }
    });
  }

  it('gives HTML labels a colour that can be read on their mark', async () => {
    const chart = await open({
      around: '<div style="color-scheme:dark"><hr></div>',
      palette: ['#fff'],
      inside: '<template slot="label"><b id="{{id}}">{{label}}</b></template>',
    });
    const { color } = getComputedStyle(chart.el.querySelector('#bread'));
    expect(contrast(color, tag === 'radial-graph' ? '#121212' : chart.box('bread').color)).to.be.at.least(4.5);
  });

  it('knows colours by name and in any notation, and takes other words for categories', async () => {
    const having = (colors) => ({ id: 'r', children: colors.map((c, index) => ({ id: `n${index}`, c })) });
    const chart = await open({ data: having(['Navy', 'hsl(60 100% 50%)', '#f008']), colorField: 'c' });
    expect([chart.part('legend'), chart.box('n0').color]).to.eql([null, 'Navy']);
    expect(await chart.pixel(bare(chart.box('n1')))).to.eql([255, 255, 0]);
    if (tag !== 'radial-graph')
      expect(contrast(textIn(svgOf(chart), 'n0').getAttribute('fill'), '#000080')).to.be.above(4.5);
    await chart.set({ data: having(['Menu', 'Window']) });
    expect(chart.part('legend').textContent).to.include('Window');
  });

  it('has a legend for categories and a ramp for numbers', async () => {
    const chart = await open({ colorField: 'kind', palette: ['red', 'lime', 'blue', 'black'] });
    const words = () => chart.part('legend').innerText.trim().split(/\s+/);
    expect([words(), chart.box('apple').color]).to.eql([['kind', 'sour', 'sweet', 'mild', 'hot'], 'lime']);
    await chart.set({ colorField: 'value', colorDomain: '0 25 40' });
    expect(words()).to.eql(['value', '0', '25', '40']);
    expect(getComputedStyle(chart.query('.ramp')).backgroundImage).to.contain('rgb(255, 0, 0)');
    await chart.set({ withoutLegend: true });
    expect(chart.part('legend')).to.equal(null);
  });

  once('centres changes on 0, and writes them with their sign and unit in the legend and the tooltip', async () => {
    const chart = await open({
      data: 'id,parent,value,change\nr,,,\na,r,1,-2%\nb,r,1,0%\nc,r,1,+9%',
      colorField: 'change',
      palette: 'red white blue',
    });
    const words = () => chart.part('legend').innerText.trim().split(/\s+/);
    expect([words(), chart.box('b').color]).to.eql([['change', '-9%', '0%', '+9%'], 'rgb(255, 255, 255)']);
    await chart.hover('c');
    expect(chart.tooltip).to.contain('change: +9%');
    await chart.set({ colorDomain: '-5% 0 5%', colorFormat: '.1%' });
    expect(words()).to.eql(['change', '−5.0%', '0.0%', '5.0%']);
    await chart.set({ colorType: 'categories' });
    expect(words()).to.eql(['change', '-2%', '0%', '+9%']);
  });

  it('exports an SVG and a PNG that match the screen, with the legend', async () => {
    const chart = await open({
      colorField: 'kind',
      style: 'height:760px',
      palette: ['red', 'lime', 'blue', 'black'],
      renderLabel: (node) => (node.id === 'leek' ? new Text('A card') : node.label),
    });
    const svg = svgOf(chart);
    expect(['A card', 'Lime', 'sweet'].filter((text) => !textIn(svg, text))).to.eql([]);
    const image = Object.assign(new Image(), {
      src: URL.createObjectURL(new Blob([chart.el.toSVG()], { type: 'image/svg+xml' })),
    });
    await image.decode();
    const png = await chart.el.toPNG({ scale: 2 });
    const { width, height } = await createImageBitmap(png);
    expect([image.width, image.height, width, height]).to.eql([800, 760, 1600, 1520]);
    const [x, y] = bare(chart.box('apple'));
    expect([await chart.pixel([x, y]), await pixelOf(image, x, y), await pixelOf(png, 2 * x, 2 * y)]).to.eql(
      Array(3).fill([0, 255, 0]),
    );
  });

  once.inChromium('has one canvas pixel per device pixel at any ratio', async () => {
    const chart = await open();
    for (const ratio of [2, 1.5, 1]) {
      await drive(['viewport', ratio]);
      await until(() => chart.query('canvas').width === 800 * ratio);
    }
  });

  inChromium('uses only system colours under forced colours', async () => {
    const chart = await open();
    await emulate('forced-colors', 'active');
    await until(() => new Set(chart.el.visibleNodes().map(({ color }) => color)).size === 1).finally(() =>
      emulate('forced-colors', ''),
    );
  });

  once.inChromium('does not animate under reduced motion', async () => {
    const chart = await open({ duration: 1e7 });
    await emulate('prefers-reduced-motion', 'reduce');
    await chart.el.goTo('veg').finally(() => emulate('prefers-reduced-motion', ''));
    expect(chart.heard('animation-end')).to.have.length(1);
  });
}
