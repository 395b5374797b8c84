import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'vite';
import { ROOT } from '../scripts/bundle.mjs';

const kilobytes = (content) => gzipSync(content, { level: 9 }).length / 1000;

export const sizeOfFile = (path) => kilobytes(readFileSync(join(ROOT, path)));

/** The gzipped kB that an application by Vite loads at once, if it imports these files of dist/. */
export async function sizeOfImports(...names) {
  const entry = {
    name: 'entry',
    resolveId: (id) => (id === 'entry' ? id : null),
    load: (id) =>
      id === 'entry' ? names.map((name) => `import ${JSON.stringify(join(ROOT, `dist/${name}.js`))};`).join('') : null,
  };
  const { output } = await build({
    root: ROOT,
    configFile: false,
    logLevel: 'error',
    plugins: [entry],
    build: { write: false, rolldownOptions: { input: 'entry' } },
  });
  const loaded = new Set(output.filter(({ isEntry }) => isEntry));
  for (const { imports } of loaded)
    for (const name of imports) loaded.add(output.find(({ fileName }) => fileName === name));
  return [...loaded].reduce((sum, { code }) => sum + kilobytes(code), 0);
}
