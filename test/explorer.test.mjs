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

      await context.test('walks from wine to a dependency and back, and shows a 404', () =>
        visit(
          server.url,
          async (page) => {
            await drawn(page);
            await showsText(page, 'output', `packages from ${source}`);
            await page.mouse.click(...(await pointAt(page, 'wine64')));
            await showsText(page, 'output', 'wine64 needs');
            await page.click('[name=reverse]');
            await showsText(page, 'output', 'wine64 is needed by');
            await page.mouse.click(...(await pointAt(page, 'wine')));
            await showsText(page, 'output', 'wine is needed by');
            await page.click('[name=package]', { count: 3 });
            await page.keyboard.type('no-such-package\n');
            await showsText(page, 'output', 'did not load');
            assert.match(
              await page.$eval('radial-graph >>> [role=alert]', (alert) => alert.textContent),
              /HTTP 404.*no package named no-such-package/,
            );
            assert.equal(await page.$eval('radial-graph', (graph) => graph.current), 'wine');
          },
          { expected: /404/ },
        ),
      );
    },
  );
}
