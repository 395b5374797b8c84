// Makes what the stories fetch but the repository does not hold.
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { bundleForScriptTag, ROOT } from './bundle.mjs';
import { filesIn, toCsv } from './folder-data.mjs';

const folder = join(ROOT, 'stories/generated');
mkdirSync(folder, { recursive: true });
// pnpm keeps each package at <name@version>/node_modules/<name>.
const files = [...filesIn(join(ROOT, 'node_modules/.pnpm'), '')].map(({ path, size }) => ({
  path: path.replace(/^\/[^/]*\/node_modules\//, 'node_modules/'),
  size,
}));
writeFileSync(
  join(folder, 'dependencies.csv'),
  toCsv(files.filter(({ path }) => path.startsWith('node_modules/') && !path.includes('/.bin/'))),
);
await bundleForScriptTag(join(folder, 'hierarchy-elements.min.js'));
