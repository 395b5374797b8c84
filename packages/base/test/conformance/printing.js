import { expect } from '@open-wc/testing';
import { contrast } from '../../../core/src/color/tone.ts';
import { inChromium, outsideWebKit } from '../harness.js';
import { openPdf, printedSheets } from '../paper.js';

/** Prints the page on A4. Gives the words on it, with their boxes in px, and a way to read its pixels. */
async function print() {
  const { pdfjs, file } = await openPdf();
  const sheet = await file.getPage(1);
  const viewport = sheet.getViewport({ scale: 3 });
  const canvas = Object.assign(document.createElement('canvas'), { width: viewport.width, height: viewport.height });
  await sheet.render({ canvas, viewport, intent: 'print' }).promise;
  const { items } = await sheet.getTextContent();
  const { fnArray } = await sheet.getOperatorList();
  await file.destroy();

  /** The colours in a box, the most frequent first. */
  const colorsIn = (...box) => {
    const { data } = canvas.getContext('2d').getImageData(...box);
    const counts = new Map();
    for (const pixel of new Uint32Array(data.buffer)) counts.set(pixel, (counts.get(pixel) ?? 0) + 1);
    return [...counts]
      .sort((a, b) => b[1] - a[1])
      .map(([pixel]) => `rgb(${pixel & 255}, ${(pixel >> 8) & 255}, ${(pixel >> 16) & 255})`);
  };
  const words = items
    .filter(({ str }) => str.trim())
    .map(({ str, transform, width, height }) => {
      const [x, y] = viewport.convertToViewportPoint(transform[4], transform[5]);
      return { text: str, x, y: y - height * 3, width: width * 3, height: height * 3 };
    });
  return {
    text: words.map(({ text }) => text).join(' '),
    word: (start) => words.findLast(({ text }) => text.startsWith(start)),
    isOnSheet: words.every(({ x, y }) => x >= 0 && x < viewport.width && y >= 0),
    hasBitmap: fnArray.includes(pdfjs.OPS.paintImageXObject),
    colorsIn,
  };
}

/** How well a printed word stands out from what is behind it. */
function contrastOf({ colorsIn }, { x, y, width, height }) {
  const [ground, ...others] = colorsIn(x, y, width, height);
  return { ground, ratio: Math.max(...others.map((color) => contrast(color, ground))) };
}

export function printing({ tag, open, once }) {
  const WIDE =
    '<style>.wide { width: 100vw } @media screen { .wide { width: 1440px } }</style><div class="wide"><hr></div>';

  // Firefox prints outlined text as shapes, which cannot be read back.
  const inPrinters = tag === 'radial-graph' ? inChromium : outsideWebKit;
  inPrinters('prints all of a wide chart as shapes and text, with its legend and without controls', async () => {
    const palette = ['red', 'lime', 'blue', 'black'];
    const chart = await open({ around: WIDE, colorField: 'kind', palette, withControls: true });
    const before = chart.picture;
    const paper = await print();
    const names = chart.el.visibleNodes().flatMap(({ text }) => text ?? []);
    // The letters of a name that follows a curve are set one by one.
    const isPrinted = (name) => paper.text.replaceAll(' ', '').includes(name.replaceAll(' ', ''));
    expect([...names, 'sweet'].filter((name) => !isPrinted(name))).to.eql([]);
    expect([names.length > 8, paper.isOnSheet, paper.hasBitmap, /SVG|Search/.test(paper.text)]).to.eql([
      true,
      true,
      false,
      false,
    ]);
    const { x, y, height } = paper.word('sweet');
    expect(paper.colorsIn(x - height * 1.3, y, height, height)).to.include('rgb(0, 255, 0)');
    await chart.el.settled;
    expect([chart.picture, chart.query('svg[viewBox^="0 0 1440"]')]).to.eql([before, null]);
  });

  for (const [name, css, isDark] of [
    ['on white', '', false],
    ['on its own ground, if the page has coloured parts for that', `${tag}::part(label) { color: #eee }`, true],
  ]) {
    once.outsideWebKit(`prints a chart of a dark page ${name}`, async () => {
      const around = `<style>${css}</style><div style="color-scheme:dark;background:#111;color:#eee"><hr></div>`;
      await open({ around, colorField: 'kind' });
      const paper = await print();
      const { ground, ratio } = contrastOf(paper, paper.word('sweet'));
      expect([ground, ratio > 4.5]).to.eql([isDark ? 'rgb(17, 17, 17)' : 'rgb(255, 255, 255)', true]);
    });
  }

  once.outsideWebKit('prints a chart that is taller than the paper on one sheet', async () => {
    await open({ colorField: 'kind', style: 'height: 1600px; width: 400px; border: 1px solid' });
    const paper = await print();
    expect([paper.text.includes('Bread'), paper.text.includes('sweet')]).to.eql([true, true]);
  });

  once.outsideWebKit('leaves no blank sheet after a chart that is about as high as the paper', async () => {
    await open({ style: 'height: 800px', around: '<div style="padding: 8px 0"><hr></div>' });
    expect(await printedSheets({ landscape: true })).to.have.length(1);
  });

  once.outsideWebKit('prints HTML labels, and where a transition leads', async () => {
    const chart = await open({ inside: '<template slot="label">*{{label}}</template>' });
    chart.el.duration = 1e6;
    chart.el.goTo('veg');
    expect((await print()).text)
      .to.contain('*Leek')
      .and.not.to.contain('Bread');
  });

  once.outsideWebKit('prints the message of a chart that has no picture', async () => {
    const chart = await open({ data: [], withControls: true });
    expect([(await print()).text, chart.messages]).to.eql(['No data', 'No data']);
  });
}
