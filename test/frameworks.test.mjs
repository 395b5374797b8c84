import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { files, serve } from '../scripts/serve.mjs';
import { atEnd, CHARTS, drawn, install, pointAt, ROOT, run, scratch, showsText, tarball, visit } from './support.mjs';

const REACT_18 = ['react@18.3.1', 'react-dom@18.3.1', '@types/react@18.3.33', '@types/react-dom@18.3.7'];

for (const [name, example, packages = []] of [
  ['plain HTML', 'html'],
  ['React 19', 'react'],
  ['React 18', 'react', REACT_18],
  ['Vue', 'vue'],
  ['Angular', 'angular'],
]) {
  test(`the ${name} example builds against the package and works`, async () => {
    const folder = scratch();
    cpSync(join(ROOT, 'examples', example), folder, {
      recursive: true,
      filter: (path) => !/node_modules|dist$|package-lock/.test(path),
    });
    const manifest = join(folder, 'package.json');
    writeFileSync(
      manifest,
      readFileSync(manifest, 'utf8').replace('file:../..', `file:${tarball().replaceAll('\\', '/')}`),
    );
    install(folder, ...packages);
    // React's development build runs StrictMode's double effects, and reports a mismatch in hydration.
    run(folder, ['npm', 'run', 'build'], example === 'react' ? { NODE_ENV: 'development' } : {});
    if (example === 'react') assert.match(readFileSync(join(folder, 'dist/index.html'), 'utf8'), /<space-tree/);
    const server = await serve([files(join(folder, 'dist'))]);
    atEnd(server.close);

    await visit(server.url, async (page) => {
      await drawn(page);
      await showsText(page, '.name', 'Vegetables');
      await page.mouse.move(...(await pointAt(page, 'leek')));
      await showsText(page, '.tip', 'Leek weighs 24 kg');
      await page.mouse.click(...(await pointAt(page, 'veg')));
      await showsText(page, '#current', 'veg');
      await showsText(page, '#clicked', 'Vegetables');
      if (example !== 'html') await showsText(page, '#selected', 'veg');
      await page.click('button');
      await page.waitForFunction((selector) => document.querySelector(selector).current === 'fruit', {}, CHARTS);
      await showsText(page, '.name', 'Apple');
      if (example !== 'react') return;
      // A render for any other reason does not bring back the data of the prop.
      await page.$eval(CHARTS, (chart) => chart.load('{"id":"other","children":[{"id":"one","value":1}]}'));
      await page.mouse.click(...(await pointAt(page, 'one')));
      await showsText(page, '#clicked', 'one');
      assert.equal(await page.$eval(CHARTS, (chart) => chart.root.id), 'other');

      // Rows that go through React's state and come back leave the focus and the history as they were.
      await page.$eval('space-tree:last-of-type', (tree) => tree.editLabel(2));
      await page.keyboard.type('Head buyer\n');
      await showsText(page, '#rows', '{"id":2,"parent":1,"name":"Head buyer"}');
      await page.keyboard.press('Delete');
      await showsText(page, '#rows', '"Director"},{"id":3');
      await page.$eval('space-tree:last-of-type', (tree) => tree.undo() && tree.undo());
      await showsText(page, '#rows', '{"id":2,"parent":1,"name":"Buyer"}');
    });

    if (example !== 'vue') return;
    const app = join(folder, 'src/App.vue');
    writeFileSync(app, readFileSync(app, 'utf8').replace(':data="data"', ':data="data" tile="spiral"'));
    assert.throws(() => run(folder, ['npx', 'vue-tsc']), /spiral/);
  });
}
