import { build } from 'esbuild';
import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { bundleForScriptTag, COMMON, ROOT, textOf } from './bundle.mjs';
import { ENTRIES } from './entry-points.mjs';

/** Entry points import each other as files. Each registration then stays in the file that `sideEffects` names. */
const entriesStayApart = {
  name: 'entries-stay-apart',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/[\w-]+\.js$/ }, ({ path, importer }) =>
      dirname(importer) === join(ROOT, 'src') ? { path, external: true } : undefined,
    );
  },
};

/** All the JavaScript of dist/. It empties that folder first. */
export async function buildModules() {
  const { dependencies, peerDependencies } = JSON.parse(textOf('package.json'));
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  await build({
    ...COMMON,
    sourcemap: true,
    entryPoints: [
      ...ENTRIES.map((name) => ({ in: `src/${name}.ts`, out: name })),
      { in: 'packages/command/src/main.ts', out: 'command' },
    ],
    outdir: 'dist',
    chunkNames: 'chunks/[hash]',
    format: 'esm',
    splitting: true,
    external: ['node:*', ...Object.keys({ ...dependencies, ...peerDependencies })],
    plugins: [entriesStayApart],
  });
  await bundleForScriptTag('dist/hierarchy-elements.min.js');
}
