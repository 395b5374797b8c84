import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { noticeFor } from './notice.mjs';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

export const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  target: 'es2022',
  tsconfig: 'tsconfig.json',
  logLevel: 'warning',
};

/**
 * One file with everything, and the licences of what is in it. It is a function call and no module, so it runs from
 * either kind of script tag. Returns those licences.
 */
export async function bundleForScriptTag(outfile) {
  const options = {
    ...COMMON,
    entryPoints: ['src/index.ts'],
    outfile,
    format: 'iife',
    minify: true,
    legalComments: 'none',
  };
  const { metafile } = await build({ ...options, write: false, metafile: true });
  const notice = noticeFor(Object.keys(metafile.inputs).map((path) => join(ROOT, path)));
  const licences = `${readFileSync(join(ROOT, 'LICENSE'), 'utf8')}\n${notice}`;
  await build({
    ...options,
    sourcemap: true,
    footer: { js: `/*! hierarchy-elements\n\n${licences.replaceAll('*/', '* /')}*/` },
  });
  return notice;
}
