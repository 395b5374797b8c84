// Writes the tracked files that are made from others. Nothing else does, so a test can tell when one is stale.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ROOT } from './bundle.mjs';
import { entryLists } from './entry-points.mjs';
import { formatted } from './formatted.mjs';
import { storybookPages } from './manual.mjs';
import { notice } from './notice.mjs';
import { referencePages } from './reference.mjs';

/** Each file with the text that it should have. NOTICE comes last, since it goes by the entry points as they are written. */
export async function* generatedFiles() {
  for (const [path, text] of Object.entries({ ...entryLists(), ...referencePages(), ...storybookPages() }))
    yield [path, await formatted(path, text)];
  yield ['NOTICE', await notice()];
}

if (resolve(process.argv[1]) === fileURLToPath(import.meta.url)) {
  for await (const [path, text] of generatedFiles()) {
    mkdirSync(dirname(join(ROOT, path)), { recursive: true });
    writeFileSync(join(ROOT, path), text);
  }
}
