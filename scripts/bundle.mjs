import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export const textOf = (path) => readFileSync(join(ROOT, path), 'utf8');

export const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  target: 'es2022',
  tsconfig: 'tsconfig.json',
  logLevel: 'warning',
};

/** One file with everything. It is a function call and no module, so it runs from either kind of script tag. */
export const SINGLE_SCRIPT = {
  ...COMMON,
  entryPoints: ['src/index.ts'],
  format: 'iife',
  minify: true,
  legalComments: 'none',
};

/** Writes the single script, with the licences of what is in it. */
export async function bundleForScriptTag(outfile) {
  const licences = `${textOf('LICENSE')}\n${textOf('NOTICE')}`;
  await build({
    ...SINGLE_SCRIPT,
    outfile,
    sourcemap: true,
    footer: { js: `/*! hierarchy-elements\n\n${licences.replaceAll('*/', '* /')}*/` },
  });
}
