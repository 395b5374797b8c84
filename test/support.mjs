import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import { launchChrome } from '../scripts/browsers.mjs';
import { ROOT, textOf } from '../scripts/bundle.mjs';
import { TAGS } from '../scripts/elements.mjs';

export { ROOT };
export const CHARTS = TAGS.join(', ');

const cleanups = [];
export const atEnd = (cleanup) => cleanups.unshift(cleanup);
after(async () => {
  for (const cleanup of cleanups) await cleanup();
});

/** An empty folder outside the checkout. */
export function scratch() {
  const folder = mkdtempSync(join(tmpdir(), 'hierarchy-elements-'));
  atEnd(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs a command as from a user's shell, without the settings that the package manager running the tests passes on. */
export function run(cwd, [command, ...parameters], extra = {}) {
  const inherited = Object.entries(process.env).filter(
    ([name]) =>
      !/^(npm_(package|lifecycle|execpath|command)|npm_config_(user_agent|local_prefix)|NODE_(PATH|TEST))/i.test(name),
  );
  try {
    return execFileSync(command, parameters, {
      cwd,
      encoding: 'utf8',
      stdio: 'pipe',
      shell: process.platform === 'win32',
      env: { ...Object.fromEntries(inherited), ...extra },
    });
  } catch (error) {
    throw new Error(`${command} ${parameters.join(' ')} failed:\n${error.stdout}\n${error.stderr}`, { cause: error });
  }
}

export const install = (folder, ...packages) =>
  run(folder, ['npm', 'install', '--no-audit', '--no-fund', '--prefer-offline', ...packages]);

/** Makes something when a test first asks for it, so that running other tests by name does not. */
export function onDemand(make) {
  let made;
  return () => (made ??= make());
}

export const PNPM = ['npx', '--yes', JSON.parse(textOf('package.json')).packageManager];

/** The path of the package as it would be published. */
export const tarball = onDemand(() => {
  const folder = scratch();
  run(ROOT, [...PNPM, 'pack', '--pack-destination', folder]);
  return join(folder, readdirSync(folder)[0]);
});

let browser;

/** Opens a page for `use`. Anything that the page throws or logs as an error fails the test, unless it is `expected`. */
export async function visit(url, use, { expected } = {}) {
  if (!browser) atEnd(async () => (await browser).close());
  const page = await (await (browser ??= launchChrome())).newPage();
  const errors = [];
  page.on('pageerror', (error) => errors.push(error.message));
  page.on(
    'console',
    (message) =>
      message.type() === 'error' &&
      !expected?.test(message.text()) &&
      errors.push(`${message.text()} ${message.location().url ?? ''}`),
  );
  page.setDefaultTimeout(60_000);
  try {
    await page.setViewport({ width: 1200, height: 800 });
    await page.goto(url);
    await use(page).catch((error) =>
      Promise.reject(new Error([error.message, ...errors].join('\n'), { cause: error })),
    );
    assert.deepEqual(errors, []);
  } finally {
    await page.close();
  }
}

/** Waits until every chart has painted something, and returns their tags. None may have a problem. */
export async function drawn(page) {
  await page.waitForFunction(
    (selector) => {
      const charts = [...document.querySelectorAll(selector)];
      return charts.length && charts.every((chart) => chart.visibleNodes?.().length);
    },
    {},
    CHARTS,
  );
  const charts = await page.$$eval(CHARTS, (all) =>
    Promise.all(
      all.map(async (chart) => {
        await chart.settled;
        const canvas = chart.shadowRoot.querySelector('canvas');
        const isPainted = canvas.getContext('2d').getImageData(0, 0, canvas.width, canvas.height).data.some(Boolean);
        return { tag: chart.localName, problems: isPainted ? chart.problems : ['The picture is empty.'] };
      }),
    ),
  );
  assert.deepEqual(
    charts.flatMap(({ problems }) => problems),
    [],
  );
  return charts.map(({ tag }) => tag);
}

/** Where to point at a node of the first chart. */
export const pointAt = (page, id) =>
  page.$eval(
    CHARTS,
    async (chart, wanted) => {
      await chart.settled;
      const { x, y, width, height } = chart.visibleNodes().find(({ node }) => node.id === wanted);
      const origin = chart.getBoundingClientRect();
      return [origin.x + x + width / 2, origin.y + y + Math.min(8, height / 2)];
    },
    id,
  );

export const showsText = (page, selector, text) =>
  page.waitForFunction(
    (where, wanted) =>
      [...document.querySelectorAll(where)].some(
        (each) => each.checkVisibility() && each.textContent.replace(/\s+/g, ' ').includes(wanted),
      ),
    {},
    selector,
    text,
  );
