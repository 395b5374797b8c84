import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test as plainTest } from 'node:test';
import { setTimeout } from 'node:timers/promises';
import { xlsx } from '../packages/core/test/xlsx.js';
import { TAGS } from '../scripts/elements.mjs';
import { files, serve } from '../scripts/serve.mjs';
import { generateCosts } from '../stories/data/generate.js';
import { atEnd, CHARTS, drawn, onDemand, pointAt, ROOT, run, scratch, showsText, visit } from './support.mjs';

const [site, elsewhere] = [scratch(), scratch()];
const [server, otherOrigin] = await Promise.all([site, elsewhere].map((folder) => serve([files(folder)])));
atEnd(server.close);
atEnd(otherOrigin.close);
const build = onDemand(() => run(ROOT, ['npm', 'run', 'build-storybook', '--', '--quiet', '--output-dir', site]));
const test = (name, check) => plainTest(name, () => (build(), check()));

const index = join(scratch(), 'index.json');
run(ROOT, [join(ROOT, 'node_modules/.bin/storybook'), 'index', '--output-file', index]);
const entries = Object.values(JSON.parse(readFileSync(index, 'utf8')).entries);
const address = (id, extra = '') => `${server.url}/iframe.html?id=${id}${extra}`;
const FRONT = 'explore-your-data--explore-your-data';

async function violations(page) {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
  const result = await page.evaluate(() => window.axe.run('#storybook-root'));
  return result.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

/** Pastes HTML into an empty page on another origin, and gives the tags that it draws. Given a total, the chart must have that. */
async function pasted(markup, total) {
  let tags;
  writeFileSync(join(elsewhere, 'pasted.html'), `<!doctype html>${markup}`);
  await visit(`${otherOrigin.url}/pasted.html`, async (page) => {
    tags = await drawn(page);
    if (total) assert.equal(await page.$eval(CHARTS, (chart) => chart.root.value), total);
  });
  return tags;
}

/** The text of a story's Code panel. */
const codeOf = (page, id) =>
  page.evaluate(async (storyId) => {
    const story = await window.__STORYBOOK_PREVIEW__.loadStory({ storyId });
    return story.parameters.docs.source.transform('', { args: story.initialArgs });
  }, id);

for (const { id } of entries.filter(({ type }) => type === 'story')) {
  test(`${id} draws and passes axe in light and dark, has a caption, and runs when pasted`, async () => {
    let tags, code;
    await visit(address(id), async (page) => {
      for (const value of ['light', 'dark']) {
        await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value }]);
        tags = await drawn(page);
        assert.equal(
          await page.$eval('.page', (each) => getComputedStyle(each).color === 'rgb(0, 0, 0)'),
          value === 'light',
        );
        assert.deepEqual(await violations(page), []);
      }
      if (id === FRONT) return;
      // This is what Storybook's sidebar and panel leave of a window of 1280 × 800.
      await page.setViewport({ width: 980, height: 560 });
      assert.deepEqual(
        await page.$$eval(CHARTS, (all) =>
          all.map((chart) => chart.getBoundingClientRect().bottom).filter((bottom) => bottom > innerHeight),
        ),
        [],
      );
      assert.match(await page.$eval('.caption', (caption) => caption.textContent), /\w+ \w+/);
      code = await codeOf(page, id);
    });
    if (code) assert.deepEqual(await pasted(code), tags);
  });
}

for (const { id } of entries.filter(({ type, title }) => type === 'docs' && !title.startsWith('Manual'))) {
  test(`${id} has the examples first, with their code, and then the reference`, () =>
    visit(address(id, '&viewMode=docs'), async (page) => {
      await drawn(page);
      assert.ok((await page.$eval(CHARTS, (chart) => chart.getBoundingClientRect().top + scrollY)) < 500);
      for (const text of ['group-by', 'ref: NodeRef', 'previous: HierarchyNode'])
        await showsText(page, '.docblock-argstable', text);
      await page.click('.docblock-code-toggle');
      await showsText(page, 'pre.prismjs', `${server.url}/samples/flare.json.js`);
    }));
}

for (const { id, name, title } of entries.filter((entry) => entry.title.startsWith('Manual'))) {
  test(`${title} ${name} is the manual's page, with links that lead somewhere`, () =>
    visit(address(id, '&viewMode=docs'), async (page) => {
      await showsText(page, 'h1', title.split('/').at(-1));
      const links = await page.$$eval('.sbdocs a[href*="path="]', (all) =>
        all.map(({ href }) => /docs\/([\w-]+)/.exec(href)[1]),
      );
      assert.deepEqual(
        links.filter((target) => !entries.some((entry) => entry.id === target)),
        [],
      );
    }));
}

test('the slots for loading, no data and an error show when asked for', async () => {
  for (const [story, slot] of [
    ['loading', 'loading'],
    ['empty', 'empty'],
    ['failure', 'error'],
  ])
    await visit(address(`slots-and-events--${story}`), async (page) => {
      await page.waitForFunction(() => document.getElementById('try')?.onclick);
      await page.click('#try');
      await page.waitForSelector(`[slot=${slot}]`, { visible: true });
    });
});

test('the cost dashboard lights tiles from its table, has a menu and two languages, and its link restores the view', async () => {
  const costs = generateCosts().filter(({ team, month }) => team === 'Data' && month === '2025-11');
  const total = costs.reduce((sum, row) => sum + row.cost_eur, 0);
  let link;
  await visit(address('dashboard--cloud-costs'), async (page) => {
    await drawn(page);
    await (await page.waitForSelector('[data-id="Data/Streams"]')).hover();
    assert.equal(await page.$eval(CHARTS, (chart) => chart.hovered), 'Data/Streams');
    await page.mouse.click(...(await pointAt(page, 'Data/Streams')), { button: 'right' });
    await page.keyboard.press('Enter');
    await page.select('.costs select', 'de');
    await page.focus(`treemap-chart >>> .timeline input`);
    await page.keyboard.press('ArrowLeft');
    await showsText(page, 'h2', `Cloud-Kosten ${total.toLocaleString('de')} €`);
    link = await page.$eval('.costs a', ({ href }) => href);
  });
  await visit(link, async (page) => {
    await showsText(page, 'h2', `Cloud-Kosten ${total.toLocaleString('de')} €`);
    await page.waitForSelector('treemap-chart >>> input[placeholder=Suchen]');
  });
});

test('a control changes the running element, and the log shows its events', () =>
  visit(`${server.url}/?path=/story/treemap-chart--flare`, async (page) => {
    const story = await (await page.waitForSelector('#storybook-preview-iframe')).contentFrame();
    await drawn(story);
    const chart = await story.$(CHARTS);
    await page.waitForSelector('select#control-tile');
    await page.select('select#control-tile', 'strip');
    await story.waitForFunction((element) => element.tile === 'strip' && element.isConnected, {}, chart);
    await showsText(story, '.event-log', 'animation-end');
  }));

test('Storybook opens on the front page, and a story after it still has its controls', () =>
  visit(server.url, async (page) => {
    await page.waitForFunction((id) => location.search.includes(id), {}, FRONT);
    await drawn(await (await page.waitForSelector('#storybook-preview-iframe')).contentFrame());
    await (await page.waitForSelector('#treemap-chart')).click();
    await (await page.waitForSelector('#treemap-chart--flare')).click();
    await page.waitForFunction(() => {
      const box = document.querySelector('select#control-tile')?.closest('[role=tabpanel]')?.getBoundingClientRect();
      return box?.height > 50 && box.top < innerHeight - 50;
    });
  }));

test('the editor story keeps an edit through a reload, and opens the file that it downloads', () =>
  visit(address('space-tree--editor'), async (page) => {
    const hasRole = (role) =>
      page.waitForFunction((id) => document.querySelector('space-tree')?.getNode?.(id), {}, role);
    page.on('dialog', (dialog) => dialog.accept());
    const folder = scratch();
    const file = join(folder, 'roles.csv');
    await (await page.createCDPSession()).send('Page.setDownloadBehavior', { behavior: 'allow', downloadPath: folder });
    await page.waitForFunction(() => document.getElementById('reset')?.onclick);
    await drawn(page);
    await page.mouse.click(...(await pointAt(page, 'Head of Sales')), { count: 2 });
    await page.keyboard.type('=Ventes, "Île"\n');
    await showsText(page, '#status', 'Saved');
    await page.reload();
    await hasRole('=Ventes, "Île"');
    await page.click('#download');
    // The file may be there, empty, before the download has been written.
    while (!existsSync(file) || !readFileSync(file).length) await setTimeout(50);
    assert.match(readFileSync(file, 'utf8'), /^\ufeffrole,reports to,[^]*\n"'=Ventes, ""Île""",Chief Executive,Sales/);
    await page.click('#reset');
    await hasRole('Head of Sales');
    await (await page.$('#file')).uploadFile(file);
    await hasRole('=Ventes, "Île"');
    await drawn(page);
    await page.click('#reset');
  }));

test('the editor story loses no saved work unasked: not to another tab, an empty file or "Start again"', () =>
  visit(address('space-tree--editor'), async (page) => {
    const isReady = (tab) => tab.waitForFunction(() => document.getElementById('reset')?.onclick, { polling: 50 });
    const hasRole = (tab, role) =>
      tab.waitForFunction((name) => document.querySelector('space-tree').find(name).length, { polling: 50 }, role);
    const rename = (tab, id, name) => tab.$eval('space-tree', (el, ...args) => el.updateNode(...args), id, { name });
    await isReady(page);
    const other = await page.browserContext().newPage();
    await other.goto(page.url());
    await isReady(other);
    await rename(other, 'Head of Sales', 'First');
    await other.close();
    await hasRole(page, 'First');
    await rename(page, 'Head of Engineering', 'Second');

    const answers = ['dismiss', 'accept'];
    page.on('dialog', (dialog) => dialog[answers.shift()]());
    await page.click('#reset');
    const empty = join(scratch(), 'empty.csv');
    writeFileSync(empty, '');
    await (await page.$('#file')).uploadFile(empty);
    await showsText(page, '#status', 'empty.csv was not opened');
    await page.reload();
    await isReady(page);
    await Promise.all([hasRole(page, 'First'), hasRole(page, 'Second')]);

    await page.$eval('space-tree', (el) => el.root.children.forEach((child) => el.removeNode(child)));
    await page.reload();
    await isReady(page);
    await drawn(page);
    await page.mouse.click(...(await pointAt(page, 'Chief Executive')));
    await page.keyboard.press('Insert');
    await page.keyboard.type('Third\n');
    assert.match(await page.$eval('space-tree', (el) => el.toCSV()), /\nChief Executive,,.*\r\nThird,Chief Executive,/);
    await page.evaluate(() => localStorage.clear());
  }));

const markupOf = (page) => page.$eval('data-explorer pre', (block) => block.textContent);
const totalIs = (page, total) =>
  page.waitForFunction((selector, value) => document.querySelector(selector).root?.value === value, {}, CHARTS, total);

async function upload(page, name, content) {
  const file = join(scratch(), name);
  writeFileSync(file, content);
  await (await page.$('[type=file]')).uploadFile(file);
  await showsText(page, '.file', name);
}

/** Drops a file on the page, or pastes text into it. */
const hand = (page, type, text) =>
  page.evaluate(
    (kind, content) => {
      const transfer = new DataTransfer();
      if (kind === 'drop') transfer.items.add(new File([content], 'dropped.csv'));
      else transfer.setData('text', content);
      const init = { dataTransfer: transfer, clipboardData: transfer, bubbles: true };
      document.body.dispatchEvent(new (kind === 'drop' ? DragEvent : ClipboardEvent)(kind, init));
    },
    type,
    text,
  );

test('the front page tells how it read a file, keeps its place in every chart, and sends nothing', async () => {
  const pages = [];
  await visit(address(FRONT), async (page) => {
    await drawn(page);
    const requests = [];
    page.on('request', (request) => request.url().startsWith('http') && requests.push(request.url()));
    await upload(page, 'sales.csv', 'Sales report\n\nShop;Land;Umsatz\nA;DE;1.000,5\nB;DE;2.000\nC;FR;500\n');
    await page.waitForSelector('treemap-chart >>> [part=reading] ::-p-text(Umsatz by Land › Shop)');
    await drawn(page);
    await page.mouse.click(...(await pointAt(page, 'DE')));
    await page.select('[name=color-field]', 'Land');
    for (const tag of TAGS) {
      await page.click(`button[value=${tag}]`);
      assert.deepEqual(await drawn(page), [tag]);
      assert.deepEqual(await page.$eval(tag, (chart) => [chart.current, chart.colorField]), ['DE', 'Land']);
      pages.push(await markupOf(page));
    }
    assert.deepEqual(requests, []);
  });
  for (const [index, tag] of TAGS.entries()) assert.deepEqual(await pasted(pages[index], 3500.5), [tag]);
});

test("the front page follows the chart's chooser in its HTML and in the next chart, and can take that back", () =>
  visit(address(FRONT), async (page) => {
    await drawn(page);
    await hand(page, 'drop', 'path,lines,bytes\nsrc/a.ts,10,300\nsrc/b.ts,20,500');
    await totalIs(page, 800);
    await page.click('treemap-chart >>> [part=reading]');
    await page.waitForFunction(() => document.querySelector('treemap-chart').shadowRoot.querySelector('[name=size]'));
    await page.select('treemap-chart >>> [name=size]', 'lines');
    await totalIs(page, 30);
    assert.match(await markupOf(page), /value-field="lines"/);
    await page.click('button[value=icicle-chart]');
    await page.waitForFunction(() => document.querySelector('icicle-chart')?.reading?.description === 'lines by path');
    await page.click('.reset');
    await totalIs(page, 800);
  }));

test('the front page takes typed rows, finds their periods or their plan, and keeps the view in the next chart and in its HTML', async () => {
  const picture = (page) =>
    page.$eval(CHARTS, (chart) =>
      chart.settled.then(() => [
        chart.period,
        chart.query,
        chart.visibleNodes().map(({ node, value, change }) => [node.id, value, change]),
      ]),
    );
  let markup, shown;
  await visit(address(FRONT), async (page) => {
    await drawn(page);
    await page.type('textarea', 'path,plan,spent\na/b,40,30\na/c,10,15');
    await totalIs(page, 45);
    assert.match(await markupOf(page), /value-field="spent"\s+baseline-field="plan"/);
    const years = [2022, 2023, 2024].flatMap((year, step) => [
      `${year},North,Oslo,tea,${10 + step}`,
      `${year},North,Oulu,rye,${20 + step}`,
      `${year},South,Faro,tea,${5 * (1 + step)}`,
    ]);
    await hand(page, 'drop', ['year,region,shop,ware,sales', ...years].join('\n'));
    await totalIs(page, 12 + 22 + 15);
    await page.type('treemap-chart >>> [type=search]', 'o');
    await page.$eval('treemap-chart', (chart) => Object.assign(chart, { period: 2023 }).settled);
    await page.click('button[value=icicle-chart]');
    await drawn(page);
    shown = await picture(page);
    assert.deepEqual(
      [shown[0], shown[1], shown[2].find(([id]) => id.endsWith('Faro'))?.slice(1)],
      ['2023', 'o', [10, 1]],
    );
    markup = await markupOf(page);
  });
  writeFileSync(join(elsewhere, 'offered.html'), `<!doctype html>${markup}`);
  await visit(`${otherOrigin.url}/offered.html`, async (page) => assert.deepEqual(await picture(page), shown));
});

test('every guide has a story', () =>
  assert.equal(
    entries.filter(({ id }) => id.startsWith('guides--')).length,
    readdirSync(join(ROOT, 'docs/guides')).length,
  ));

test('the front page offers direction and highlight for a graph, and writes them into its HTML', () =>
  visit(address(FRONT), async (page) => {
    await drawn(page);
    await page.click('button[value=radial-graph]');
    await drawn(page);
    assert.equal(await page.$('[name=highlight]'), null);
    await hand(page, 'drop', 'digraph { a -> b -> c -> a; c -> d }');
    await page.waitForSelector('[name=highlight]');
    await page.select('[name=highlight]', 'cycles');
    await page.select('[name=direction]', 'none');
    const asked = await page.$eval('radial-graph', (graph) => [
      graph.highlight,
      graph.undirected,
      graph.cycles().length,
    ]);
    assert.deepEqual(asked, ['cycles', true, 1]);
    assert.match(await markupOf(page), /highlight="cycles"[^]*undirected/);
    await page.click('button[value=space-tree]');
    assert.doesNotMatch(await markupOf(page), /highlight/);
  }));

test('the HTML from the front page carries a workbook, an old encoding, an outline and markup in a name', async () => {
  const pages = [];
  await visit(address(FRONT), async (page) => {
    await drawn(page);
    const keep = async (total) => {
      await totalIs(page, total);
      pages.push([await markupOf(page), total]);
    };
    await upload(
      page,
      'towns.xlsx',
      xlsx({
        Towns: {
          rows: [
            ['path', 'size'],
            ['Fi/Oulu', 45],
            ['Fi/Vaasa', 25],
          ],
        },
      }),
    );
    await keep(70);
    await upload(page, 'cafés.csv', Buffer.from('path,size\nCafé/a,4\nCafé/b,5\n', 'latin1'));
    await keep(9);
    await hand(page, 'paste', '  Food\n    Fruit\n      Lemon\n      Lime\n    Bread\n');
    await keep(3);
    await hand(page, 'paste', 'name,parent,size\nall,,\n</script>,all,4\n<!--,all,7\n');
    await keep(11);
  });
  for (const [markup, total] of pages) assert.deepEqual(await pasted(markup, total), ['treemap-chart']);
});

test('every attribute has a control in one story of its element', async () => {
  const { modules } = JSON.parse(readFileSync(join(ROOT, 'custom-elements.json'), 'utf8'));
  for (const { tagName, attributes } of modules
    .flatMap(({ declarations }) => declarations)
    .filter((each) => each.tagName))
    await visit(`${server.url}/?path=/story/${tagName}--all-attributes`, async (page) => {
      await page.waitForSelector('#set-query, #control-query');
      const lacking = await page.$$eval(
        '.docblock-argstable-body tr',
        (rows, names) =>
          names.filter(
            (name) =>
              !rows.some(
                (row) => row.cells[0].textContent === name && row.querySelector('button, input, select, textarea'),
              ),
          ),
        attributes.map(({ name }) => name),
      );
      assert.deepEqual(lacking, []);
    });
});
