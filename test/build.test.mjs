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

/** The gzipped bytes that an entry point loads before its first picture, with its dependencies at their locked versions. */
async function firstLoadOf(entry) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    entryPoints: [entry],
    outdir: 'out',
    format: 'esm',
    splitting: true,
    metafile: true,
    bundle: true,
    minify: true,
    write: false,
    legalComments: 'none',
    logLevel: 'error',
  });
  // What is imported dynamically comes after the first picture.
  const loaded = new Set(['out/treemap-chart.js']);
  for (const path of loaded)
    for (const each of metafile.outputs[path].imports) if (each.kind === 'import-statement') loaded.add(each.path);
  const files = outputFiles.filter(({ path }) => [...loaded].some((each) => join(ROOT, each) === path));
  assert.ok(files.some(({ text }) => text.includes('("treemap-chart",')));
  return files.reduce((sum, { contents }) => sum + gzipSync(contents, { level: 9 }).length, 0);
}

// This limit is not to be raised. New work is a feature.
test('the kernel with the treemap is at most 97 kB gzipped', async (context) => {
  const size = await firstLoadOf('dist/lean/treemap-chart.js');
  context.diagnostic(`${size} bytes`);
  assert.ok(size <= 97_000, `${size} bytes`);
});

for (const framework of ['react', 'vue'])
  test(`one component of ${framework} brings one chart`, async () => {
    const { outputFiles } = await build({
      stdin: { contents: `export { RadialGraph } from './dist/${framework}.js';`, resolveDir: ROOT },
      external: [framework],
      format: 'esm',
      bundle: true,
      write: false,
      logLevel: 'error',
    });
    const plans = new Set(outputFiles[0].text.match(/\b(?:Treemap|Radial|SpaceTree|Partition|Pack)Plan\b/g));
    assert.deepEqual([...plans], ['RadialPlan']);
  });

test('a tree fetches its editor only when it needs it', () => {
  const imported = new Set([join(ROOT, 'dist/space-tree.js')]);
  for (const path of imported)
    for (const [, each] of readFileSync(path, 'utf8').matchAll(/(?:from|import) ?["'](\.[^"']+)["']/g))
      imported.add(join(path, '..', each));
  const hasEditor = (path) => readFileSync(path, 'utf8').includes('enterkeyhint="done"');
  const chunks = readdirSync(join(ROOT, 'dist/chunks')).map((name) => join(ROOT, 'dist/chunks', name));
  assert.deepEqual([imported.size > 2, [...imported].some(hasEditor), chunks.some(hasEditor)], [true, false, true]);
});

test('the manifest gives every element the shared options', () => {
  const { modules } = JSON.parse(readFileSync(join(ROOT, 'custom-elements.json'), 'utf8'));
  for (const { tagName, attributes } of modules.flatMap(({ declarations }) => declarations))
    assert.ok(
      attributes.some(({ name }) => name === 'group-by'),
      tagName,
    );
});
