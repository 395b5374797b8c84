import { build, transform } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Minifiers leave template literals alone, so the CSS in them is minified here. */
const minifyCss = {
  name: 'minify-css',
  setup(bundler) {
    bundler.onLoad({ filter: /packages.base.src.*\.ts$/ }, async ({ path }) => {
      let contents = await readFile(path, 'utf8');
      for (const [whole, css] of contents.matchAll(/\bcss`([^`$]*)`/g)) {
        const { code } = await transform(css, { loader: 'css', minifyWhitespace: true });
        contents = contents.replace(whole, () => `css\`${code.trim()}\``);
      }
      return { contents, loader: 'ts' };
    });
  },
};

export const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  target: 'es2022',
  tsconfig: 'tsconfig.json',
  plugins: [minifyCss],
  logLevel: 'warning',
};

/** One file with everything. It is a function call and no module, so it runs from either kind of script tag. */
export function bundleForScriptTag(outfile) {
  return build({
    ...COMMON,
    entryPoints: ['src/index.ts'],
    outfile,
    format: 'iife',
    minify: true,
    legalComments: 'eof',
  });
}
