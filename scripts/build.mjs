// node scripts/build.mjs [modules] [manifest] [types]. A step whose sources are as they were is left out.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, textOf } from './bundle.mjs';

const STAMPS = join(ROOT, 'node_modules/.cache/hierarchy-elements');
const MANIFEST = 'custom-elements.json';

// The steps are imported when they run, since loading the compiler takes longer than bundling does.
const STEPS = {
  modules: {
    output: 'dist/index.js',
    run: async () => (await import('./build-modules.mjs')).buildModules(),
  },
  manifest: {
    output: MANIFEST,
    async run() {
      const { makeManifest } = await import('./manifest.mjs');
      writeFileSync(join(ROOT, MANIFEST), `${JSON.stringify(makeManifest(), null, 2)}\n`);
    },
  },
  types: {
    output: 'dist/types',
    run: async () => (await import('./build-types.mjs')).buildTypes(JSON.parse(textOf(MANIFEST))),
  },
};

function hashOfSources() {
  const folders = ['src', 'scripts', ...readdirSync(join(ROOT, 'packages')).map((name) => `packages/${name}/src`)];
  const paths = folders
    .filter((folder) => existsSync(join(ROOT, folder)))
    .flatMap((folder) => readdirSync(join(ROOT, folder), { recursive: true }).map((path) => join(folder, path)))
    .filter((path) => statSync(join(ROOT, path)).isFile())
    .concat('package.json', 'pnpm-lock.yaml', 'tsconfig.json', 'tsconfig.build.json', 'LICENSE', 'NOTICE');
  return paths.reduce((hash, path) => hash.update(path).update(textOf(path)), createHash('sha256')).digest('hex');
}

const hash = hashOfSources();
mkdirSync(STAMPS, { recursive: true });
for (const name of process.argv.length > 2 ? process.argv.slice(2) : Object.keys(STEPS)) {
  const { output, run } = STEPS[name];
  const stamp = join(STAMPS, name);
  if (existsSync(join(ROOT, output)) && existsSync(stamp) && readFileSync(stamp, 'utf8') === hash) continue;
  rmSync(stamp, { force: true });
  await run();
  writeFileSync(stamp, hash);
}
