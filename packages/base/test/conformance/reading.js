import { expect } from '@open-wc/testing';
import { report } from '../../../core/test/xlsx.js';
import { drive, middle, sleep, until } from '../harness.js';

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
    // The chooser follows its caption, which has moved.
    await sleep(100);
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

  once('mends a refusal by the header row, the children or the separator of a path', async () => {
    const type = async (chart, name, text) => {
      await chart.click(chart.query(`[name=${name}]`));
      for (const key of [...text, 'Enter']) await chart.press(key);
      await chart.el.settled;
    };
    const refused = async (data, options) => {
      const chart = await open({ data, ...options });
      chart.problemsRead = true;
      await chart.click(chart.query('[role=alert] button'));
      await until(() => chart.part('chooser').style.translate);
      return chart;
    };
    const numbers = await refused('1,2\n3,4\n5,6\n7,8\n2,9\n1,5\nname,value\n10,4\n20,6', { headerRow: 1 });
    await numbers.click(numbers.query('[name=headerRow]'));
    numbers.query('[name=headerRow]').select();
    for (const key of ['7', 'Enter']) await numbers.press(key);
    expect([numbers.el.headerRow, topsOf(numbers)]).to.eql([7, ['10', '20']]);
    numbers.el.remove();

    const lists = await refused({ version: 'x', kept: [{ name: 'a' }, { name: 'b' }], lost: [{ name: 'c' }] });
    await pick(lists, 'childrenField', 'kept');
    expect(topsOf(lists)).to.eql(['a', 'b']);
    lists.el.remove();

    const paths = await refused('Where,Sales\nFi+Oulu,4\nFi+Vaasa,5\nPt+Faro,7', { groupBy: 'Land' });
    await pick(paths, 'pathField', 'Where');
    paths.query('[name=pathSeparator]').value = '';
    await type(paths, 'pathSeparator', '+');
    expect([paths.el.groupBy, topsOf(paths)]).to.eql([undefined, ['Fi', 'Pt']]);
    await paths.click(paths.part('chooser').querySelector('button'));
    expect([paths.el.groupBy, paths.el.pathField, paths.el.pathSeparator]).to.eql(['Land', undefined, undefined]);
  });

  once('lets heading rows, a second column of names and the totals be chosen', async () => {
    const data = 'Line,Note,Amount\nHome,,2000\nRent,due,1500\nHeat,,500\nFood,,600\nShop,,400\nInn,,200\nTotal,,2600';
    const chart = await open({ data, labelField: 'Line', withReading: true });
    chart.problemsRead = true;
    await openChooser(chart);
    await chart.click(chart.query('.chooser summary'));
    await expect(chart.el).to.be.accessible();
    await chart.click(chart.query('[name=headingRows]'));
    await pick(chart, 'names', 'Note', 1);
    expect([topsOf(chart), chart.el.root.children[0].children[0].label]).to.eql([['Home', 'Food'], 'Rent due']);
    await chart.click(chart.query('[name=withoutInference]'));
    expect(topsOf(chart)).to.eql(['Home', 'Food', 'Total']);
  });

  it('says what is in no node, and offers to draw it', async () => {
    const towns = (...names) => names.map((name) => ({ name }));
    const children = [
      { name: 'Fi', towns: towns('Oulu', 'Vaasa') },
      { name: 'Pt', towns: towns('Faro') },
    ];
    const chart = await open({ data: { name: 'All', children } });
    chart.problemsRead = true;
    expect([chart.el.problems.map(({ code }) => code), !!chart.query('.doubt')]).to.eql([['data-left-out'], true]);
    await openChooser(chart);
    await chart.click(chart.part('chooser').querySelectorAll('[type=radio]')[1]);
    expect([chart.el.problems, chart.el.root.leaves().length]).to.eql([[], 3]);
  });

  it('writes a new name into the columns that it is joined from', async () => {
    const { el } = await open({
      data: 'id,parent,name,surname\n1,,Ash,Grove\n2,1,Elm,Hill',
      labelField: 'name,surname',
    });
    el.updateNode('2', { label: 'Elm Wood' });
    el.updateNode('1', { name: 'Oak' });
    el.insertNode({ id: '3', name: 'Yew', surname: 'Dale' }, '1');
    expect(el.root.descendants().map(({ label }) => label)).to.eql(['Oak Grove', 'Elm Wood', 'Yew Dale']);
    expect(el.toCSV().trim().split(/\r?\n/).slice(1)).to.eql(['1,,Oak,Grove', '2,1,Elm,Wood', '3,1,Yew,Dale']);
  });

  it('writes dates in the language of the page', async () => {
    const data = ['2024-03-01', '2024-04-01'].map((day) => ({ day: new Date(day), value: 1 }));
    const chart = await open({ data, groupBy: 'day', lang: 'de' });
    expect(topsOf(chart)).to.eql(['01.03.2024', '01.04.2024']);
    expect(chart.el.toSVG()).to.contain('01.03.2024');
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
