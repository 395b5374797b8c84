import { execFileSync } from 'node:child_process';
import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { ROOT } from './bundle.mjs';
import { ENTRIES } from './entry-points.mjs';
import { jsxTypings, vueTypings } from './typings.mjs';

const TYPES = join(ROOT, 'dist/types');

/** Declarations, with the workspace's package names turned into paths, since users get one package. */
function emitDeclarations() {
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

export function buildTypes(manifest) {
  rmSync(TYPES, { recursive: true, force: true });
  emitDeclarations();
  writeFileSync(join(TYPES, 'jsx.d.ts'), jsxTypings(manifest));
  writeFileSync(join(TYPES, 'vue-tags.d.ts'), vueTypings(manifest));
  appendFileSync(join(TYPES, 'src/vue.d.ts'), "import '../vue-tags.js';\n");
  for (const ending of ['js', 'd.ts']) writeFileSync(join(ROOT, `dist/types-only.${ending}`), 'export {};\n');
}
