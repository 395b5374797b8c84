// Makes what the stories fetch but the repository does not hold.
import { build } from 'esbuild';
import { lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { bundleForScriptTag, COMMON, ROOT } from './bundle.mjs';

const DATA = join(ROOT, 'stories/data');
const STORE = join(ROOT, 'node_modules/.pnpm');
const folder = join(ROOT, 'stories/generated');

/** Links are not followed, so nothing counts twice. */
const filesIn = (path) =>
  readdirSync(join(STORE, path), { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesIn(`${path}/${entry.name}`) : entry.isFile() ? `${path}/${entry.name}` : [],
  );

mkdirSync(join(folder, 'samples'), { recursive: true });
// pnpm keeps each package at <name@version>/node_modules/<name>.
const rows = filesIn('.')
  .map((path) => [path.replace(/^\.\/[^/]*\/node_modules\//, 'node_modules/'), lstatSync(join(STORE, path)).size])
  .filter(([path]) => path.startsWith('node_modules/') && !path.includes('/.bin/'))
  .map(([path, size]) => `"${path.replaceAll('"', '""')}",${size}\n`);
writeFileSync(join(folder, 'dependencies.csv'), `path,size\n${rows.join('')}`);
await bundleForScriptTag(join(folder, 'hierarchy-elements.min.js'));

// A story's code is pasted into pages on other origins, which may load a classic script but not fetch a file or a module.
const samples = readdirSync(DATA).filter((name) => /\.(?:csv|json|xlsx|folded)$/.test(name));
for (const path of [...samples.map((name) => join(DATA, name)), join(folder, 'dependencies.csv')]) {
  const bytes = `Uint8Array.from(atob('${readFileSync(path, 'base64')}'), (byte) => byte.charCodeAt(0))`;
  writeFileSync(
    join(folder, 'samples', `${basename(path)}.js`),
    `document.currentScript.parentElement.data = ${bytes};\n`,
  );
}
await build({
  ...COMMON,
  stdin: { contents: "import * as all from './generate.js'; Object.assign(window, all);", resolveDir: DATA },
  outfile: join(folder, 'samples/generate.js'),
});
