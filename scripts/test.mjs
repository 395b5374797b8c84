// npx pnpm test [lint] [core] [browser] [integration]. It ends with the totals.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join } from 'node:path';
import { ensureChrome } from './browsers.mjs';
import { ROOT } from './bundle.mjs';

const scratch = mkdtempSync(join(tmpdir(), 'hierarchy-elements-'));
const TALLY = join(scratch, 'tally');
const totals = { passed: 0, failed: 0, skipped: 0 };

/** Runs a command. One that fails without a failed test to show for it counts as one. */
function run(command, count = () => ({})) {
  console.log(`\n> ${command.replace(/ --test-reporter\S+/g, '')}`);
  rmSync(TALLY, { force: true });
  const env = { ...process.env, TALLY, PATH: join(ROOT, 'node_modules/.bin') + delimiter + process.env.PATH };
  const { status } = spawnSync(command, { cwd: ROOT, shell: true, stdio: 'inherit', env });
  const { passed = 0, failed = 0, skipped = 0 } = existsSync(TALLY) ? count(readFileSync(TALLY, 'utf8')) : {};
  totals.passed += passed;
  totals.skipped += skipped;
  totals.failed += failed || +(status !== 0);
}

function runInNode(folder, options) {
  const files = readdirSync(join(ROOT, folder))
    .filter((name) => /\.test\.m?js$/.test(name))
    .map((name) => `${folder}/${name}`);
  const reporters = `--test-reporter=spec --test-reporter-destination=stdout --test-reporter=tap --test-reporter-destination="${TALLY}"`;
  run(`node ${options} --test ${reporters} ${files.join(' ')}`, (tap) => {
    const figure = (name) => Number(new RegExp(`^# ${name} (\\d+)`, 'm').exec(tap)?.[1] ?? 0);
    return { passed: figure('pass'), failed: figure('fail') + figure('cancelled'), skipped: figure('skipped') };
  });
}

const STAGES = {
  lint: () => ['eslint .', 'prettier --check .', 'tsc'].forEach((command) => run(command)),
  core: () => runInNode('packages/core/test', '--import tsx'),
  browser: () => run('wtr', JSON.parse),
  // These pack the project, which builds it anew, so they take turns.
  integration: () => runInNode('test', '--test-concurrency=1'),
};

const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STAGES);
try {
  const unknown = chosen.find((name) => !STAGES[name]);
  if (unknown) throw new Error(`There is no stage "${unknown}". The stages are ${Object.keys(STAGES).join(', ')}.`);
  if (chosen.includes('browser') || chosen.includes('integration')) ensureChrome();
  run('node scripts/build.mjs');
  for (const name of chosen) STAGES[name]();
} catch (error) {
  console.error(error.message);
  totals.failed++;
}
rmSync(scratch, { recursive: true });
if (totals.skipped)
  console.log(`\n${totals.skipped} skipped: they need apt, or input that a browser's driver cannot give.`);
console.log(`\n${totals.passed} passed, ${totals.failed} failed`);
process.exitCode = totals.failed ? 1 : 0;
