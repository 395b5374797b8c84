import { expect } from '@open-wc/testing';
import fc from 'fast-check';
import '../../../dist/index.js';
import {
  expectNoOverlap,
  flat,
  frame,
  inChromium,
  mount,
  outsideWebKit,
  svgTexts,
  until,
} from '../../base/test/harness.js';
import { laidOut, printedSheets, sheetsOfPrint } from '../../base/test/paper.js';

const open = (options) => mount('space-tree', { orientation: 'top', ...options });

/** Generated. Each manager has 3 to 9 reports. */
function company(count) {
  const rows = [{ id: '0', name: 'Role0x', office: 'Oslo' }];
  for (let manager = 0; rows.length < count; manager++)
    for (let left = 3 + ((manager * 5 + 4) % 7); left-- && rows.length < count;)
      rows.push({ id: `${rows.length}`, parent: `${manager}`, name: `Role${rows.length}x`, office: 'Porto' });
  return rows;
}

/** Each has one card, no card or text leaves its sheet, and no text is under 7 pt. Gives the number of each one's sheet. */
function expectSound(sheets, rows) {
  expect(sheets.flatMap(({ ids }) => ids).sort()).to.eql(rows.map(({ id }) => `${id}`).sort());
  for (const { groups, texts, boxOf, isInside } of sheets) {
    const cards = groups.map((group) => boxOf(group.querySelector('rect')));
    expectNoOverlap(cards);
    expect([...cards, ...texts].filter((box) => !isInside(box) || box.px < (7 * 96) / 72)).to.eql([]);
    expect(texts.filter(({ text }) => text.includes('000'))).to.eql([]);
  }
  return (id) => sheets.findIndex(({ ids }) => ids.includes(`${id}`)) + 1;
}

describe('<space-tree> on paper', () => {
  for (const orientation of ['top', 'left'])
    it(`splits 260 people over at most 20 sheets, which refer to each other truly (${orientation})`, async () => {
      const rows = company(260);
      const chart = await open({ data: rows, subtitleField: 'office', orientation });
      const sheets = (await chart.el.toPages()).map(laidOut);
      const sheetOf = expectSound(sheets, rows);
      expect(sheets.length).to.be.within(5, 20);
      const chainOf = (row) => (row.parent ? `${chainOf(rows[row.parent])} › ` : '') + row.name;
      for (const row of rows) {
        const [first] = rows.filter(({ parent }) => parent === row.id);
        const note = sheets[sheetOf(row.id) - 1].texts.find(({ id, text }) => id === row.id && /^see/.test(text));
        if (first && sheetOf(first.id) !== sheetOf(row.id))
          expect(note.text).to.equal(`see sheet ${sheetOf(first.id)}`);
        if (!note) continue;
        const there = sheets[note.text.split(' ').at(-1) - 1].texts.map(({ text }) => text).join(' ');
        expect(there.replaceAll(' · ', ' ')).to.include(`${chainOf(row)} from sheet ${sheetOf(row.id)}`);
      }
    });

  it('gives everyone one card, with any parents, partners and dotted lines, on any paper', async () => {
    const pick = fc.nat(999);
    const people = fc.array(fc.tuple(fc.array(pick, { maxLength: 2 }), pick, pick), {
      minLength: 1,
      maxLength: 45,
      size: 'max',
    });
    const choices = fc.record({
      orientation: fc.constantFrom('top', 'left', 'right'),
      isPlain: fc.boolean(),
      size: fc.constantFrom([150, 150], [297, 140]),
    });
    const property = fc.asyncProperty(people, choices, async (list, { orientation, isPlain, size }) => {
      const rows = list.map(([parents, partner, dotted], id) => ({
        id,
        name: `P${id}`,
        parent: id ? [...new Set(parents.slice(0, isPlain ? 1 : 2).map((each) => each % id))] : [],
        partner: !isPlain && id % 2 && partner % 3 === 0 ? id - 1 : null,
        dotted: dotted % 9 === 0 ? (dotted / 9) % list.length : null,
      }));
      const chart = await open({
        data: rows,
        orientation,
        valueField: 'none',
        partnerField: 'partner',
        crossLinkField: 'dotted',
      });
      const sheets = (await chart.el.toPages({ size })).map(laidOut);
      chart.unmount();
      expectSound(sheets, rows);
      for (const { root } of sheets) root.remove();
    });
    await fc.assert(property, { seed: 44, numRuns: 25, endOnFailure: true, includeErrorInReport: true });
  });

  it('names the links whose ends lie on two sheets, and draws no false ones', async () => {
    const rows = company(200);
    const [from, to] = [rows[60], rows[199]];
    const chart = await open({ data: rows, subtitleField: 'office', crossLinks: [{ source: from.id, target: to.id }] });
    const sheets = (await chart.el.toPages()).map(laidOut);
    const sheetOf = expectSound(sheets, rows);
    const said = (row) => sheets[sheetOf(row.id) - 1].texts.map(({ text }) => text).join(' ');
    expect(said(from)).to.include(`${from.name} – ${to.name} (sheet ${sheetOf(to.id)})`);
    expect(said(to)).to.include(`${to.name} – ${from.name} (sheet ${sheetOf(from.id)})`);
    expect(sheets.filter(({ root }) => root.querySelector('path[stroke-dasharray]'))).to.eql([]);
  });

  it('goes on with a family that is wider than a sheet, and keeps to root-id', async () => {
    const wide = flat(300);
    const chart = await open({ data: { id: 'top', children: [wide, { id: 'other' }] }, rootId: 'r' });
    const sheets = (await chart.el.toPages({ size: [150, 120] })).map(laidOut);
    expectSound(sheets, [wide, ...wide.children]);
    expect(sheets.slice(0, -1).map(({ texts }) => texts.find(({ text }) => text.startsWith('see')).text)).to.eql(
      sheets.slice(1).map((_, index) => `see sheet ${index + 2}`),
    );
  });

  it('has the cards of a page that fills labels on visible-change, also those that are out of view', async () => {
    const rows = company(90);
    const chart = await open({ data: null });
    chart.el.addEventListener('visible-change', async ({ detail: { nodes } }) => {
      await frame();
      chart.el.innerHTML = nodes
        .map(({ id }) => `<div slot="label:${id}" style="border:1px solid">Own ${id}</div>`)
        .join('');
    });
    await chart.set({ data: rows });
    await until(() => chart.el.children.length);
    await frame();
    await chart.el.settled;
    const before = chart.el.innerHTML.match(/label:\d+/g);
    const sheets = (await chart.el.toPages()).map(laidOut);
    expectSound(sheets, rows);
    expect(sheets.flatMap(({ texts }) => texts.filter(({ id, text }) => text === `Own ${id}`))).to.have.length(90);
    await chart.el.settled;
    expect([before.length < 90, chart.el.innerHTML.match(/label:\d+/g)]).to.eql([true, before]);
  });

  it('starts again when the data changes under it', async () => {
    const chart = await open({ data: company(600) });
    const pages = chart.el.toPages();
    await frame();
    chart.el.insertNode({ id: 'late', name: 'Late' }, '599');
    expect((await pages).join().match(/data-id="late"/g)).to.have.length(1);
  });

  inChromium('prints each name once as a card, legibly, and nothing else of the page', async () => {
    const rows = company(150);
    const chart = await open({ data: rows, subtitleField: 'office', around: '<h1>Elsewhere</h1><hr>' });
    const count = (await chart.el.toPages({ orientation: 'portrait' })).length;
    const sheets = await sheetsOfPrint(() => chart.el.print({ orientation: 'portrait' }));
    const texts = sheets.flatMap((sheet) => sheet.texts);
    const cards = texts.filter((_, index) => /^(Oslo|Porto)$/.test(texts[index + 1]?.text)).map(({ text }) => text);
    expect(cards.sort()).to.eql(rows.map(({ name }) => name).sort());
    expect(sheets.map(({ mm }) => mm)).to.eql(Array(count).fill([210, 297]));
    expect(texts.filter(({ text, size }) => size < 7 || text === 'Elsewhere')).to.eql([]);
  });

  outsideWebKit("has the names in the browser's own print of a tree that is fitted to its box", async () => {
    const rows = company(150);
    const chart = await open({ data: rows, subtitleField: 'office', stack: 'none' });
    await chart.el.expandAll();
    await chart.el.zoomToFit();
    const text = (await printedSheets()).flatMap(({ texts }) => texts.map((each) => each.text)).join('');
    expect([chart.box('149').text, rows.filter(({ name }) => !text.includes(name))]).to.eql([null, []]);
  });

  it('exports all of a wide team, and no toggle in a plain export', async () => {
    const chart = await open({
      data: { id: 'top', children: [flat(60), { id: 'x', children: [{ id: 'y' }] }] },
      expanded: ['top', 'r'],
    });
    expect(laidOut(chart.el.toSVG({ scope: 'all' })).ids).to.have.length(63);
    expect([false, true].map((plain) => svgTexts(chart.el.toSVG({ scope: 'all', plain })).includes('1'))).to.eql([
      true,
      false,
    ]);
  });
});
