// Makes what the stories fetch but the repository does not hold.
import { build } from 'esbuild';
import { lstatSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { bundleForScriptTag, COMMON, ROOT, SINGLE_SCRIPT } from './bundle.mjs';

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

const { metafile } = await build({ ...SINGLE_SCRIPT, write: false, metafile: true });
const shortPath = (path) => path.replace(/.*node_modules\//, 'node_modules/').replace(/^packages\/([^/]+)\/src/, '$1');
const sizes = Object.entries(Object.values(metafile.outputs)[0].inputs).flatMap(([path, { bytesInOutput }]) =>
  bytesInOutput ? `${shortPath(path)},${bytesInOutput}\n` : [],
);
writeFileSync(join(folder, 'bundle.csv'), `path,size\n${sizes.sort().join('')}`);

// A story's code is pasted into pages on other origins, which may load a classic script but not fetch a file or a module.
const samples = readdirSync(DATA).filter((name) => /\.(?:csv|json|xlsx|folded)$/.test(name));
const generated = ['dependencies.csv', 'bundle.csv'].map((name) => join(folder, name));
for (const path of [...samples.map((name) => join(DATA, name)), ...generated]) {
  const bytes = `Uint8Array.from(atob('${readFileSync(path, 'base64')}'), (byte) => byte.charCodeAt(0))`;
  writeFileSync(
    join(folder, 'samples', `${basename(path)}.js`),
    `document.currentScript.parentElement[document.currentScript.dataset.as ?? 'data'] = ${bytes};\n`,
  );
}
await build({
  ...COMMON,
  stdin: { contents: "import * as all from './generate.js'; Object.assign(window, all);", resolveDir: DATA },
  outfile: join(folder, 'samples/generate.js'),
});
await build({ ...COMMON, entryPoints: ['src/locales/de.ts'], outfile: join(folder, 'locales/de.js') });
