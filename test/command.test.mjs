import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { closeSync, linkSync, mkdirSync, openSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { TAGS } from '../scripts/elements.mjs';
import { CHARTS, drawn, ROOT, scratch, visit } from './support.mjs';

const cwd = scratch();
const sample = (name) => join(ROOT, 'stories/data', name);
const command = (args, input = '') =>
  spawnSync(process.execPath, [join(ROOT, 'dist/command.js'), ...args], {
    cwd,
    input,
    encoding: 'utf8',
    maxBuffer: 1e8,
  });

/** Opens a page from disk with no network, and gives what `look` finds in its chart. */
async function inPage(name, look) {
  let found;
  await visit('about:blank', async (page) => {
    await page.setOfflineMode(true);
    await page.goto(pathToFileURL(join(cwd, name)).href);
    await drawn(page);
    found = await page.$eval(CHARTS, look);
  });
  return found;
}

test('a table becomes a page, and it says how it was read', async () => {
  const { status, stderr } = command([sample('countries.csv'), '--chart', 'sunburst', '--levels', '1', '-o', 'a.html']);
  assert.deepEqual([status, /as csv.*population by region › country/.test(stderr)], [0, true], stderr);
  assert.deepEqual(await inPage('a.html', (chart) => [chart.localName, chart.levels, chart.root.children.length]), [
    'sunburst-chart',
    1,
    6,
  ]);
});

test('every chart becomes an SVG, from a workbook too', () => {
  for (const tag of TAGS) {
    assert.equal(command([sample('budget.xlsx'), '--chart', tag, '--width', '700', '-o', 'a.svg']).status, 0);
    assert.match(readFileSync(join(cwd, 'a.svg'), 'utf8'), /<svg[^>]* width="700"[^]*Schools/);
  }
});

test('standard input goes to standard output, and names and attributes stay text', async () => {
  const name = '</script><!--<script>"><img src=x onerror=alert(1)>';
  const { stdout } = command(['--query', name], JSON.stringify({ name, children: [{ name: 'Åsa', value: 2 }] }));
  writeFileSync(join(cwd, 'b.html'), stdout);
  const found = await inPage('b.html', (chart) => [
    chart.root.label,
    chart.query,
    chart.root.children[0].label,
    document.images.length,
  ]);
  assert.deepEqual(found, [name, name, 'Åsa', 0]);
});

test('a folder shows its sizes, with no link followed and no file counted twice', async () => {
  const folder = join(cwd, 'stuff');
  mkdirSync(join(folder, 'inner'), { recursive: true });
  writeFileSync(join(folder, 'a, "b".txt'), 'x'.repeat(3000));
  writeFileSync(join(folder, 'inner/c'), 'x'.repeat(1000));
  linkSync(join(folder, 'inner/c'), join(folder, 'inner/twin'));
  symlinkSync(folder, join(folder, 'loop'));
  assert.match(command(['stuff', '-o', 'c.html']).stderr, /^Listed 3 files in stuff\. Did not follow 1 link\.\nWrote/);
  assert.deepEqual(await inPage('c.html', (chart) => [chart.root.label, chart.root.value, chart.valueFormat]), [
    'stuff',
    4000,
    'bytes',
  ]);
});

test('the input is not overwritten through a hard link, or as the file on standard input', () => {
  const [file, text] = [join(cwd, 'data.html'), 'id,parent\na,\nb,a\n'];
  writeFileSync(file, text);
  linkSync(file, join(cwd, 'twin.html'));
  const stdin = openSync(file);
  const piped = spawnSync(process.execPath, [join(ROOT, 'dist/command.js'), '-o', file], { stdio: [stdin] });
  closeSync(stdin);
  assert.deepEqual([command([file, '-o', 'twin.html']).status, piped.status, readFileSync(file, 'utf8')], [2, 2, text]);
});

test('--help lists the attributes of the chart', () =>
  assert.match(command(['--help', '--chart', 'space']).stdout, /^Usage:[^]*--orientation </));

for (const [args, status, message, input] of [
  [['--colour'], 2, /Unknown option '--colour'/],
  [['--chart', 'pie'], 2, /treemap.*"pie"/],
  [['--tile', 'spiral'], 2, /squarify.*"spiral"/],
  [['--levels', 'two'], 2, /a number.*"two"/],
  [['--follow', 'in'], 2, /<treemap-chart> has no --follow/],
  [['-o', 'a.png'], 2, /\.html or \.svg/],
  [['--query-mode', 'filter', '-o', 'a.svg'], 2, /only in a page/],
  [['a.csv', 'out.html'], 2, /"out\.html".*-o/],
  [['missing.csv'], 1, /missing\.csv: no such file/],
  [[], 1, /no data/],
  [[], 1, /XML/, '<?xml version="1.0"?><a/>'],
  [[sample('countries.csv'), '--value-field', 'gdp'], 2, /gdp/],
  [[sample('roles.csv'), '--chart', 'space', '--partner-field', 'mate'], 2, /partner-field names "mate"/],
  [[sample('roles.csv'), '--chart', 'space', '--subtitle-field', 'job'], 2, /subtitle-field names "job"/],
  [[sample('roles.csv'), '--chart', 'space', '--root-id', 'Nobody'], 2, /"Nobody", which --root-id names/],
  [[sample('roles.csv'), '--selected', '["a1"]'], 2, /"a1", which --selected names/],
  [['--selected', 'a1'], 2, /--selected must be a JSON list/],
]) {
  test(`${message} is one line and a failing status`, () => {
    const result = command(args, input);
    assert.deepEqual([result.status, result.stdout, result.stderr.trim().split('\n').length], [status, '', 1]);
    assert.match(result.stderr, message);
  });
}

test('a file, a folder or a period is the baseline of a page or an SVG', async () => {
  for (const [name, size] of [
    ['old', 40],
    ['new', 60],
  ]) {
    writeFileSync(
      join(cwd, `${name}.json`),
      JSON.stringify({
        name: 'app',
        children: [
          { name: 'a', size },
          { name, size: 10 },
        ],
      }),
    );
    mkdirSync(join(cwd, `${name} build`));
    writeFileSync(join(cwd, `${name} build`, 'main.js'), 'x'.repeat(size));
  }
  assert.equal(command(['new.json', '--baseline-src', 'old.json', '-o', 'diff.html']).status, 0);
  const [changes, legend] = await inPage('diff.html', (chart) => [
    chart.changes,
    chart.shadowRoot.querySelector('.legend b').textContent,
  ]);
  assert.deepEqual(
    [changes, legend],
    [{ added: ['app/new'], removed: ['app/old'], moved: [] }, 'new.json compared with old.json'],
  );
  for (const [args, expected] of [
    [['new build', '--baseline-src', 'old build'], /\+50%[^]*new build compared with old build/],
    [
      [
        sample('countries-by-year.csv'),
        '--period-field',
        'year',
        '--period',
        '1960',
        '--baseline-period',
        'previous',
        '--where',
        '{"region": "America"}',
        '--max-children',
        '3',
      ],
      /more[^]*1960 compared with 1955/,
    ],
  ]) {
    assert.equal(command([...args, '-o', 'diff.svg']).status, 0);
    assert.match(readFileSync(join(cwd, 'diff.svg'), 'utf8'), expected);
  }
  for (const [args, message] of [
    [['new.json', '--baseline-src', sample('flare.json'), '-o', 'a.html'], /shares no id/],
    [['new.json', '--baseline-src', 'diff.html', '-o', 'diff.html'], /overwrite the baseline/],
    [
      [sample('countries-by-year.csv'), '--period-field', 'year', '--period', '1961', '-o', 'a.html'],
      /"1961", which is no period/,
    ],
    [[sample('countries.csv'), '--where', '{"region": "Mars"}', '-o', 'a.html'], /No row of countries.csv passes/],
  ]) {
    const { status, stderr } = command(args);
    assert.deepEqual([status, message.test(stderr)], [2, true], stderr);
  }
});

test('a title, a subtitle and a footer stand on an SVG and on a page, as text', async () => {
  const texts = ['--title', '<i>People', '--subtitle', 'By region', '--footer', 'Source & licence'];
  for (const name of ['t.svg', 't.html'])
    assert.equal(command([sample('countries.csv'), ...texts, '-o', name]).status, 0);
  assert.match(
    readFileSync(join(cwd, 't.svg'), 'utf8'),
    />&lt;i&gt;People<\/text>[^]*>By region<[^]*>Source &amp; licence</,
  );
  const lines = await inPage('t.html', (chart) => [document.body.innerText.split(/\n+/), chart.offsetHeight > 600]);
  assert.deepEqual(lines, [['<i>People', 'By region', 'Source & licence'], true]);
});
