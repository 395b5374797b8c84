import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { files, serve } from '../scripts/serve.mjs';
import { atEnd, drawn, install, pointAt, ROOT, run, scratch, showsText, tarball, visit } from './support.mjs';

const REACT_18 = ['react@18.3.1', 'react-dom@18.3.1', '@types/react@18.3.33', '@types/react-dom@18.3.7'];

const rewrite = (path, before, after) => writeFileSync(path, readFileSync(path, 'utf8').replace(before, after));

/** A copy of a project, with the packed package installed. */
function installed(path, packages = []) {
  const folder = scratch();
  cpSync(join(ROOT, path), folder, {
    recursive: true,
    filter: (each) => !/node_modules|dist$|package-lock/.test(each),
  });
  rewrite(join(folder, 'package.json'), 'file:../..', `file:${tarball().replaceAll('\\', '/')}`);
  install(folder, ...packages);
  return folder;
}

async function built(folder, env) {
  run(folder, ['npm', 'run', 'build'], env);
  const server = await serve([files(join(folder, 'dist'))]);
  atEnd(server.close);
  return server.url;
}

const draws = (page, ids) =>
  page.waitForFunction(
    (wanted) =>
      `${document
        .querySelector('treemap-chart')
        .visibleNodes()
        .map(({ node }) => node.id)
        .sort()}` === wanted,
    {},
    ids.join(),
  );

/** The three applications are the same to a user. */
async function useApplication(page) {
  assert.deepEqual(await drawn(page), ['treemap-chart', 'space-tree']);
  await showsText(page, '.card', 'Director 48');
  await page.mouse.move(...(await pointAt(page, '6')));
  await showsText(page, '.tip', 'Warehouse has 20 staff');
  await page.click('header button');
  await showsText(page, '.card', 'Director 58');
  await page.click('[type=checkbox]');
  await draws(page, [1, 2, 3, 5, 6, 8]);
  await page.mouse.click(...(await pointAt(page, '2')));
  await showsText(page, 'output', 'At 2, selected 2');

  // Rows that go through the framework's state and come back leave the focus and the history as they were.
  await page.$eval('space-tree', (tree) => tree.editLabel(2));
  await page.keyboard.type('Trade\n');
  await showsText(page, '.card', 'Trade 22');
  await showsText(page, '[data-state~=group] > .card', 'Trade 22');
  await page.waitForFunction(() => document.querySelector('treemap-chart').getNode(2).label === 'Trade');
  await page.keyboard.press('Delete');
  await showsText(page, '#total', '36 staff');
  await showsText(page, '.card', 'Director 36');
  await page.$eval('space-tree', (tree) => tree.undo() && tree.undo());
  await showsText(page, '#total', '58 staff');
  await showsText(page, '.card', 'Sales 22');
}

test('the plain HTML example builds against the package and works', async () =>
  visit(await built(installed('examples/html')), async (page) => {
    await drawn(page);
    await showsText(page, '.name', 'Vegetables');
    await page.mouse.move(...(await pointAt(page, 'leek')));
    await showsText(page, '.tip', 'Leek weighs 24 kg');
    await page.mouse.click(...(await pointAt(page, 'veg')));
    await showsText(page, '#current', 'veg');
    await showsText(page, '#clicked', 'Vegetables');
    await page.click('button');
    await showsText(page, '.name', 'Apple');
  }));

for (const [name, packages] of [
  ['React 19', []],
  ['React 18', REACT_18],
]) {
  test(`the ${name} example builds, hydrates with no shift, and works`, async () => {
    const folder = installed('examples/react', packages);
    run(folder, ['npm', 'test']);
    // React's development build runs StrictMode's double effects, and reports a mismatch in hydration.
    await visit(await built(folder, { NODE_ENV: 'development' }), async (page) => {
      const boxes = () => page.$$eval('main > *', (all) => all.map((each) => each.getBoundingClientRect().toJSON()));
      await drawn(page);
      const hydrated = await boxes();
      await useApplication(page);
      // A render for any other reason does not bring back the data of the prop.
      await page.$eval('treemap-chart', (chart) => chart.load('{"id":"1","children":[{"id":"one","staff":11}]}'));
      await page.click('[type=checkbox]');
      await draws(page, [1, 'one']);
      await page.setJavaScriptEnabled(false);
      await page.reload();
      assert.deepEqual(await boxes(), hydrated);
    });
  });
}

test('the Vue example builds and works, and wrong use fails its type check', async () => {
  const folder = installed('examples/vue');
  run(folder, ['npm', 'test']);
  await visit(await built(folder), useApplication);
  const app = join(folder, 'src/App.vue');
  rewrite(app, ':filter="isLarge"', 'tile="spiral"');
  rewrite(app, 'node.datum.name', 'node.datum.surname');
  rewrite(app, '</main>', '<radial-graph follow="sideways" /></main>');
  assert.throws(() => run(folder, ['npx', 'vue-tsc']), /spiral[^]*surname[^]*sideways/);
});

test('the Angular example builds and works', async () => {
  const folder = installed('examples/angular');
  run(folder, ['npm', 'test']);
  await visit(await built(folder), useApplication);
});

test('the elements and the components work in unit tests, with no stubs', () => {
  const folder = installed('test/simulated');
  for (const dom of ['jsdom', 'happy-dom'])
    assert.match(
      run(folder, ['npx', 'vitest', 'run', '--environment', dom], { NO_COLOR: '1' }),
      /Test Files +3 passed/,
    );
});
