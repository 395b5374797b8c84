import { build } from 'esbuild';
import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { bundleForScriptTag, COMMON, ROOT } from './bundle.mjs';
import { ENTRIES, entryLists } from './entry-points.mjs';
import { makeManifest } from './manifest.mjs';
import { jsxTypings, vueTypings } from './typings.mjs';

const TYPES = join(ROOT, 'dist/types');

/** Entry points import each other as files. Each registration then stays in the file that `sideEffects` names. */
const entriesStayApart = {
  name: 'entries-stay-apart',
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\/[\w-]+\.js$/ }, ({ path, importer }) =>
      dirname(importer) === join(ROOT, 'src') ? { path, external: true } : undefined,
    );
  },
};

/** Declarations, with the workspace's package names turned into paths, since users get one package. */
function emitTypes() {
  execFileSync(
    process.execPath,
    [createRequire(import.meta.url).resolve('typescript/bin/tsc'), '-p', 'tsconfig.build.json'],
    { cwd: ROOT, stdio: 'inherit' },
  );
  const reached = new Set(ENTRIES.map((name) => join(TYPES, `src/${name}.d.ts`)));
  for (const file of reached) {
    const text = readFileSync(file, 'utf8').replace(
      /(["'])@hierarchy-elements\/([\w-]+)(?:\/([\w/-]+))?\1/g,
      (_, _quote, name, path = 'index') => {
        const target = relative(dirname(file), join(TYPES, `packages/${name}/src/${path}.js`)).replaceAll('\\', '/');
        return `'${target.startsWith('.') ? target : `./${target}`}'`;
      },
    );
    writeFileSync(file, text);
    for (const [, path] of text.matchAll(/["'](\.[^"']*)\.js["']/g)) reached.add(join(dirname(file), `${path}.d.ts`));
  }
  for (const path of readdirSync(TYPES, { recursive: true }))
    if (path.endsWith('.d.ts') && !reached.has(join(TYPES, path))) rmSync(join(TYPES, path));
}

/** Brings a file of the repository up to date. One that is already so is not touched. */
function update(path, text) {
  if (readFileSync(join(ROOT, path), 'utf8') !== text) writeFileSync(join(ROOT, path), text);
}

for (const [path, text] of await entryLists()) update(path, text);
const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
rmSync(join(ROOT, 'dist'), { recursive: true, force: true });
await build({
  ...COMMON,
  sourcemap: true,
  entryPoints: ENTRIES.map((name) => `src/${name}.ts`),
  outdir: 'dist',
  chunkNames: 'chunks/[hash]',
  format: 'esm',
  splitting: true,
  external: Object.keys({ ...dependencies, ...peerDependencies }),
  plugins: [entriesStayApart],
});
update('NOTICE', await bundleForScriptTag('dist/hierarchy-elements.min.js'));
emitTypes();
const manifest = makeManifest();
writeFileSync(join(ROOT, 'custom-elements.json'), `${JSON.stringify(manifest, null, 2)}\n`);
writeFileSync(join(TYPES, 'jsx.d.ts'), jsxTypings(manifest));
writeFileSync(join(TYPES, 'vue.d.ts'), vueTypings(manifest));
for (const ending of ['js', 'd.ts']) writeFileSync(join(ROOT, `dist/types-only.${ending}`), 'export {};\n');
