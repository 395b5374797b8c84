import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { COMMON } from '../scripts/bundle.mjs';
import { ROOT, scratch } from './support.mjs';

const outfile = join(scratch(), 'core.mjs');
await build({ ...COMMON, entryPoints: ['src/core.ts'], format: 'esm', outfile });
const [source, built] = await Promise.all(
  [outfile, join(ROOT, 'dist/core.js')].map((path) => import(pathToFileURL(path))),
);

const SAMPLES = join(ROOT, 'stories/data');
const INPUTS = [
  ...readdirSync(SAMPLES)
    .filter((name) => /\.(?:json|csv)$/.test(name))
    .map((name) => readFileSync(join(SAMPLES, name))),
  'id;parent;value\na;;1,500\nb;a;-2\nb;a;x\nc;gone;4\nd;d2;1\nd2;d;1',
  '4.0K\tsrc/a\n8.0K\tsrc',
  '{"name": "cut off',
];

/** Everything that the entry point gives for one input. */
function resultsOf(core, input, options) {
  const { root, problems } = core.readData(input, options);
  if (!root) return problems;
  const saved = core.exportData(core.prune(root, 2));
  const look = { width: 600, height: 400, palette: 'viridis', colorBy: 'depth', query: 'a' };
  return JSON.stringify([
    problems,
    saved,
    core.readData(saved).root.descendants(),
    core.find(root, 'an'),
    ['layoutTreemap', 'layoutRadial', 'layoutTree'].map((name) => core[name](root, look)),
    ['treemapToSVG', 'radialGraphToSVG', 'spaceTreeToSVG'].map((name) => core[name](root, look)),
  ]);
}

test('the built core gives the results of its source', () => {
  let drawn = 0;
  for (const input of INPUTS) {
    for (const options of [{}, { graph: true }]) {
      const expected = resultsOf(source, input, options);
      assert.deepEqual(resultsOf(built, input, options), expected);
      drawn += String(expected).includes('<svg');
    }
  }
  assert.ok(drawn >= 8, `${drawn} inputs were drawn`);
});

test('the treemap with its dependencies, at their locked versions, is at most 140 kB gzipped', async (context) => {
  const { outputFiles } = await build({
    stdin: { contents: "import './dist/treemap-chart.js';", resolveDir: ROOT },
    bundle: true,
    minify: true,
    write: false,
    legalComments: 'none',
    logLevel: 'error',
  });
  const size = gzipSync(outputFiles[0].contents, { level: 9 }).length;
  context.diagnostic(`${size} bytes`);
  assert.ok(outputFiles[0].text.includes('("treemap-chart",') && size <= 140_000, `${size} bytes`);
});

test('the single script carries the licence of every package in it', () => {
  const script = readFileSync(join(ROOT, 'dist/hierarchy-elements.min.js'), 'utf8');
  const { sources } = JSON.parse(readFileSync(join(ROOT, 'dist/hierarchy-elements.min.js.map'), 'utf8'));
  const names = new Set(sources.flatMap((path) => /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path)?.[1] ?? []));
  for (const name of ['d3-zoom', 'd3-hierarchy', 'lit-html', '@floating-ui/dom']) assert.ok(names.has(name), name);
  const notice = readFileSync(join(ROOT, 'NOTICE'), 'utf8');
  const headed = notice.match(/^## .*/gm).flatMap((heading) => heading.slice(3).split(', '));
  assert.deepEqual(
    [...names].filter((name) => !headed.includes(name)),
    [],
  );
  assert.ok(script.includes(notice));
});
