import { build } from 'esbuild';
import { rmSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { build as buildWithVite } from 'vite';
import { bundleForScriptTag, COMMON, ROOT, textOf } from './bundle.mjs';
import { ALL_FEATURES, ENTRIES, FEATURE_ENTRIES, LOCALE_ENTRIES } from './entry-points.mjs';

/** Entry points import each other as files. Each registration then stays in the file that `sideEffects` names. */
const entriesStayApart = {
  name: 'entries-stay-apart',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/[\w/-]+\.js$/ }, ({ path, importer }) =>
      dirname(importer) === join(ROOT, 'src') ? { path, external: true } : undefined,
    );
  },
};

/**
 * Bundles the autoloader and the features with their dependencies, for a page without a bundler. Vite does it, since its
 * import() requests all the chunks of a feature at once, where esbuild's finds them one after another.
 */
const bundleLoader = () =>
  buildWithVite({
    root: ROOT,
    configFile: false,
    publicDir: false,
    base: './',
    logLevel: 'warn',
    build: {
      outDir: 'dist/lean',
      emptyOutDir: false,
      target: 'es2022',
      sourcemap: true,
      rolldownOptions: {
        input: {
          loader: 'src/lean.ts',
          ...Object.fromEntries(FEATURE_ENTRIES.map((name) => [name, `src/${name}.ts`])),
        },
        output: {
          entryFileNames: '[name].js',
          chunkFileNames: 'chunks/[name]-[hash].js',
          postBanner:
            '/*! hierarchy-elements. For its licence and those of its dependencies, see LICENSE and NOTICE. */',
        },
      },
    },
  });

/** All the JavaScript of dist/. It empties that folder first. */
export async function buildModules() {
  const { dependencies, peerDependencies } = JSON.parse(textOf('package.json'));
  rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
  await build({
    ...COMMON,
    sourcemap: true,
    entryPoints: [
      ...[...ENTRIES, ALL_FEATURES]
        .filter((name) => !LOCALE_ENTRIES.includes(name))
        .map((name) => ({ in: `src/${name}.ts`, out: name })),
      { in: 'packages/command/src/main.ts', out: 'command' },
    ],
    outdir: 'dist',
    chunkNames: 'chunks/[hash]',
    format: 'esm',
    splitting: true,
    external: ['node:*', ...Object.keys({ ...dependencies, ...peerDependencies })],
    plugins: [entriesStayApart],
  });
  // A translation imports nothing, so that it can be copied beside the single script.
  await build({
    ...COMMON,
    entryPoints: LOCALE_ENTRIES.map((name) => `src/${name}.ts`),
    outdir: 'dist/locales',
    format: 'iife',
  });
  await bundleForScriptTag('dist/hierarchy-elements.min.js');
  await bundleLoader();
}
