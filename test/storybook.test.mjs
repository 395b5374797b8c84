import assert from 'node:assert/strict';
import { readFileSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { test } from 'node:test';
import { files, serve } from '../scripts/serve.mjs';
import { atEnd, CHARTS, drawn, pointAt, ROOT, run, scratch, showsText, visit } from './support.mjs';

const site = scratch();
run(ROOT, ['npm', 'run', 'build-storybook', '--', '--quiet', '--output-dir', site]);
const server = await serve([files(site)]);
atEnd(server.close);
const entries = Object.values(JSON.parse(readFileSync(join(site, 'index.json'), 'utf8')).entries);
const address = (id, extra = '') => `${server.url}/iframe.html?id=${id}${extra}`;
const FRONT = 'explore-your-data--explore-your-data';

async function violations(page) {
  await page.addScriptTag({ path: createRequire(import.meta.url).resolve('axe-core') });
  const result = await page.evaluate(() => window.axe.run('#storybook-root'));
  return result.violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

/** Pastes HTML into an empty page, and gives the tags that it draws. */
async function pasted(markup) {
  let tags;
  writeFileSync(join(site, 'pasted.html'), `<!doctype html>${markup}`);
  await visit(`${server.url}/pasted.html`, async (page) => (tags = await drawn(page)));
  return tags;
}

for (const { id } of entries.filter(({ type }) => type === 'story')) {
  for (const theme of ['light', 'dark']) {
    test(`${id} draws in ${theme}, and passes axe`, () =>
      visit(address(id, `&globals=theme:${theme}`), async (page) => {
        await drawn(page);
        assert.deepEqual(await violations(page), []);
      }));
  }
}

for (const { id, title } of entries.filter(({ type }) => type === 'docs')) {
  test(`${id} has the manifest's tables, and source that works when pasted`, async () => {
    let sources;
    await visit(address(id, '&viewMode=docs'), async (page) => {
      await drawn(page);
      for (const text of ['group-by', 'visibleNodes', 'current-change'])
        await showsText(page, '.docblock-argstable', text);
      await page.$$eval('.docblock-code-toggle', (toggles) => toggles.forEach((toggle) => toggle.click()));
      await page.waitForFunction(
        () =>
          document.querySelectorAll('pre.prismjs').length >= document.querySelectorAll('.docblock-code-toggle').length,
      );
      sources = new Set(await page.$$eval('pre.prismjs', (blocks) => blocks.map((block) => block.textContent)));
    });
    assert.equal(sources.size, entries.filter((entry) => entry.type === 'story' && entry.title === title).length);
    for (const source of sources) assert.deepEqual(await pasted(source), [id.replace('--docs', '')]);
  });
}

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

test("the front page guesses a file's columns, keeps the three in step, gives HTML that works, and sends nothing", async () => {
  const file = join(scratch(), 'sales.csv');
  writeFileSync(file, 'Sales report\n\nShop;Land;Umsatz\nA;DE;1.000,5\nB;DE;2.000\nC;FR;500\n');
  let markup;
  await visit(address(FRONT), async (page) => {
    await drawn(page);
    const requests = [];
    page.on('request', (request) => request.url().startsWith('http') && requests.push(request.url()));
    const each = (read) => page.$$eval(CHARTS, read);
    await (await page.$('[type=file]')).uploadFile(file);
    await showsText(page, 'pre', 'group-by="Land,Shop" value-field="Umsatz"');
    assert.deepEqual(await each((charts) => charts.map((chart) => chart.root.value)), [3500.5, 3500.5, 3500.5]);
    await page.mouse.click(...(await pointAt(page, 'DE')));
    assert.deepEqual(await each((charts) => charts.map((chart) => chart.current)), ['DE', 'DE', 'DE']);
    await page.select('[name=color-field]', 'Land');
    await showsText(page, 'pre', 'color-field="Land"');
    markup = await page.$eval('data-explorer pre', (block) => block.textContent);

    const hand = (type, property, text) =>
      page.$eval(
        'textarea',
        (target, kind, name, content) => {
          const transfer = new DataTransfer();
          if (kind === 'drop') transfer.items.add(new File([content], 'dropped.csv'));
          else transfer.setData('text', content);
          target.dispatchEvent(
            new (kind === 'drop' ? DragEvent : ClipboardEvent)(kind, { [name]: transfer, bubbles: true }),
          );
        },
        type,
        property,
        text,
      );
    await hand('paste', 'clipboardData', 'role\tboss\nChief\t\nCook\tChief\nClerk\tChief');
    await showsText(page, 'pre', 'id-field="role" parent-field="boss"');
    await hand('drop', 'dataTransfer', 'file,bytes\nsrc/a.ts,10\nsrc/b.ts,20');
    await showsText(page, 'pre', 'path-field="file" value-field="bytes"');
    await drawn(page);
    assert.deepEqual(requests, []);
  });
  assert.deepEqual(await pasted(markup), ['treemap-chart']);
});
