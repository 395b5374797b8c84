import { build } from 'esbuild';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, SINGLE_SCRIPT } from './bundle.mjs';

const HEAD =
  'The single script, dist/hierarchy-elements.min.js, holds these packages. `pnpm generate` writes this file.\n';

function licenceIn(folder) {
  const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
  if (!file) throw new Error(`${folder} has no licence file, so it cannot go into the single script.`);
  return readFileSync(join(folder, file), 'utf8').replaceAll('\r', '').trim();
}

/** The licences of the packages in the single script. Packages with the same text share it. */
export async function notice() {
  const { metafile } = await build({ ...SINGLE_SCRIPT, write: false, metafile: true });
  const folders = new Map();
  for (const path of Object.keys(metafile.inputs)) {
    const [folder, name] = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(path.replaceAll('\\', '/')) ?? [];
    if (folder) folders.set(name, join(ROOT, folder));
  }
  const namesByLicence = new Map();
  for (const name of [...folders.keys()].sort()) {
    const licence = licenceIn(folders.get(name));
    namesByLicence.set(licence, [...(namesByLicence.get(licence) ?? []), name]);
  }
  return [HEAD, ...[...namesByLicence].map(([licence, names]) => `## ${names.join(', ')}\n\n${licence}\n`)].join('\n');
}
