import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { delimiter, join, relative, resolve } from 'node:path';
import { chooseBrowsers, ensureChrome } from './browsers.mjs';
import { ROOT } from './bundle.mjs';

const PACKAGES = readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}`);

/** How many test files run at a time. */
const LANES = Math.min(4, availableParallelism());

export const sourceFolders = () => [
  ...PACKAGES.flatMap((folder) => [`${folder}/src`, `${folder}/test`]),
  ...['src', 'scripts', 'test', 'docs', 'stories/support'],
];

const testsIn = (...folders) =>
  folders
    .filter((folder) => existsSync(join(ROOT, folder)))
    .flatMap((folder) => readdirSync(join(ROOT, folder)).map((name) => `${folder}/${name}`))
    .filter((path) => /\.test\.m?js$/.test(path));

const quoted = (text) => (process.platform === 'win32' ? `"${text}"` : `'${text.replaceAll("'", "'\\''")}'`);
const escaped = (words) => words.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');

/** Runs a command, which may write its totals to the file TALLY. If it fails without a failed test, that counts as one. */
async function run(command, settings = {}) {
  const scratch = mkdtempSync(join(tmpdir(), 'hierarchy-elements-'));
  const TALLY = join(scratch, 'tally');
  const PATH = join(ROOT, 'node_modules/.bin') + delimiter + process.env.PATH;
  const env = { ...process.env, PATH, TALLY, TEST_SETTINGS: JSON.stringify(settings) };
  const [status] = await once(spawn(command, { cwd: ROOT, shell: true, stdio: ['ignore', 1, 2], env }), 'exit');
  const tally = existsSync(TALLY) ? JSON.parse(readFileSync(TALLY, 'utf8')) : undefined;
  rmSync(scratch, { recursive: true });
  // Web Test Runner exits with an error for the tests that a name has left out.
  const hasFailed = status !== 0 && !(settings.grep && tally);
  return { ...tally, failed: tally?.failed || +hasFailed };
}

function runInNode(options, files, { grep, ...settings }) {
  const pattern = grep ? `--test-name-pattern=${quoted(escaped(grep))}` : '';
  const command = `node ${options} --test --test-concurrency=${LANES} --test-reporter=./scripts/node-reporter.mjs ${pattern} ${files.join(' ')}`;
  return run(command, settings);
}

/** Deals files out, first those that run the conformance suite, which take the longest. */
function sharesOf(files, count) {
  const isLong = (file) => /(?:conformance|lean)\.test/.test(file);
  const sorted = files.toSorted((a, b) => isLong(b) - isLong(a));
  return Array.from({ length: count }, (_, lane) => sorted.filter((_file, index) => index % count === lane));
}

const check = async (command) => {
  const { failed } = await run(command);
  return { failed, passed: 1 - failed };
};

/** Each has its test files, the steps of the build that it needs, and the runs that it consists of, which go side by side. */
const STAGES = {
  lint: {
    files: () => [],
    needs: ['manifest'],
    runs: () => ['eslint .', 'prettier --check .', 'tsc'].map((command) => () => check(command)),
  },
  core: {
    files: () => testsIn('packages/core/test'),
    needs: [],
    runs: (files, settings) => [() => runInNode('--import tsx', files, settings)],
  },
  browser: {
    files: () => testsIn(...PACKAGES.filter((folder) => folder !== 'packages/core').map((folder) => `${folder}/test`)),
    needs: ['modules'],
    runs(files, settings) {
      const browsers = chooseBrowsers(settings.browser);
      // The mouse and the focus belong to one page of a browser at a time, so a lone browser is started once for each lane.
      const count = Object.keys(browsers).length > 1 ? 1 : Math.min(LANES, files.length);
      return sharesOf(files, count).map((share) => () => run('wtr', { ...settings, files: share, browsers }));
    },
  },
  integration: {
    files: () => testsIn('test'),
    needs: ['modules', 'manifest', 'types'],
    runs(files, settings) {
      ensureChrome();
      return [() => runInNode('', files, settings)];
    },
  },
};

/** The stages that words on the command line ask for, with the files of each. A word is a stage, a folder or a file. */
export function stagesFor(words, { grep }) {
  const all = Object.entries(STAGES).map(([name, stage]) => ({ ...stage, name, files: stage.files() }));
  // The linters have no tests with names.
  if (!words.length) return all.filter(({ files }) => !grep || files.length);
  const covers = (word, file) =>
    !relative(resolve(process.env.INIT_CWD ?? '', word), join(ROOT, file)).startsWith('..');
  const unknown = words.find(
    (word) => !all.some(({ name, files }) => name === word || files.some((file) => covers(word, file))),
  );
  if (unknown)
    throw new Error(
      `"${unknown}" is no test file, folder of tests or stage. The stages are ${Object.keys(STAGES).join(', ')}.`,
    );
  return all.flatMap((stage) => {
    if (words.includes(stage.name)) return stage;
    const files = stage.files.filter((file) => words.some((word) => covers(word, file)));
    return files.length ? { ...stage, files } : [];
  });
}

/** Gives the totals. */
export async function runStages(stages, settings) {
  const totals = { passed: 0, failed: 0, skipped: 0 };
  // A browser that is asked for and missing is told of before anything has run.
  for (const { name, needs, runs } of stages.map((stage) => ({ ...stage, runs: stage.runs(stage.files, settings) }))) {
    console.log(`\n> ${name}`);
    const start = performance.now();
    if (needs.length && (await run(`node scripts/build.mjs ${needs.join(' ')}`)).failed)
      return { ...totals, failed: totals.failed + 1 };
    for (const tally of await Promise.all(runs.map((each) => each())))
      for (const [kind, count] of Object.entries(tally)) totals[kind] += count;
    console.log(`\n${name} took ${Math.round((performance.now() - start) / 1000)} s`);
  }
  return totals;
}
