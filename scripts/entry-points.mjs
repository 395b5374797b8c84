import { textOf } from './bundle.mjs';
import { pascal, TAGS } from './elements.mjs';

export const ENTRIES = ['index', ...TAGS, 'classes', 'core', 'react'];

const HEAD = '// `pnpm generate` writes this file from the element packages that it finds.\n';
const TYPES = "export type * from './types.js';\n";
const SCRIPT = 'dist/hierarchy-elements.min.js';

const perTag = (line) => TAGS.map((tag) => `${line(pascal(tag), tag)}\n`).join('');

function packageJson() {
  const built = (name) => ({ types: `./dist/types/src/${name}.d.ts`, default: `./dist/${name}.js` });
  const typesOnly = (name) => ({ types: `./dist/types/${name}.d.ts`, default: './dist/types-only.js' });
  const subpaths = [
    ...ENTRIES.slice(1).map((name) => [name, built(name)]),
    ...['jsx', 'vue'].map((name) => [name, typesOnly(name)]),
    [SCRIPT, { types: './dist/types-only.d.ts', default: `./${SCRIPT}` }],
  ];
  const registering = ['index', ...TAGS];
  const manifest = {
    ...JSON.parse(textOf('package.json')),
    typesVersions: { '*': Object.fromEntries(subpaths.map(([name, { types }]) => [name, [types]])) },
    exports: {
      '.': built('index'),
      ...Object.fromEntries(subpaths.map(([name, files]) => [`./${name}`, files])),
      './custom-elements.json': './custom-elements.json',
      './package.json': './package.json',
    },
    sideEffects: [
      ...registering.map((name) => `./dist/${name}.js`),
      ...registering.map((name) => `./src/${name}.ts`),
      `./${SCRIPT}`,
      './stories/**',
      './.storybook/**',
    ],
  };
  return JSON.stringify(manifest, null, 2);
}

/** Each file that has to name every tag, with the text that it should have. */
export function entryLists() {
  return {
    'package.json': packageJson(),
    'src/index.ts': HEAD + perTag((name, tag) => `export { ${name} } from './${tag}.js';`) + TYPES,
    'src/classes.ts':
      HEAD + perTag((name, tag) => `export { ${name} } from '../packages/${tag}/src/index.js';`) + TYPES,
    'src/react.ts': [
      `${HEAD}'use client';\n\nimport { wrap, type Wrapper } from '../packages/react/src/index.js';\n`,
      perTag((name, tag) => `import { ${name} as ${name}Element } from './${tag}.js';`),
      '\n',
      perTag(
        (name, tag) => `export const ${name}: Wrapper<${name}Element> = wrap('${tag}', ${name}Element, '${name}');`,
      ),
      TYPES,
    ].join(''),
  };
}
