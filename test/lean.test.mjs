// The lean entry points as users get them: from the tarball, through Vite and webpack, and by a script tag.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { build as buildWithVite } from 'vite';
import { TAGS } from '../scripts/elements.mjs';
import { files, serve } from '../scripts/serve.mjs';
import { atEnd, drawn, install, onDemand, pointAt, ROOT, run, scratch, tarball, visit } from './support.mjs';

const DIST = 'node_modules/hierarchy-elements/dist';
const [LOADER, FULL] = [`${DIST}/lean/loader.js`, `${DIST}/hierarchy-elements.min.js`];
const FAILED_REQUEST = /Failed to load resource|could not be loaded/;
const FOOD = {
  name: 'Food',
  children: [
    {
      name: 'Fruit',
      children: [
        { name: 'Apple', value: 30, kind: 'sweet' },
        { name: 'Lemon', value: 20, kind: 'sour' },
      ],
    },
    {
      name: 'Greens',
      children: [
        { name: 'Leek', value: 25, kind: 'mild' },
        { name: 'Sorrel', value: 15, kind: 'sour' },
      ],
    },
  ],
};
const CSV =
  'group,name,kind,amount\nFruit,Apple,sweet,30\nFruit,Lemon,sour,20\nGreens,Leek,mild,25\nGreens,Sorrel,sour,15';
const PLAIN = '<treemap-chart src="food.json" duration="0"></treemap-chart>';
/** It needs the formats, colours, palettes, filter, search, selection, HTML labels and controls. */
const rich = (
  tag,
) => `<${tag} src="food.csv" group-by="group,name" color-field="kind" palette="set2" hidden-categories='["mild"]'
  query="e" selection="single" with-controls><template slot="label">{{label}}!</template></${tag}>`;

const project = onDemand(() => {
  const folder = scratch();
  writeFileSync(join(folder, 'package.json'), '{ "type": "module" }');
  install(folder, tarball(), 'webpack@5', 'webpack-cli@6', 'react@19', 'react-dom@19', 'vue@3');
  writeFileSync(join(folder, 'food.json'), JSON.stringify(FOOD));
  writeFileSync(join(folder, 'food.csv'), CSV);
  cpSync(join(ROOT, 'stories/data/budget.xlsx'), join(folder, 'budget.xlsx'));
  mkdirSync(join(folder, 'apps'));
  return folder;
});

/** Each builds an application from its code, and gives the path of its script. */
const BUNDLERS = {
  async Vite(name, code) {
    writeFileSync(join(project(), `apps/${name}.js`), code);
    const rolldownOptions = { input: join(project(), `apps/${name}.js`), output: { entryFileNames: 'main.js' } };
    const build = { outDir: `vite/${name}`, rolldownOptions };
    await buildWithVite({ root: project(), base: './', configFile: false, logLevel: 'error', build });
    return `vite/${name}/main.js`;
  },
  webpack(name, code) {
    writeFileSync(join(project(), `apps/${name}.js`), code);
    const output = ['-o', `webpack/${name}`, '--output-public-path', `/webpack/${name}/`];
    run(project(), [
      'npx',
      '--no',
      'webpack',
      '--',
      `./apps/${name}.js`,
      '--mode=production',
      '--no-optimization-minimize',
      ...output,
    ]);
    return `webpack/${name}/main.js`;
  },
};

/**
 * Opens a page under `default-src 'self'`. Its markup is added once the tags are defined, unless the loader is to find it.
 * `network.hold` and `network.refuse` are patterns for the paths that the server keeps waiting, or fails.
 */
async function open({ scripts = [LOADER], markup = '', hold, refuse }, use) {
  const held = [];
  const network = {
    hold,
    refuse,
    requested: [],
    release() {
      network.hold = undefined;
      for (const answer of held.splice(0)) answer();
    },
  };
  const tags = scripts.map((path) => `<script type="module" src="/${path}"></script>`);
  const server = await serve([
    ({ url }, response, next) => {
      if (url === '/') {
        const headers = { 'content-type': 'text/html', 'content-security-policy': "default-src 'self'" };
        return response.writeHead(200, headers).end(`<!doctype html><html lang="en">${tags.join('')}<body>`);
      }
      network.requested.push(url);
      if (network.refuse?.test(url)) return response.writeHead(503).end();
      return network.hold?.test(url) ? held.push(next) : next();
    },
    files(project()),
  ]);
  atEnd(server.close);
  const expected = refuse && FAILED_REQUEST;
  await visit(
    server.url,
    async (page) => {
      await page.evaluate(() => {
        window.events = [];
        for (const type of ['data-load', 'data-error']) document.addEventListener(type, () => window.events.push(type));
      });
      await add(page, markup);
      await use(page, network);
    },
    { expected },
  );
}

const add = (page, markup) => page.evaluate((html) => document.body.insertAdjacentHTML('beforeend', html), markup);
const chunks = (...names) => new RegExp(`/chunks/(?:${names.join('|')})-[\\w-]{8}\\.js`);
const onChart = (page, act, ...values) => page.$eval('body > *', act, ...values);
const settled = (page) => page.waitForFunction(() => document.body.firstElementChild.settled?.then(() => true));
const events = (page) => page.evaluate(() => window.events);
const ids = (page) => onChart(page, (chart) => chart.visibleNodes().map(({ node }) => node.id));
const frames = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done))));

async function until(condition) {
  for (let tries = 0; !condition(); tries++) {
    assert.ok(tries < 3000, `Never came true: ${condition}`);
    await new Promise((resolve) => setTimeout(resolve, 10));
  }
}

/** All that can be seen of each chart. */
async function looksOf(page) {
  await drawn(page);
  return page.$$eval('body > *', (charts) =>
    charts.map((chart) => ({
      marks: JSON.stringify(chart.visibleNodes()),
      pixels: chart.shadowRoot.querySelector('canvas').toDataURL(),
      words: chart.shadowRoot.querySelector('.shell').innerText,
    })),
  );
}

const GALLERY = [
  ...TAGS.map((tag) => `<${tag} src="food.json"></${tag}>`),
  ...TAGS.map(rich),
  '<treemap-chart src="budget.xlsx"></treemap-chart>',
].join('');
const fullLooks = onDemand(async () => {
  let looks;
  await open({ scripts: [FULL], markup: GALLERY }, async (page) => (looks = await looksOf(page)));
  return looks;
});

const LEAN_TAGS = TAGS.map((tag) => `import 'hierarchy-elements/lean/${tag}';`).join('');

for (const [name, script] of [
  ['a script tag', () => LOADER],
  ...Object.entries(BUNDLERS).map(([name, bundle]) => [name, onDemand(() => bundle('tags', LEAN_TAGS))]),
]) {
  test(`through ${name}, the lean tags give the pictures of the full ones`, async () => {
    const expected = await fullLooks();
    await open({ scripts: [await script()], markup: GALLERY }, async (page) =>
      assert.deepEqual(await looksOf(page), expected),
    );
  });

  /** Has the treemap's own code arrive, and then holds back every other request. */
  const holdingFeatures = async (use) =>
    open({ scripts: [await script()], markup: '<treemap-chart></treemap-chart>' }, async (page, network) => {
      await settled(page);
      await onChart(page, (chart) => chart.remove());
      network.requested.length = 0;
      network.hold = /\.js$/;
      await use(page, network);
    });

  test(`through ${name}, nested objects and rows with parents are drawn with no further code`, () =>
    holdingFeatures(async (page) => {
      await add(page, PLAIN);
      await settled(page);
      assert.equal((await ids(page)).filter((id) => id.split('/').length === 3).length, 4);
      const rows = [{ id: 'a' }, { id: 'b', parent: 'a', value: 2 }, { id: 'c', parent: 'a', value: 3 }];
      assert.equal(await onChart(page, (chart, data) => Object.assign(chart, { data }).root.value, rows), 5);
      await settled(page);
      assert.deepEqual(await events(page), ['data-load', 'data-load']);
    }));

  test(`through ${name}, the data and all the features of one picture are requested before any has arrived`, () =>
    holdingFeatures(async (page, network) => {
      network.hold = /./;
      await add(page, rich('treemap-chart'));
      await frames(page);
      // The browser sends only six requests at a time, so it is the page that knows what has been requested.
      await until(() => network.requested.length >= 6);
      const late = [];
      page.on('request', (request) => late.push(request.url()));
      await page.evaluate(() =>
        document.addEventListener('data-load', () => fetch('/food.json?loaded'), { once: true }),
      );
      assert.deepEqual([await events(page), await ids(page)], [[], []]);
      network.release();
      await settled(page);
      await until(() => late.length);
      assert.match(late[0], /loaded$/);
      assert.ok((await ids(page)).includes('Fruit/Apple'));
    }));
}

// Webpack's minifier inlines functions, and can get a closure's variable wrong when it does.
test('through webpack, the full entry point gives the pictures of the single script', async () => {
  const [expected, script] = [await fullLooks(), BUNDLERS.webpack('full', "import 'hierarchy-elements';")];
  await open({ scripts: [script], markup: GALLERY }, async (page) => assert.deepEqual(await looksOf(page), expected));
});

for (const [name, bundle] of Object.entries(BUNDLERS))
  for (const imports of [
    ['lean/treemap-chart', 'features/edits', 'features/export'],
    ['lean/treemap-chart', 'treemap-chart'],
    ['treemap-chart', 'lean/treemap-chart'],
  ])
    test(`through ${name}, ${imports.join(' and ')} answer at once`, async () => {
      const script = await bundle('answers', imports.map((path) => `import 'hierarchy-elements/${path}';`).join(''));
      await open({ scripts: [script] }, async (page) => {
        const csv = await page.evaluate(() => {
          const chart = Object.assign(document.createElement('treemap-chart'), { data: 'id,parent,value\na,,\nb,a,1' });
          chart.updateNode('b', { value: 2 });
          return chart.toCSV();
        });
        assert.deepEqual(csv.trim().split(/\r?\n/), ['id,parent,value', 'a,,', 'b,a,2']);
      });
    });

for (const [first, second] of [
  [LOADER, FULL],
  [FULL, LOADER],
])
  test(`a page that loads ${first} and then ${second} ends up with everything`, () =>
    open({ scripts: [first], markup: PLAIN }, async (page) => {
      await settled(page);
      await page.evaluate((path) => import(`/${path}`).then(() => undefined), second);
      await settled(page);
      const saved = await onChart(page, (chart) => chart.removeNode('Food/Greens') && chart.exportData());
      assert.equal(saved.nodes.length, 4);
    }));

test('a method that must answer at once names the import that it lacks, and one that returns a promise fetches it', () =>
  open({ markup: '<space-tree src="food.json"></space-tree>' }, async (page) => {
    await settled(page);
    const failure = (method, ...values) =>
      onChart(
        page,
        (chart, name, given) => {
          try {
            return void chart[name](...given);
          } catch ({ message }) {
            return /'hierarchy-elements\/(.*)'/.exec(message)[1];
          }
        },
        method,
        values,
      );
    for (const method of ['exportData', 'exportRows', 'toCSV', 'toSVG'])
      assert.equal(await failure(method), 'features/export');
    for (const method of ['insertNode', 'removeNode', 'moveNode', 'updateNode', 'undo', 'redo'])
      assert.equal(await failure(method, 'Food/Fruit'), 'features/edits');
    assert.deepEqual(await onChart(page, (chart) => [chart.root.value, chart.canUndo, chart.matched.count]), [
      90,
      false,
      0,
    ]);
    assert.equal(await onChart(page, async (chart) => (await chart.toPNG()).type), 'image/png');
    assert.equal(await failure('toSVG'), undefined);
    const lacking = await onChart(page, (chart) => {
      try {
        return Object.assign(chart, { colorField: 'kind' }).toSVG();
      } catch ({ message }) {
        return message;
      }
    });
    assert.match(lacking, /features\/colors/);
    await page.evaluate((path) => import(path).then(() => undefined), `/${DIST}/lean/features/edits.js`);
    assert.deepEqual(await onChart(page, (chart) => [chart.removeNode('Food/Fruit'), chart.root.value, chart.undo()]), [
      true,
      40,
      true,
    ]);
  }));

test('the loader fetches a tag when it first appears, and no other', () =>
  open({}, async (page, network) => {
    const defined = () => page.evaluate((tags) => tags.filter((tag) => customElements.get(tag)), TAGS);
    assert.deepEqual(await defined(), []);
    await add(page, '<div><p><radial-graph src="food.json"></radial-graph></p></div>');
    await drawn(page);
    assert.deepEqual(await defined(), ['radial-graph']);
    assert.ok(!network.requested.some((url) => chunks('treemap-chart', 'space-tree', 'formats', 'edits').test(url)));
  }));

test('the loader tries again for a tag whose code could not be fetched', () =>
  open({ markup: PLAIN, refuse: chunks('treemap-chart') }, async (page, network) => {
    await until(() => network.requested.some((url) => network.refuse.test(url)));
    network.refuse = undefined;
    await drawn(page);
  }));

test('keys, gestures and clicks that come before their code are handled in their order', () =>
  open(
    { markup: PLAIN.replace('>', ' gestures="greedy">'), hold: chunks('keyboard', 'gestures', 'tooltip') },
    async (page, network) => {
      const [x, y] = await pointAt(await settled(page).then(() => page), 'Food/Fruit/Apple');
      for (const key of ['Tab', 'End', 'ArrowLeft', 'Enter']) await page.keyboard.press(key);
      await page.mouse.move(x, y + 100);
      await page.mouse.wheel({ deltaY: -250 });
      await page.mouse.down();
      await page.mouse.move(x - 40, y + 70, { steps: 3 });
      await page.mouse.up();
      assert.equal(await onChart(page, (chart) => chart.current), 'Food');
      network.release();
      await settled(page);
      const { current, view, origin } = await onChart(page, ({ current, view, shadowRoot }) => ({
        current,
        view,
        origin: shadowRoot.querySelector('.view').getBoundingClientRect().toJSON(),
      }));
      // Doubling the scale about a point moves the origin away by as much as that point lies from it.
      const expected = { x: -(x - origin.x) - 40, y: -(y + 100 - origin.y) - 30, k: 2 };
      assert.equal(current, 'Food/Greens');
      for (const name of ['x', 'y', 'k'])
        assert.ok(Math.abs(view[name] - expected[name]) <= (name === 'k' ? 1e-9 : 1), JSON.stringify(view));
    },
  ));

const EDITABLE = '<space-tree src="food.json" editable edit-actions="move rename remove"></space-tree>';

test('an editable tree shows no picture before it can be edited', () =>
  open({ markup: EDITABLE, hold: chunks('editor') }, async (page, network) => {
    await page.waitForFunction(() => window.events.length);
    await frames(page);
    assert.deepEqual(await ids(page), []);
    network.release();
    await drawn(page);
  }));

test('a name that is typed before the editor has arrived renames the node, and removes none', () =>
  open({ markup: EDITABLE.replace('editable', ''), hold: chunks('editor') }, async (page, network) => {
    await settled(page);
    await onChart(page, (chart) => (chart.editable = true));
    for (const key of ['Tab', 'ArrowDown', 'F2', 'Backspace', ...'Gx', 'Backspace', ...'ums', 'Enter'])
      await page.keyboard.press(key);
    network.release();
    await settled(page);
    const names = await onChart(page, ({ root }) => root.descendants().map(({ label }) => label));
    assert.deepEqual(names, ['Food', 'Gums', 'Apple', 'Lemon', 'Greens', 'Leek', 'Sorrel']);
  }));

test('a click that waits behind a key goes by the layout that the key has led to', () =>
  open({ markup: PLAIN, hold: chunks('keyboard') }, async (page, network) => {
    await settled(page);
    await page.mouse.click(...(await pointAt(page, 'Food/Fruit/Apple')));
    const apple = await pointAt(page, 'Food/Fruit/Apple');
    await page.keyboard.press('Escape');
    await page.mouse.click(...apple);
    await page.evaluate(() =>
      document.addEventListener('current-change', ({ detail }) => window.events.push(detail.node.label)),
    );
    network.release();
    await settled(page);
    assert.deepEqual(await events(page), ['data-load', 'Food', 'Fruit']);
  }));

test('code that was fetched ahead in vain is tried again before it is used', () =>
  open({ markup: PLAIN, refuse: chunks('print') }, async (page, network) => {
    const tries = () => network.requested.filter((url) => chunks('print').test(url)).length;
    await until(tries);
    await drawn(page);
    const before = tries();
    network.refuse = undefined;
    await until(() => tries() > before);
  }));

test('the pause before a retry doubles with each round, however many features have failed', () =>
  open(
    { markup: '<treemap-chart></treemap-chart>', refuse: chunks('colors', 'palettes', 'search', 'selection') },
    async (page) => {
      await settled(page);
      await onChart(page, (chart) => {
        const { setTimeout } = window;
        window.pauses = new Set();
        window.setTimeout = (act, ms, ...rest) => (ms >= 1000 && window.pauses.add(ms), setTimeout(act, ms, ...rest));
        Object.assign(chart, { palette: 'set2', query: 'a', selection: 'single' });
      });
      await page.waitForFunction(() => window.pauses.size > 2);
      assert.deepEqual(await page.evaluate(() => [...window.pauses]), [1000, 2000, 4000]);
    },
  ));

test('a chart that is printed before the code for print has arrived is on the paper, whole', () =>
  open({ markup: PLAIN, hold: chunks('print') }, async (page) => {
    await settled(page);
    const { getDocument, OPS } = await import('pdfjs-dist/legacy/build/pdf.mjs');
    const paper = await (await getDocument(new Uint8Array(await page.pdf({ format: 'A5' }))).promise).getPage(1);
    const { fnArray } = await paper.getOperatorList();
    assert.ok(
      fnArray.includes(OPS.paintImageXObject) || fnArray.filter((step) => step === OPS.constructPath).length > 4,
    );
    await page.setViewport({ width: 500, height: 800 });
    await page.evaluate(() =>
      document.body.firstElementChild.shadowRoot.querySelector('canvas').style.setProperty('width', '1200px'),
    );
    await page.emulateMediaType('print');
    assert.ok((await onChart(page, ({ shadowRoot }) => shadowRoot.querySelector('canvas').offsetWidth)) <= 500);
  }));

test('the last picture stays while the code for the next is on its way, and `settled` waits', () =>
  open({ markup: PLAIN, hold: chunks('filter') }, async (page, network) => {
    await settled(page);
    const before = await ids(page);
    await onChart(page, (chart) => {
      chart.filter = (node) => node.datum.kind === 'sour';
      chart.settled.then(() => window.events.push('settled'));
    });
    await frames(page);
    assert.deepEqual([await ids(page), await events(page)], [before, ['data-load']]);
    network.release();
    await settled(page);
    assert.deepEqual(
      (await ids(page)).filter((id) => id.split('/').length === 3),
      ['Food/Fruit/Lemon', 'Food/Greens/Sorrel'],
    );
  }));

for (const [feature, markup] of [
  ['filter', '<treemap-chart src="food.json" query="lemon" query-mode="filter"></treemap-chart>'],
  ['formats', '<treemap-chart src="food.csv"></treemap-chart>'],
  ['workbooks', '<treemap-chart src="budget.xlsx"></treemap-chart>'],
])
  test(`without the code of ${feature}, nothing is drawn and the error says why, until it is fetched after all`, () =>
    open({ markup, refuse: chunks(feature) }, async (page, network) => {
      await settled(page);
      const [problem] = await onChart(page, (chart) => chart.problems);
      assert.deepEqual(
        [problem.severity, problem.code, await ids(page), await events(page)],
        ['error', 'network', [], ['data-error']],
      );
      const message = await page.$eval('treemap-chart >>> [role=alert]', ({ innerText }) => innerText);
      assert.match(message, new RegExp(`"${feature}" could not be loaded[^]*Retry`));
      network.refuse = undefined;
      await drawn(page);
      assert.deepEqual(await events(page), ['data-error', 'data-load']);
    }));

test('without the code of the tooltip the chart works and warns, until it is fetched after all', () =>
  open({ markup: PLAIN, refuse: chunks('tooltip') }, async (page, network) => {
    await settled(page);
    await page.mouse.click(...(await pointAt(page, 'Food/Fruit/Apple')));
    await settled(page);
    const state = await onChart(page, ({ current, problems }) => [
      current,
      problems.map(({ severity, code }) => severity + code),
    ]);
    assert.deepEqual(state, ['Food/Fruit', ['warningnetwork']]);
    network.refuse = undefined;
    await page.waitForSelector('treemap-chart >>> [part=tooltip]', { visible: true });
    await drawn(page);
  }));

test('an answer for children that comes before the code that reads it is not lost', () =>
  open({ markup: '<treemap-chart></treemap-chart>', hold: chunks('lazy-loading') }, async (page, network) => {
    await settled(page);
    await onChart(page, (chart) => {
      chart.addEventListener('node-request', ({ detail }) => {
        window.events.push('node-request');
        detail.respondWith([{ id: 'b', value: 1, hasChildren: false }]);
      });
      chart.data = { id: 'r', children: [{ id: 'a', value: 1, hasChildren: true }] };
    });
    await page.waitForFunction(() => window.events.includes('node-request'));
    network.release();
    await settled(page);
    assert.equal(await onChart(page, (chart) => chart.getNode('b').parent.id), 'a');
    assert.deepEqual(await events(page), ['data-load', 'node-request', 'data-load']);
  }));

test('a tree whose labels a framework starts to fill goes on working while their code is on its way', () =>
  open({ markup: '<space-tree></space-tree>', hold: chunks('html-labels') }, async (page, network) => {
    await settled(page);
    await onChart(page, (chart) => {
      const fill = () =>
        chart.append(Object.assign(document.createElement('b'), { slot: 'label:Food', textContent: 'Menu' }));
      chart.addEventListener('visible-change', fill, { once: true });
      chart.src = 'food.json';
    });
    await until(() => network.requested.some((url) => network.hold.test(url)));
    await page.mouse.click(
      ...(await onChart(page, (chart) => {
        const { x, y } = chart.visibleNodes().find(({ text }) => text === 'Greens');
        return [x + chart.offsetLeft + 8, y + chart.offsetTop + 8];
      })),
    );
    network.release();
    await settled(page);
    assert.deepEqual(await onChart(page, (chart) => [chart.current, chart.visibleNodes()[0].text]), [
      'Food/Greens',
      'Menu',
    ]);
  }));

const FRAMEWORK_APPS = {
  react: `import { TreemapChart } from 'hierarchy-elements/lean/react';
    import { createElement as h, useState } from 'react';
    import { createRoot } from 'react-dom/client';
    function App() {
      const [kind, setKind] = useState();
      window.keep = setKind;
      const filter = kind && ((node) => node.datum.kind === kind);
      return h(TreemapChart, { src: 'food.json', filter, renderLabel: (node) => h('i', null, node.label) });
    }
    createRoot(document.body).render(h(App));`,
  vue: `import { TreemapChart } from 'hierarchy-elements/lean/vue';
    import { createApp, h, ref } from 'vue';
    const kind = ref();
    const filter = (node) => node.datum.kind === kind.value;
    window.keep = (wanted) => (kind.value = wanted);
    const label = ({ node }) => h('i', node.label);
    createApp(() => h(TreemapChart, { src: 'food.json', filter: kind.value && filter }, { label })).mount(document.body);`,
};

for (const [framework, code] of Object.entries(FRAMEWORK_APPS))
  test(`the lean component for ${framework} brings one chart, and fetches what its props need`, async () => {
    const script = await BUNDLERS.Vite(framework, code);
    const first = readFileSync(join(project(), script), 'utf8');
    assert.deepEqual(
      ['slice-dice', 'label-levels', 'subtreeGap'].map((sign) => first.includes(sign)),
      [true, false, false],
    );
    await open({ scripts: [script] }, async (page) => {
      const shows = (names) =>
        page.waitForFunction(
          (wanted) =>
            [...document.querySelectorAll('i')]
              .map((label) => label.textContent)
              .filter((name) => !/Fruit|Greens|Food/.test(name))
              .sort()
              .join() === wanted,
          {},
          names,
        );
      await shows('Apple,Leek,Lemon,Sorrel');
      for (const [kind, names] of [
        ['sour', 'Lemon,Sorrel'],
        ['mild', 'Leek'],
      ]) {
        await page.evaluate((wanted) => window.keep(wanted), kind);
        await shows(names);
        await settled(page);
      }
    });
  });
