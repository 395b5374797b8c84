import { textOf } from './bundle.mjs';
import { pascal, TAGS } from './elements.mjs';

export const ENTRIES = ['index', ...TAGS, 'classes', 'core', 'react', 'vue'];

const HEAD = '// `pnpm generate` writes this file from the element packages that it finds.\n';
const TYPES = "export type * from './types.js';\n";
const SCRIPT = 'dist/hierarchy-elements.min.js';

const perTag = (line) => TAGS.map((tag) => `${line(pascal(tag), tag)}\n`).join('');

function packageJson() {
  const built = (name) => ({ types: `./dist/types/src/${name}.d.ts`, default: `./dist/${name}.js` });
  const subpaths = [
    ...ENTRIES.slice(1).map((name) => [name, built(name)]),
    ['jsx', { types: './dist/types/jsx.d.ts', default: './dist/types-only.js' }],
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

/** The module with a framework's component for each tag. Each registers its own tag, so a bundler can drop the rest. */
const wrappers = (imports, typeOf) =>
  [
    `${HEAD}${imports}\n`,
    `import { ${perTag((name) => `${name} as ${name}Element,`)} } from './classes.js';\n`,
    "import type { Datum } from './types.js';\n\n",
    perTag(
      (name, tag) =>
        `export const ${name}: ${typeOf(`${name}Element`)} = /* @__PURE__ */ wrap('${tag}', ${name}Element, '${name}');`,
    ),
    TYPES,
  ].join('');

/** Each file that has to name every tag, with the text that it should have. */
export function entryLists() {
  return {
    'package.json': packageJson(),
    'src/index.ts': HEAD + perTag((name, tag) => `export { ${name} } from './${tag}.js';`) + TYPES,
    'src/classes.ts':
      HEAD + perTag((name, tag) => `export { ${name} } from '../packages/${tag}/src/index.js';`) + TYPES,
    'src/react.ts': wrappers(
      `'use client';\n
      import type { ReactNode } from 'react';
      import { wrap, type PropsWithRef, type Wrapper } from '../packages/react/src/index.js';`,
      // A row type that was inferred could break code that compiles without one.
      (element) =>
        `(<Row extends Datum = Datum>(props: NoInfer<PropsWithRef<${element}<Row>>>) => ReactNode) & Wrapper<${element}>`,
    ),
    'src/vue.ts': wrappers(
      `import { wrap, type Instance, type Props } from '../packages/vue/src/index.js';`,
      (element) =>
        `new <Row extends Datum = Datum>(props: Props<${element}<Row>, Row>) => Instance<${element}<Row>, Row>`,
    ),
  };
}
