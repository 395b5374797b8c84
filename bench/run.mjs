// pnpm bench [everyday] [first-picture] [shapes] [files] [change] [routing] [motion] [response] [upkeep] [size]. RUNS sets the number of runs per figure,
// and ONLY keeps the cases of one kind, such as "radial".
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus, totalmem } from 'node:os';
import { join } from 'node:path';
import { ROOT } from '../scripts/bundle.mjs';
import { firstVisit } from './first-visit.mjs';
import { RESULTS, startSession } from './session.mjs';
import { sizeOfFile, sizeOfImports } from './size.mjs';

const RUNS = Number(process.env.RUNS ?? 5);
const TOO_SLOW_TO_REPEAT = 30_000;
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];
const figure = (number) => (number < 10 ? number.toFixed(1) : Math.round(number).toLocaleString('en'));
const name = (kind, count) => `${kind}, ${count.toLocaleString('en')}`;
const wanted = (cases) => cases.filter(([kind]) => kind === (process.env.ONLY ?? kind));
const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);

function table(title, ...columns) {
  console.log(`\n### ${title}\n`);
  row(...columns);
  row(...columns.map(() => '---'));
}

const mediansOf = (results) =>
  Object.fromEntries(Object.keys(results[0]).map((key) => [key, median(results.map((result) => result[key]))]));

/** The median of each figure over fresh pages. */
async function repeated(setup, use) {
  const results = [];
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    results.push(await session.run(setup, use));
    if (performance.now() - start > TOO_SLOW_TO_REPEAT) break;
  }
  return mediansOf(results);
}

/**
 * The figures of a first picture for each setup. They take turns, so that a slow spell of the machine hits them all.
 * Weighing collects garbage and tightens the heap's limits, which slows what follows, so it never comes before a timing:
 * memory is counted from a page of its own that only prepares.
 */
async function firstPictures(setups) {
  const results = setups.map(() => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [index, setup] of setups.entries()) {
      if (results[index][0]?.time > TOO_SLOW_TO_REPEAT) continue;
      const result = await session.run(setup, async ({ call, heap, page }) => {
        const time = await call('draw');
        if (!run) await page.screenshot({ path: join(RESULTS, `${setup.join('-').replaceAll(' ', '-')}.png`) });
        return { time, memory: await heap() };
      });
      results[index].push(result);
    }
  }
  const figures = results.map(mediansOf);
  for (const [index, setup] of setups.entries())
    figures[index].memory -= await session.run(setup, ({ heap }) => heap());
  return figures;
}

const CASES = [
  ['treemap', 1e6, ['treemap-chart', 'echarts', 'd3']],
  ['treemap', 1e4, ['echarts', 'plotly', 'd3']],
  ['tree', 1e5, ['d3-org-chart', 'echarts']],
  ['radial', 1e4, ['echarts', 'cytoscape']],
  // ECharts' sunburst takes over 25 s at this size.
  ['sunburst', 1e6, ['sunburst-chart']],
  ['icicle', 1e6, []],
  ['circle pack', 1e6, []],
];

const SECTIONS = {
  async everyday() {
    table('Everyday pages', 'Case', 'Ours, ms', 'ECharts, ms', 'Times ours');
    const timeOf = (method, shape, count) => (library) =>
      session.run([library, 'treemap', shape, count], ({ call }) => call(method));
    for (const [title, measure] of [
      ['24 small charts', timeOf('drawMany', '24 trees', 60)],
      ['the first 24 of 120', timeOf('drawMany', '120 trees', 60)],
      ['first visit, lean', (library) => firstVisit(session, library)],
      ['new values, 5,000', timeOf('newValues', 'nested', 5000)],
    ]) {
      const results = [];
      for (let run = 0; run < RUNS; run++)
        results.push({ ours: await measure('ours'), peer: await measure('echarts-treemap') });
      const { ours, peer } = mediansOf(results);
      row(title, figure(ours), figure(peer), (peer / ours).toFixed(2));
    }
  },

  async 'first-picture'() {
    table('First picture', 'Case', 'Library', 'ms', 'MB', 'Times ours');
    for (const [kind, count, peers] of wanted(CASES)) {
      const libraries = ['ours', ...peers];
      const figures = await firstPictures(libraries.map((library) => [library, kind, 'nested', count]));
      figures.forEach(({ time, memory }, index) =>
        row(
          index ? '' : name(kind, count),
          libraries[index],
          figure(time),
          figure(memory),
          index ? figure(time / figures[0].time) : '',
        ),
      );
    }
  },

  async shapes() {
    table('Other sizes and shapes', 'Case', 'Shape', 'ms', 'MB');
    const cases = wanted([
      ['treemap', 'nested', 5e6],
      ...['rows with text ids', 'flat', 'chain'].map((shape) => ['treemap', shape, 1e6]),
      ['open tree', 'rows', 2000],
      ['open tree', 'rows, one in ten with a second parent', 2000],
      ['radial', 'hub', 2e4],
    ]);
    const figures = await firstPictures(cases.map((each) => ['ours', ...each]));
    cases.forEach(([kind, shape, count], index) =>
      row(name(kind, count), shape, figure(figures[index].time), figure(figures[index].memory)),
    );
  },

  async files() {
    table('From a file to the picture', 'File', 'Reader', 'ms', 'MB', 'Longest task, ms');
    for (const [format, libraries] of [
      ['csv', ['ours', 'd3']],
      ['json', ['ours']],
    ]) {
      const setups = libraries.map((library) => [library, 'treemap', format, 1e6]);
      for (const [index, { time, memory }] of (await firstPictures(setups)).entries()) {
        // Watching the tasks slows them, so it has runs of its own.
        const { longest } = await repeated(setups[index], async ({ call }) => ({ longest: await call('longestTask') }));
        row(index ? '' : name(format, 1e6), setups[index][0], figure(time), figure(memory), figure(longest));
      }
    }
  },

  async change() {
    table('Periods and comparison', 'Case', 'ms', 'MB');
    const steps = [];
    const stepIn = (shape) => session.run(['ours', 'treemap', shape, 5000], ({ call }) => call('newValues'));
    for (let run = 0; run < RUNS; run++)
      steps.push({ values: await stepIn('nested'), period: await stepIn('periods') });
    row('new values, 5,000', figure(mediansOf(steps).values), '');
    row('another period, 5,000 of 100,000 rows', figure(mediansOf(steps).period), '');
    const shapes = ['nested', 'two trees'];
    for (const [index, { time, memory }] of (
      await firstPictures(shapes.map((shape) => ['ours', 'treemap', shape, 1e6]))
    ).entries())
      row(name(index ? 'two trees compared' : 'one tree', 1e6), figure(time), figure(memory));
  },

  async routing() {
    table('Lines round cards, with every branch open', 'Shape', 'Size', 'ms', 'Times the row before');
    for (const pair of [
      [
        ['rows', 1000],
        ['rows, one in ten with a dotted line', 1000],
      ],
      [100, 1000].map((count) => ['partners of one, each with a child', count]),
      [100, 1000].map((count) => ['a chain with links from its root', count]),
    ]) {
      const figures = await firstPictures(pair.map((each) => ['ours', 'open tree', ...each]));
      figures.forEach(({ time }, index) =>
        row(pair[index][0], figure(pair[index][1]), figure(time), index ? figure(time / figures[0].time) : ''),
      );
    }
  },

  async motion() {
    table('Motion: ms between frames, median and longest', 'Case', 'Action', 'Ours', 'ECharts');
    for (const [kind, count, first, shape = 'nested'] of wanted([
      ['treemap', 1e6, 'drill'],
      ['treemap', 1e4, 'drill'],
      ['sunburst', 1e6, 'drill'],
      ['tree', 1e5, 'expand'],
      ['radial', 1e4, 'recentre'],
      ['radial', 2e4, 'recentre', 'hub'],
    ])) {
      const actions = ['zoom', 'pan'];
      const measure = (library, list) =>
        repeated([library, kind, shape, count], async ({ call }) => {
          await call('draw');
          const figures = {};
          for (const action of list)
            for (const [key, value] of Object.entries(await call('move', action))) figures[action + key] = value;
          return figures;
        });
      const own = { ...(await measure('ours', [first])), ...(await measure('ours', actions)) };
      const isCompared = kind === 'treemap' && count === 1e4;
      const peer = isCompared ? { ...(await measure('echarts', [first])), ...(await measure('echarts', actions)) } : {};
      const both = (figures, action) =>
        action + 'median' in figures
          ? `${figure(figures[action + 'median'])}, ${figure(figures[action + 'longest'])}`
          : '';
      for (const action of [first, ...actions])
        row(
          action === first ? name(shape === 'hub' ? 'radial hub' : kind, count) : '',
          action,
          both(own, action),
          both(peer, action),
        );
    }
  },

  async response() {
    table('Response', 'Case', 'Action', 'ms');
    for (const [kind, count, actions] of wanted([['treemap', 1e6, ['hover', 'update', 'query', 'filter']]])) {
      for (const action of actions) {
        const { time } = await repeated(
          ['ours', kind, 'nested', count],
          async ({ call }) => (await call('draw'), { time: await call('measure', action) }),
        );
        row(action === 'hover' ? name(kind, count) : '', action, figure(time));
      }
    }
  },

  async size() {
    table('Size in kB, gzipped', 'Element', 'Lean', 'Lean with the readers', 'Full');
    for (const tag of ['treemap-chart', 'radial-graph', 'space-tree']) {
      const sizes = [];
      for (const names of [[`lean/${tag}`], [`lean/${tag}`, 'features/formats'], [tag]])
        sizes.push(await sizeOfImports(...names));
      row(tag, ...sizes.map(figure));
    }
    row('the single script', '', '', figure(sizeOfFile('dist/hierarchy-elements.min.js')));
  },

  async upkeep() {
    table(
      'Upkeep',
      'Element',
      'Callbacks in an idle second',
      'MB after 200 more mounts',
      'MB after 1,000 more updates',
    );
    for (const kind of ['treemap', 'tree', 'radial']) {
      await session.run(['ours', kind, 'nested', 1000], async ({ call, heap }) => {
        await call('draw');
        // A first round fills caches and compiles code; growth is what a second round adds.
        const growth = async (action, count) => {
          await call('measure', action, count);
          const before = await heap();
          await call('measure', action, count);
          return ((await heap()) - before).toFixed(2);
        };
        const figures = [await growth('mounts', 200), await growth('updates', 1000)];
        row(kind, await call('measure', 'idle'), ...figures);
      });
    }
  },
};

if (!existsSync(join(ROOT, 'bench/node_modules')))
  execSync('npm install --no-package-lock', { cwd: join(ROOT, 'bench'), stdio: 'inherit' });
execSync('node scripts/build.mjs', { cwd: ROOT, stdio: 'inherit' });
const session = await startSession();
console.log(
  `${session.version}, ${cpus().length} × ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB. Median of ${RUNS}. Screenshots are in bench/results.`,
);
try {
  const chosen = process.argv.slice(2);
  for (const section of chosen.length ? chosen : Object.keys(SECTIONS)) await SECTIONS[section]();
} finally {
  await session.close();
}
