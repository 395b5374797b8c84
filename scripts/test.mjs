// pnpm test [stage, folder or file]… [options]; docs/testing.md lists them. It ends with the totals.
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
  watch: { type: 'boolean' },
};

function report({ passed = 0, failed = 0, skipped = 0 }) {
  if (skipped) console.log(`\n${skipped} skipped: they need apt, or input that a browser's driver cannot give.`);
  if (!passed && !failed) console.error('\nNo test ran.');
  console.log(`\n${passed} passed, ${failed} failed`);
  process.exitCode = failed || !passed ? 1 : 0;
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
  const run = async () => report(await runStages(stagesFor(positionals, settings), settings));
  await (settings.watch ? runOnEachChange(run) : run());
} catch (error) {
  console.error(error.message);
  report({ failed: 1 });
}
