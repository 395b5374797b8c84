import { build } from 'esbuild';
import assert from 'node:assert/strict';
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { pascal, TAGS } from '../scripts/elements.mjs';
import { files, serve } from '../scripts/serve.mjs';
import { atEnd, drawn, install, ROOT, run, scratch, tarball, visit } from './support.mjs';

const tool = (name, ...parameters) => [join(ROOT, 'node_modules/.bin', name), ...parameters];
const WORKBOOK = join(ROOT, 'stories/data/budget.xlsx');
const ELEMENTS = ['CirclepackChart', 'IcicleChart', 'RadialGraph', 'SpaceTree', 'SunburstChart', 'TreemapChart'];
const FEATURES =
  `chooser collapse colors compare controls editor edits export filter formats gestures html-labels images keyboard
  lazy-loading link-kinds max-children minimap number-formats pages palettes periods print questions rows search selection stable state
  sync-group tooltip workbooks`.split(/\s+/);
/** Whatever is listed here has to be kept for good. */
const EXPORTS = {
  '': ELEMENTS,
  '/treemap-chart': ['TreemapChart'],
  '/radial-graph': ['RadialGraph'],
  '/space-tree': ['SpaceTree'],
  '/sunburst-chart': ['SunburstChart'],
  '/icicle-chart': ['IcicleChart'],
  '/circlepack-chart': ['CirclepackChart'],
  '/lean': [],
  ...Object.fromEntries(TAGS.map((tag) => [`/lean/${tag}`, [pascal(tag)]])),
  '/lean/react': ELEMENTS,
  '/lean/vue': ELEMENTS,
  ...Object.fromEntries(FEATURES.map((name) => [`/features/${name}`, []])),
  ...Object.fromEntries(['de', 'es', 'fr', 'ja', 'pt', 'zh'].map((language) => [`/locales/${language}`, []])),
  '/classes': ELEMENTS,
  '/react': ELEMENTS,
  '/vue': ELEMENTS,
  '/core': [
    'circlepackToSVG',
    'cycles',
    'exportData',
    'exportRows',
    'find',
    'getNode',
    'icicleToSVG',
    'layoutPack',
    'layoutPartition',
    'layoutRadial',
    'layoutTree',
    'layoutTreemap',
    'loadData',
    'paths',
    'prune',
    'radialGraphToSVG',
    'readData',
    'spaceTreeToSVG',
    'sunburstToSVG',
    'toCSV',
    'treemapToSVG',
  ],
};

const TYPED = `
import { SpaceTree, type HierarchyNode } from 'hierarchy-elements';
import { TreemapChart } from 'hierarchy-elements/react';
import { SpaceTree as LeanTree } from 'hierarchy-elements/lean/space-tree';
import { TreemapChart as LeanTreemap } from 'hierarchy-elements/lean/react';
import 'hierarchy-elements/lean';
import 'hierarchy-elements/features/edits';
import { readData, treemapToSVG } from 'hierarchy-elements/core';
import type {} from 'hierarchy-elements/jsx';
import { createRef, type ComponentProps, type ComponentRef } from 'react';

const tree: SpaceTree = document.createElement('space-tree');
tree.addEventListener('current-change', (event) => event.detail.previous satisfies HierarchyNode);
tree.labelField = (row: { title: string }) => row.title;
// @ts-expect-error: no such orientation
tree.orientation = 'diagonal';
// @ts-expect-error: no such detail
tree.addEventListener('node-hover', (event) => event.detail.nodes);
treemapToSVG(readData('').root!, { tile: 'strip' }) satisfies string;
document.createElement('sunburst-chart').innerRadius satisfies number | undefined;
document.createElement('icicle-chart').orientation = 'bottom';
new LeanTree() satisfies SpaceTree;
export const good = [
  <LeanTreemap tile="strip" />,
  <TreemapChart tile="strip" current="a" valueField="size" onNodeClick={(event) => event.detail.node?.id ?? event.detail.sourceEvent.clientX} renderLabel={(node) => <b>{node.label}</b>} />,
  <radial-graph node-src="/{id}" levels="2" follow="in" onnode-click={(event) => event.detail.sourceEvent} />,
];
// @ts-expect-error: no such tiling
export const badProp = <TreemapChart tile="spiral" />;
// @ts-expect-error: no such direction
export const badTag = <radial-graph follow="sideways" />;

// Without a row type, none is inferred.
const ref = createRef<ComponentRef<typeof TreemapChart>>();
export const untyped = <TreemapChart ref={ref} data={[{ a: 1 }]} labelField={(row: { b: string }) => row.b} filter={(node) => node.datum.c} />;

interface Row { title: string }
const typed = new SpaceTree<Row>();
typed.labelField = (row) => row.title;
typed.exportRows() satisfies Row[];
// @ts-expect-error: no such field
typed.valueField = (row) => row.size;
// @ts-expect-error: no such field
typed.addEventListener('node-move', ({ detail }) => detail.node.parent?.datum.size);
// @ts-expect-error: no such field
export const badEvent = <TreemapChart<Row> onNodeClick={({ detail }) => detail.node?.datum.size} />;
// @ts-expect-error: no such field
export const badLabel = <TreemapChart<Row> renderLabel={(node) => node.datum.size} />;
export const goodRow = <TreemapChart<Row> labelField={(row) => row.title} renderLabel={(node) => node.datum.title} />;
`;

/** Code that compiles only if the types of React and Vue, for components and for tags, have every property and event. */
const everyName = () =>
  JSON.parse(readFileSync(join(ROOT, 'custom-elements.json'), 'utf8')).modules.flatMap(({ declarations }) => {
    const [{ name, tagName, members, events }] = declarations;
    const fields = members.filter(({ kind, readonly }) => kind === 'field' && !readonly).map((each) => each.name);
    const has = (type, handlerOf) =>
      `${JSON.stringify([...fields, ...events.map((each) => `on${handlerOf(each.name)}`)])} satisfies (keyof ${type})[];`;
    return [
      has(`ComponentProps<typeof import('hierarchy-elements/react').${name}>`, pascal),
      has(`ComponentProps<'${tagName}'>`, String),
      has(`InstanceType<typeof import('hierarchy-elements/vue').${name}>['$props']`, pascal),
      has(`InstanceType<import('vue').GlobalComponents['${tagName}']>['$props']`, pascal),
    ];
  });

/** A repository that holds the files of this checkout, as they are now. */
function repository() {
  const folder = scratch();
  const paths = run(ROOT, ['git', 'ls-files', '-z', '--cached', '--others', '--exclude-standard']).split('\0');
  for (const path of paths) if (path && existsSync(join(ROOT, path))) cpSync(join(ROOT, path), join(folder, path));
  for (const step of [
    ['init'],
    ['add', '.'],
    ['-c', 'user.name=test', '-c', 'user.email=test@example.invalid', 'commit', '-m', 'Test'],
  ])
    run(folder, ['git', ...step]);
  return `git+${pathToFileURL(folder)}`;
}

const bundle = async (folder, contents) =>
  (
    await build({
      stdin: { contents, resolveDir: folder },
      bundle: true,
      minify: true,
      write: false,
      legalComments: 'none',
    })
  ).outputFiles[0].text;

for (const [name, source] of [
  ['tarball', tarball],
  ['git URL', repository],
]) {
  test(`npm install of the ${name}`, async (context) => {
    const folder = scratch();
    writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
    install(folder, source(), 'react@19', '@types/react@19', 'vue@3');

    await context.test('gives every entry point in Node, with these exports and no others', () => {
      const script = `for (const entry of ${JSON.stringify(Object.keys(EXPORTS))}) console.log(Object.keys(await import('hierarchy-elements' + entry)).join())`;
      assert.deepEqual(
        run(folder, ['node', '--input-type=module', '-e', script]).trim().split('\n'),
        Object.values(EXPORTS).map(String),
      );
    });

    await context.test('gives the command', () => {
      run(folder, ['npx', '--no', '--', 'hierarchy-elements', WORKBOOK, '-o', 'a.html']);
      assert.match(readFileSync(join(folder, 'a.html'), 'utf8'), /<treemap-chart[^]*customElements/);
    });

    // Both are built by the same script, so what is in them is tried once.
    if (source !== tarball)
      return assert.ok(existsSync(join(folder, 'node_modules/hierarchy-elements/dist/types/jsx.d.ts')));

    await context.test('has types that accept right use and refuse wrong use', () => {
      writeFileSync(join(folder, 'use.tsx'), TYPED + everyName().join('\n'));
      assert.equal(
        run(folder, tool('tsc', '--strict', '--noEmit', '--module', 'nodenext', '--jsx', 'react-jsx', 'use.tsx')),
        '',
      );
    });

    await context.test('draws every element from file://, by script tag and through a bundler', async () => {
      writeFileSync(join(folder, 'app.js'), await bundle(folder, "import 'hierarchy-elements';"));
      for (const script of ['node_modules/hierarchy-elements/dist/hierarchy-elements.min.js', 'app.js']) {
        const charts = TAGS.map((tag) => `<${tag}><script type="text/csv">path\na/b\na/c</script></${tag}>`);
        writeFileSync(join(folder, 'index.html'), `<!doctype html><script src="${script}"></script>${charts.join('')}`);
        await visit(pathToFileURL(join(folder, 'index.html')).href, async (page) =>
          assert.deepEqual(await drawn(page), TAGS),
        );
      }
    });

    await context.test(
      'opens a workbook in Node, by script tag, and through a bundler that splits the code',
      async () => {
        cpSync(WORKBOOK, join(folder, 'budget.xlsx'));
        const script = `import { readFileSync } from 'node:fs'; import { loadData } from 'hierarchy-elements/core';
        console.log((await loadData(readFileSync('budget.xlsx'))).root.value)`;
        assert.equal(run(folder, ['node', '--input-type=module', '-e', script]).trim(), '1730000');
        writeFileSync(join(folder, 'main.js'), "import 'hierarchy-elements/treemap-chart';");
        await build({
          absWorkingDir: folder,
          entryPoints: ['main.js'],
          outdir: 'out',
          bundle: true,
          splitting: true,
          format: 'esm',
        });
        const server = await serve([files(folder)]);
        atEnd(server.close);
        for (const path of ['node_modules/hierarchy-elements/dist/hierarchy-elements.min.js', 'out/main.js']) {
          const policy = `<meta http-equiv="content-security-policy" content="default-src 'self'">`;
          const markup = `<script type="module" src="${path}"></script><treemap-chart src="budget.xlsx"></treemap-chart>`;
          writeFileSync(join(folder, 'index.html'), `<!doctype html>${policy}${markup}`);
          await visit(server.url, async (page) => {
            await drawn(page);
            assert.equal(await page.$eval('treemap-chart', (chart) => chart.root.value), 1_730_000);
          });
        }
      },
    );

    await context.test('draws before d3-zoom has arrived, and loses no turn of the wheel', async () => {
      let release;
      const released = new Promise((resolve) => (release = resolve));
      const holdZoom = async ({ url }, _response, next) => {
        if (url.startsWith('/out/') && readFileSync(join(folder, url), 'utf8').includes('wheel.zoom')) await released;
        next();
      };
      const server = await serve([holdZoom, files(folder)]);
      atEnd(server.close);
      const markup =
        '<script type="module" src="out/main.js"></script><treemap-chart src="budget.xlsx" gestures="greedy">';
      writeFileSync(join(folder, 'index.html'), `<!doctype html>${markup}</treemap-chart>`);
      await visit(server.url, async (page) => {
        await drawn(page);
        await page.mouse.move(300, 300);
        for (let turn = 0; turn < 2; turn++) await page.mouse.wheel({ deltaY: -125 });
        const zoomIs = (k) =>
          page.waitForFunction(
            (wanted) => Math.abs(document.querySelector('treemap-chart').view.k - wanted) < 1e-6,
            {},
            k,
          );
        release();
        await zoomIs(2);
        await page.waitForSelector('treemap-chart >>> [part=tooltip]', { visible: true });
        await page.mouse.wheel({ deltaY: -250 });
        await zoomIs(4);
      });
    });

    await context.test('lets a bundler keep one element without the others', async () => {
      const signs = {
        'treemap-chart': 'slice-dice',
        'radial-graph': 'label-levels',
        'space-tree': 'subtreeGap',
        partition: 'goesDeeper',
        'circlepack-chart': 'opensAt',
      };
      for (const tag of TAGS) {
        const code = await bundle(folder, `import 'hierarchy-elements/${tag}';`);
        const found = Object.keys(signs).filter((other) => code.includes(signs[other]));
        // The sunburst and the icicle share their code.
        assert.deepEqual(found, [tag in signs ? tag : 'partition']);
        assert.ok(code.includes(`("${tag}",`), `${tag} is registered`);
      }
      assert.doesNotMatch(
        await bundle(folder, "import { SpaceTree } from 'hierarchy-elements/classes'; console.log(SpaceTree);"),
        /\("space-tree",/,
      );
      assert.match(
        readFileSync(join(folder, 'node_modules/hierarchy-elements/dist/react.js'), 'utf8'),
        /^"use client"/,
      );
    });
  });
}

test('publint finds nothing', () => assert.match(run(ROOT, tool('publint', 'run', tarball(), '--strict')), /All good/));

// It exits with an error for any problem. The one rule left out says only that the package is modules.
test('arethetypeswrong finds nothing', () =>
  assert.match(run(ROOT, tool('attw', tarball(), '--ignore-rules', 'cjs-resolves-to-esm')), /No problems found/));
