import { expect } from '@open-wc/testing';
import { report } from '../../../core/test/xlsx.js';
import { drive, middle, until } from '../harness.js';

const TOWNS = 'Land,Town,Staff,Sales\nFi,Oulu,2,450\nFi,Vaasa,3,250\nPt,Braga,4,300';
const WARES = 'Land,Ware,Sales\nFi,Tea,10\nFi,Rye,20\nPt,Tea,30\nPt,Rye,40';

const captionOf = (chart) => chart.part('reading')?.textContent.trim();
const topsOf = ({ el }) => el.root.children.map(({ label }) => label);
const focusOf = ({ el }) => el.shadowRoot.activeElement;

async function openChooser(chart) {
  await chart.click(chart.part('reading'));
  await until(() => chart.part('chooser').contains(focusOf(chart)));
}

/** A driver cannot reach into the list that a select opens. */
async function pick(chart, name, value, index = 0) {
  const select = chart.part('chooser').querySelectorAll(`[name=${name}]`)[index];
  Object.assign(select, { value }).dispatchEvent(new Event('change'));
  await chart.el.settled;
}

/** The caption that tells how the data was read, its chooser, and signs. */
export function reading({ open, once }) {
  it('says what it guessed, below the picture and in exports', async () => {
    const chart = await open({ data: TOWNS, labelDetail: 'value' });
    expect([captionOf(chart), chart.query('.doubt')]).to.eql(['Sales by Land › Town', null]);
    const [caption, picture] = [chart.part('reading'), chart.query('.view')].map((part) =>
      part.getBoundingClientRect(),
    );
    expect(caption.top).to.be.at.least(picture.bottom);
    expect(chart.el.toSVG()).to.contain('>Sales by Land › Town<').and.to.contain('height="480"');
    await chart.set({ withoutReading: true });
    expect([captionOf(chart), chart.el.toSVG().includes('Sales by')]).to.eql([undefined, false]);
  });

  once('has a caption only where something was guessed, or it is asked for', async () => {
    const chart = await open();
    const seen = [];
    for (const options of [
      {},
      { data: 'id,parent\na,\nb,a' },
      { data: 'id,parent,year\na,,1990\nb,a,2001' },
      { data: TOWNS, groupBy: 'Land' },
      { valueField: 'Staff' },
      { withReading: true },
      { messages: { reading: '{levels}: {value}', readingRows: 'Zeilen' }, valueField: 'none' },
    ]) {
      await chart.set(options);
      seen.push(captionOf(chart));
    }
    expect(seen).to.eql([
      undefined,
      undefined,
      'Rows by parent',
      'Sales by Land',
      undefined,
      'Staff by Land',
      'Land: Zeilen',
    ]);
  });

  once('marks a doubt, and takes another reading by mouse', async () => {
    const chart = await open({ data: WARES });
    const heard = [];
    chart.el.addEventListener('reading-change', ({ detail }) => heard.push(detail.options));
    expect(chart.query('.doubt').ariaLabel).to.contain('guess');
    await openChooser(chart);
    await expect(chart.el).to.be.accessible();
    await chart.click(chart.part('chooser').querySelectorAll('label')[1]);
    expect([heard, chart.el.groupBy, topsOf(chart)]).to.eql([[{ groupBy: 'Ware,Land' }], 'Ware,Land', ['Tea', 'Rye']]);
    expect([captionOf(chart), chart.query('.doubt')]).to.eql(['Sales by Ware › Land', null]);
    await chart.click(chart.part('chooser').querySelector('button'));
    expect([chart.el.groupBy, topsOf(chart)]).to.eql([undefined, ['Fi', 'Pt']]);
    await drive(['move', 950, 700], ['down'], ['up']);
    await until(() => chart.part('reading').ariaExpanded === 'false');
  });

  once('takes another reading by keys, and gives the focus back', async () => {
    const chart = await open({ data: WARES });
    chart.query('[role=tree]').focus();
    await chart.press('Tab');
    await chart.press('Enter');
    await until(() => focusOf(chart)?.type === 'radio');
    await chart.press('ArrowDown');
    expect(topsOf(chart)).to.eql(['Tea', 'Rye']);
    await chart.press('Escape');
    expect([focusOf(chart) === chart.part('reading'), chart.part('chooser').matches(':popover-open')]).to.eql([
      true,
      false,
    ]);
  });

  once.inChromium('takes another reading by touch', async () => {
    const chart = await open({ data: WARES });
    const tap = (part) => drive(['touch', 'touchStart', middle(part.getBoundingClientRect())], ['touch', 'touchEnd']);
    await tap(chart.part('reading'));
    await until(() => chart.part('chooser').style.translate);
    await tap(chart.part('chooser').querySelectorAll('label')[1]);
    await until(() => topsOf(chart)[0] === 'Tea');
  });

  once('lets levels and the size be chosen, unless a listener objects', async () => {
    const chart = await open({ data: TOWNS });
    await openChooser(chart);
    await pick(chart, 'size', 'Staff');
    await pick(chart, 'level', '', 0);
    expect([captionOf(chart), chart.el.root.value, topsOf(chart)]).to.eql([
      'Staff by Town',
      9,
      ['Oulu', 'Vaasa', 'Braga'],
    ]);
    chart.el.addEventListener('reading-change', (event) => event.preventDefault());
    await pick(chart, 'size', 'none');
    expect([chart.el.valueField, chart.query('[name=size]').value]).to.eql(['Staff', 'Staff']);
  });

  once('keeps a choice for new data, unless that lacks the column', async () => {
    const chart = await open({ data: TOWNS });
    await openChooser(chart);
    await pick(chart, 'size', 'Staff');
    chart.el.data = `${TOWNS}\nPt,Faro,1,5`;
    expect(chart.el.root.value).to.equal(10);
    chart.el.data = WARES;
    expect([chart.el.root.value, chart.el.valueField, chart.el.problems]).to.eql([100, undefined, []]);
  });

  once('offers nothing that would lose an edit', async () => {
    const chart = await open({ data: TOWNS });
    chart.el.removeNode('Fi/Oulu');
    await openChooser(chart);
    await pick(chart, 'size', 'Staff');
    expect([chart.query('[name=level]'), chart.el.root.value, captionOf(chart)]).to.eql([
      null,
      7,
      'Staff by Land › Town',
    ]);
  });

  once("offers a workbook's sheets, and columns where no hierarchy was found", async () => {
    const chart = await open({ data: report() });
    chart.problemsRead = true;
    await openChooser(chart);
    await pick(chart, 'sheet', 'Staff');
    expect(captionOf(chart)).to.equal('Rows by Boss');
    await chart.set({ data: 'a,b\n1,20\n1,30\n2,45', sheet: undefined });
    expect(captionOf(chart)).to.equal('Choose columns');
    await pick(chart, 'level', 'a');
    expect([topsOf(chart), chart.el.root.value]).to.eql([['1', '2'], 95]);
  });

  once('opens the chooser from the message that refuses the table', async () => {
    const chart = await open({ data: 'a,b\n1,20\n1,30\n2,45' });
    chart.problemsRead = true;
    await chart.click(chart.query('[role=alert] button'));
    await until(() => chart.query('[name=parentField]'));
    await pick(chart, 'pathField', 'b');
    expect(topsOf(chart)).to.eql(['20', '30', '45']);
  });

  it('shows signed amounts, through filters and edits', async () => {
    const chart = await open({ data: 'name,parent,value\nr,,\na,r,-400\nb,r,-600' });
    await chart.hover('b');
    expect(chart.tooltip).to.contain('-600');
    chart.el.updateNode('b', { value: -100 });
    expect([chart.el.root.value, chart.el.root.amount]).to.eql([500, -500]);
    await chart.set({ filter: ({ id }) => id === 'a' });
    await chart.hover('a');
    expect(chart.tooltip).to.contain('-400').and.to.contain('100%');
  });
}
