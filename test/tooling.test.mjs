import assert from 'node:assert/strict';
import { test } from 'node:test';
import { chooseBrowsers } from '../scripts/browsers.mjs';
import { textOf } from '../scripts/bundle.mjs';
import { generatedFiles } from '../scripts/generate.mjs';
import { stagesFor } from '../scripts/test-stages.mjs';
import { PNPM, ROOT, run } from './support.mjs';

test('no generated file is stale (pnpm generate writes them)', async () => {
  const stale = [];
  for await (const [path, text] of generatedFiles()) if (textOf(path) !== text) stale.push(path);
  assert.deepEqual(stale, []);
});

test('the README and CI start the pinned pnpm without a question', () => {
  for (const path of ['README.md', 'CONTRIBUTING.md', '.ci/run'])
    assert.deepEqual([...new Set(textOf(path).match(/npx [^\n`]*?pnpm[^\s`']*/g))], [PNPM.join(' ')], path);
});

test('BROWSER chooses a browser only by one of our names, and TEST_BROWSER takes precedence', () => {
  const chosen = (environment) => Object.keys(chooseBrowsers(undefined, environment));
  assert.deepEqual(chosen({ BROWSER: 'xdg-open' }), chosen({}));
  assert.ok(chosen({}).includes('chromium'));
  assert.deepEqual(chosen({ BROWSER: 'chromium' }), ['chromium']);
  assert.deepEqual(chosen({ BROWSER: 'firefox', TEST_BROWSER: 'chromium' }), ['chromium']);
  assert.throws(() => chosen({ TEST_BROWSER: 'xdg-open' }), /no browser "xdg-open"/);
});

test('a file or a folder runs in its own stage, with only the build that it needs', () => {
  const planned = (...paths) =>
    stagesFor(
      paths.map((path) => ROOT + path),
      {},
    ).map(({ name, needs, files }) => [name, needs, files]);
  assert.deepEqual(planned('packages/core/test/model.test.js'), [['core', [], ['packages/core/test/model.test.js']]]);
  assert.deepEqual(planned('packages/icicle-chart'), [
    ['browser', ['modules'], ['conformance', 'icicle'].map((name) => `packages/icicle-chart/test/${name}.test.js`)],
  ]);
  assert.throws(() => planned('nowhere'), /no test file/);
});

test('a name runs only its tests, and one that no test has is a failure', () => {
  const named = (words) => run(ROOT, ['node', 'scripts/test.mjs', `${ROOT}test/structure.test.mjs`, '--grep', words]);
  assert.match(named('a type from ./decide.js'), /\n1 passed, 0 failed\n$/);
  assert.throws(() => named('no such name'), /No test ran/);
});
