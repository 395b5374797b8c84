import assert from 'node:assert/strict';
import { test } from 'node:test';
import { parsePackages, readApt } from '../examples/debian/apt.mjs';
import { dependencyService } from '../examples/debian/service.mjs';
import { startExplorer } from '../examples/debian/start.mjs';
import { atEnd, drawn, pointAt, showsText, visit } from './support.mjs';

const apt = await readApt();

test('apt records give dependencies through alternatives and virtual packages', () => {
  const packages = parsePackages(
    'Package: a\nPre-Depends: b:any (>= 1)\nDepends: gone | c, mail-agent, b, a\n\nPackage: b\n\nPackage: c\n\nPackage: d\nProvides: mail-agent (= 1)\n',
  );
  assert.deepEqual(packages.get('a').needs, ['b', 'c', 'd']);
});

for (const [source, packages] of [
  ["this machine's apt", apt],
  ['a snapshot', new Map()],
]) {
  test(
    `the explorer, answering from ${source}`,
    { skip: packages === apt && !apt.has('wine') && 'apt has no package lists here' },
    async (context) => {
      const server = await startExplorer(
        0,
        dependencyService(async () => packages),
      );
      atEnd(server.close);

      await context.test('checks names', async () => {
        const statuses = ['g++', 'g%2B%2B', 'libstdc++6', 'no-such-package', 'two%20words', '-x', '%'].map(
          async (name) => (await fetch(`${server.url}/deps/needs/${name}.json`)).status,
        );
        assert.deepEqual(await Promise.all(statuses), [200, 200, 200, 404, 400, 400, 400]);
      });

      const walk = async (page, name) => {
        await drawn(page);
        await page.mouse.click(...(await pointAt(page, name)));
        await showsText(page, 'output', `${name} needs`);
      };
      const stateOf = (page) =>
        page.$eval('radial-graph', async (graph) => {
          await graph.settled;
          const ids = graph.visibleNodes().map(({ node }) => node.id);
          return [location.hash, graph.trail.join(' '), ids.includes(graph.trail.at(-1))];
        });

      await context.test('keeps the way back: drawn, in the trail and in the history', () =>
        visit(server.url, async (page) => {
          await showsText(page, 'aside', `packages from ${source}`);
          await walk(page, 'libwine');
          assert.deepEqual(await stateOf(page), ['#needs/libwine', 'wine', true]);
          await walk(page, 'gcc-12-base');
          assert.deepEqual(await stateOf(page), ['#needs/gcc-12-base', 'wine libwine', true]);
          await page.goBack();
          await showsText(page, 'output', 'libwine needs');
          assert.deepEqual(await stateOf(page), ['#needs/libwine', 'wine', true]);
          await page.keyboard.press('Escape');
          await showsText(page, 'output', 'wine needs 1');
          assert.deepEqual(await stateOf(page), ['#needs/wine', '', false]);
        }),
      );

      await context.test('suggests names, explains a package, and hides hubs', () =>
        visit(server.url, async (page) => {
          await showsText(page, 'h2', 'wine');
          await page.click('[name=package]', { count: 3 });
          await page.keyboard.type('firefox\n');
          await showsText(
            page,
            'output',
            packages === apt ? 'no package named firefox.' : 'Not in the snapshot: firefox.',
          );
          await page.waitForSelector('datalist [value=firefox-esr]');
          await page.click('output a');
          await showsText(page, 'output', 'firefox-esr needs');
          await page.select('select', 'gcc-12-base');
          await showsText(page, '.paths', 'firefox-esr → libgcc-s1 → gcc-12-base');
          const seen = () =>
            page.$eval('radial-graph', async (graph) => {
              await graph.settled;
              const isLit = ({ isHighlighted, target }) => isHighlighted && target.id === 'gcc-12-base';
              return [graph.visibleEdges().some(isLit), graph.visibleNodes().some(({ node }) => node.id === 'libc6')];
            });
          assert.deepEqual(await seen(), [true, true]);
          await page.click('[name=hubs]');
          assert.equal((await seen())[1], false);
          const hubs = await page.$eval(
            'radial-graph',
            ({ root }) => root.descendants().filter(({ datum }) => datum.isHub).length,
          );
          await showsText(page, 'output', `${hubs} hubs are hidden`);
        }),
      );

      await context.test('opens from a link, and keeps thousands of answers readable', () =>
        visit(`${server.url}/#needed-by/libc6`, async (page) => {
          await showsText(page, 'output', 'Here are the 60');
          const names = await page.$eval('radial-graph', async (graph) => {
            await graph.settled;
            return graph.visibleNodes().filter(({ text, node }) => text === node.id).length;
          });
          assert.equal(names, 61);
        }),
      );
    },
  );
}
