// pnpm test [stage, folder or file]… [options]; docs/testing.md lists them. It ends with the totals.
import { execFileSync } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { existsSync, watch } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { ROOT } from './bundle.mjs';
import { runStages, sourceFolders, stagesFor } from './test-stages.mjs';

const OPTIONS = {
  grep: { type: 'string' },
  browser: { type: 'string' },
  seed: { type: 'string' },
  runs: { type: 'string' },
  accept: { type: 'boolean' },
  watch: { type: 'boolean' },
};

function report({ passed = 0, failed = 0, skipped = 0 }) {
  if (skipped) console.log(`\n${skipped} skipped: they need apt, or input that a browser's driver cannot give.`);
  if (!passed && !failed) console.error('\nNo test ran.');
  console.log(`\n${passed} passed, ${failed} failed`);
  process.exitCode = failed || !passed ? 1 : 0;
}

const changedFiles = () => execFileSync('git', ['status', '--porcelain'], { cwd: ROOT, encoding: 'utf8' });

/** In CI, where nobody else is editing, a run that changes the checkout fails. */
async function runLeavingNoTrace(stages, settings) {
  const before = process.env.CI && changedFiles();
  const totals = await runStages(stages, settings);
  if (!process.env.CI || changedFiles() === before) return totals;
  console.error(`\nThe build or the tests have changed the checkout:\n${changedFiles()}`);
  return { ...totals, failed: totals.failed + 1 };
}

async function runOnEachChange(run) {
  let hasChanged = true;
  for (const folder of sourceFolders().filter((path) => existsSync(join(ROOT, path))))
    watch(join(ROOT, folder), { recursive: true }, () => (hasChanged = true));
  for (; ; await sleep(200)) {
    if (!hasChanged) continue;
    hasChanged = false;
    await run();
    console.log('\nWaiting for a change. Ctrl+C stops.');
  }
}

try {
  const args = process.argv.slice(2).filter((word) => word !== '--');
  const { values: settings, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  if (settings.seed === 'fresh') {
    settings.seed = String(randomInt(2 ** 30));
    console.log(`To repeat this run, give --seed ${settings.seed}`);
  }
  const run = async () => report(await runLeavingNoTrace(stagesFor(positionals, settings), settings));
  await (settings.watch ? runOnEachChange(run) : run());
} catch (error) {
  console.error(error.message);
  report({ failed: 1 });
}
