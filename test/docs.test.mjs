import assert from 'node:assert/strict';
import { cpSync, existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { textOf } from '../scripts/bundle.mjs';
import { FEATURES } from '../scripts/entry-points.mjs';
import { elementsOf } from '../scripts/manifest.mjs';
import { DOCS } from '../scripts/manual.mjs';
import { files, serve } from '../scripts/serve.mjs';
import { atEnd, CHARTS, drawn, ROOT, run, scratch, visit } from './support.mjs';

const PAGES = ['README.md', 'CONTRIBUTING.md', ...DOCS.map((path) => `docs/${path}`)];
const ELEMENTS = elementsOf(JSON.parse(textOf('custom-elements.json')));
const anchorsIn = (text) =>
  Array.from(text.matchAll(/^#+ (.*)/gm), ([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
const squeeze = (text) => text.replace(/\s+/g, '');
const EXAMPLES = squeeze(
  ['react/src/app.tsx', 'react/src/app.test.tsx', 'vue/src/App.vue', 'angular/src/app.html']
    .map((path) => textOf(`examples/${path}`))
    .join(),
);

const folder = scratch();
cpSync(join(ROOT, 'stories/data'), folder, { recursive: true });
writeFileSync(join(folder, 'sales.csv'), 'region,shop,sales\nNorth,Oslo,12\nSouth,Porto,21');
for (const name of ['new.json', 'old.json']) cpSync(join(folder, 'flare.json'), join(folder, name));
const server = await serve([files(folder), files(join(ROOT, 'dist'))]);
atEnd(server.close);

/** Opens markup, and runs a script with its first element as `chart`. */
async function inPage(markup, script = '') {
  writeFileSync(
    join(folder, 'index.html'),
    `<!doctype html><script src="hierarchy-elements.min.js"></script>${markup}`,
  );
  await visit(server.url, async (page) => {
    await drawn(page);
    await page.evaluate(`(async (chart) => {{\n${script}\n}})(document.querySelector('${CHARTS}'))`);
    await drawn(page);
  });
}

for (const path of PAGES) {
  const text = textOf(path);
  let markup;
  for (const { 1: language, 2: code, index } of text.matchAll(/^```(html|js|tsx|vue|angular)\n([^]*?)^```/gm)) {
    const name = `${path}, line ${text.slice(0, index).split('\n').length}`;
    if (language === 'html') markup = code;
    const page = markup;
    if (language === 'html') test(`${name} draws`, () => inPage(code));
    else if (language !== 'js' || path.includes('frameworks'))
      test(`${name} is part of an example that is tested`, () => assert.ok(EXAMPLES.includes(squeeze(code))));
    else if (!code.includes('hierarchy-elements/core'))
      test(`${name} runs on the element above it`, () => inPage(page, code));
    else {
      test(`${name} runs in Node`, () => {
        const printed = run(folder, [
          'node',
          '--input-type=module',
          '-e',
          code.replace('hierarchy-elements/core', pathToFileURL(join(ROOT, 'dist/core.js'))),
        ]);
        assert.deepEqual(
          printed.split('\n').filter(Boolean),
          Array.from(code.matchAll(/\/\/ → (.*)/g), ([, line]) => line),
        );
      });
    }
  }
  test(`${path} links to files and headings that exist`, () => {
    const isBroken = ([, file, anchor]) => {
      const target = file ? join(dirname(path), file) : path;
      return !existsSync(join(ROOT, target)) || (anchor && !anchorsIn(textOf(target)).includes(anchor));
    };
    assert.deepEqual(
      [...text.matchAll(/\]\((?!https?:)([^)#]*)#?([^)]*)\)/g)].filter(isBroken).map(([link]) => link),
      [],
    );
  });

  test(`${path} imports only what the package exports, and sets only attributes that the tags have`, () => {
    const { exports } = JSON.parse(textOf('package.json'));
    for (const [, entry] of text.matchAll(/^import '(hierarchy-elements[^']*)'/gm))
      assert.ok(entry.replace('hierarchy-elements', '.') in exports, entry);
    for (const { tagName, attributes } of ELEMENTS)
      for (const [, written] of text.matchAll(
        RegExp(`^ *<${tagName}((?:\\s+[\\w-]+(?:="[^"]*"|='[^']*')?)*)\\s*>`, 'gm'),
      ))
        for (const [, name] of written.matchAll(/([\w-]+)(?:="[^"]*"|='[^']*')?/g))
          assert.ok(
            /^(?:style|aria-)/.test(name) || attributes.some((each) => each.name === name),
            `<${tagName} ${name}>`,
          );
  });

  for (const [line, parameters] of text.matchAll(/^npx hierarchy-elements (.*)$/gm))
    test(`${path}: ${line} runs`, () => {
      const words = Array.from(parameters.matchAll(/"([^"]*)"|\S+/g), ([word, quoted]) => quoted ?? word);
      run(folder, ['node', join(ROOT, 'dist/command.js'), ...words]);
      assert.match(readFileSync(join(folder, words.at(-1)), 'utf8'), /<svg|<treemap-chart/);
    });
}

test('docs/reference/problems.md lists every code that a problem can have', () => {
  const sources = readdirSync(join(ROOT, 'packages'))
    .flatMap((name) =>
      readdirSync(join(ROOT, 'packages', name, 'src'), { recursive: true }).map((path) =>
        join('packages', name, 'src', path),
      ),
    )
    .filter((path) => path.endsWith('.ts'))
    .map(textOf)
    .join('\n');
  const codes = new Set(
    Array.from(
      sources.matchAll(/(?:DataError\(|warn(?:ing)?\(|fault\(|code: |toProblem\(error, )\s*'([a-z-]+)'/g),
      ([, code]) => code,
    ),
  );
  assert.ok(codes.size > 25);
  assert.deepEqual(
    [...codes].filter((code) => !textOf('docs/reference/problems.md').includes(`\`${code}\``)),
    [],
  );
});

// A default in the tables comes from the code. These are told in words, so each is tried: it draws what no value does, and `other` does not.
const AREAS = ['treemap-chart', 'sunburst-chart', 'icicle-chart', 'circlepack-chart'];
const EDGES = ['radial-graph', 'space-tree'];
const NAMED =
  '[{"id":1,"name":"A","x":"p"},{"id":2,"parent":1,"name":"B","x":"q","value":1},{"id":3,"parent":1,"name":"C","x":"r","value":5},{"id":4,"parent":2,"name":"D","x":"s","value":2,"n":7}]';
for (const [tags, attribute, value, other] of [
  [AREAS, 'sort', 'value', 'input'],
  [EDGES, 'sort', 'input', 'value'],
  [['radial-graph'], 'edge-type', 'line', 'step'],
  [['space-tree'], 'edge-type', 'curve', 'line'],
  [['radial-graph'], 'node-shape', 'circle', 'rect'],
  [['space-tree'], 'node-shape', 'rect', 'circle'],
  [AREAS, 'label-detail', 'value', 'none'],
  [EDGES, 'label-detail', 'none', 'value'],
  [['treemap-chart'], 'id-field', 'id', 'x'],
  [['treemap-chart'], 'parent-field', 'parent', 'n'],
  [['treemap-chart'], 'label-field', 'name', 'x'],
  [['treemap-chart'], 'value-field', 'value', 'n'],
]) {
  test(`the default of ${attribute} in ${tags.join(', ')} is ${value}, as documented`, () =>
    visit('about:blank', async (page) => {
      await page.addScriptTag({ path: join(ROOT, 'dist/hierarchy-elements.min.js') });
      for (const tag of tags) {
        const element = ELEMENTS.find(({ tagName }) => tagName === tag);
        assert.match(
          element.attributes.find(({ name }) => name === attribute).description,
          RegExp(`Default.*\`${value}\``),
        );
        const settings = ['', `${attribute}="${value}"`, `${attribute}="${other}"`];
        await page.$eval(
          'body',
          (body, html) => (body.innerHTML = html),
          settings.map((each) => `<${tag} data='${NAMED}' without-reading ${each}></${tag}>`).join(''),
        );
        const [unset, set, changed] = await page.$$eval(tag, (all) =>
          Promise.all(all.map((chart) => chart.settled.then(() => chart.toSVG()))),
        );
        assert.deepEqual([tag, set === unset, changed === unset], [tag, true, false]);
      }
    }));
}

test('docs/reference/lean.md names every feature', () =>
  assert.deepEqual(
    Object.keys(FEATURES).filter((name) => !textOf('docs/reference/lean.md').includes(`\`${name}\``)),
    [],
  ));
