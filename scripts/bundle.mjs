import { build, transform } from 'esbuild';
import { readFile } from 'node:fs/promises';
import { fileURLToPath } from 'node:url';

export const ROOT = fileURLToPath(new URL('..', import.meta.url));

/** Minifiers leave template literals alone, so the CSS and the indentation of HTML in them are minified here. */
const minifyTemplates = {
  name: 'minify-templates',
  setup(bundler) {
    bundler.onLoad({ filter: /packages.base.src.*\.ts$/ }, async ({ path }) => {
      let contents = await readFile(path, 'utf8');
      for (const [whole, css] of contents.matchAll(/\bcss`([^`$]*)`/g)) {
        const { code } = await transform(css, { loader: 'css', minify: true });
        contents = contents.replace(whole, () => `css\`${code.trim()}\``);
      }
      return { contents: contents.replace(/\n +/g, '\n'), loader: 'ts' };
    });
  },
};

/** d3-hierarchy is one file that sets up its node class and resquarify as it loads, so no bundler can leave them out. */
const onlyTilings = {
  name: 'only-tilings',
  setup(bundler) {
    bundler.onLoad({ filter: /d3-hierarchy\.mjs$/ }, async ({ path }) => ({
      contents: (await readFile(path, 'utf8'))
        .replace(/^\S+\.prototype = [^;]*;/gm, '')
        .replace('var resquarify = ', '$&/* @__PURE__ */ '),
    }));
  },
};

export const COMMON = {
  absWorkingDir: ROOT,
  bundle: true,
  target: 'es2022',
  tsconfig: 'tsconfig.json',
  plugins: [minifyTemplates, onlyTilings],
  logLevel: 'warning',
};

/** One file with everything. It is a function call and no module, so it runs from either kind of script tag. */
export function bundleForScriptTag(outfile, options) {
  return build({
    ...COMMON,
    ...options,
    entryPoints: ['src/index.ts'],
    outfile,
    format: 'iife',
    minify: true,
    legalComments: 'eof',
  });
}
