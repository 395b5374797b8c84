import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT, textOf } from './bundle.mjs';
import { pascal, TAGS } from './elements.mjs';

/** The module of each feature, by name. A feature is a folder with an index.ts in the `features` of base or an element. */
export const FEATURES = Object.fromEntries(
  ['base', ...TAGS]
    .map((name) => `packages/${name}/src/features`)
    .filter((folder) => existsSync(join(ROOT, folder)))
    .flatMap((folder) =>
      readdirSync(join(ROOT, folder))
        .filter((name) => existsSync(join(ROOT, folder, name, 'index.ts')))
        .map((name) => [name, `${folder}/${name}/index.js`]),
    ),
);

/** No member that answers at once needs these, so the full entry points fetch them on demand too. */
const ALWAYS_FETCHED = ['chooser', 'editor', 'gestures', 'pages', 'tooltip', 'workbooks'];

export const FEATURE_ENTRIES = Object.keys(FEATURES).map((name) => `features/${name}`);
const LEAN_TAGS = TAGS.map((tag) => `lean/${tag}`);

/** Each is a file in base's `locales`. */
const LOCALES = readdirSync(join(ROOT, 'packages/base/src/locales')).flatMap(
  (file) => /^([a-z]{2})\.ts$/.exec(file)?.[1] ?? [],
);

export const LOCALE_ENTRIES = LOCALES.map((language) => `locales/${language}`);

/** What users can import. */
export const ENTRIES = [
  ...['index', ...TAGS, 'classes', 'core', 'react', 'vue'],
  ...['lean', ...LEAN_TAGS, 'lean/react', 'lean/vue', ...FEATURE_ENTRIES],
  ...LOCALE_ENTRIES,
];

/** It is a module of its own, but no export of the package. */
export const ALL_FEATURES = 'all-features';

const HEAD = '// `pnpm generate` writes this file from the elements and features that it finds.\n';
const typesFrom = (folder) => `export type * from '${folder}/types.js';\n`;
const WITH_FEATURES = `import './${ALL_FEATURES}.js';\n`;
const SCRIPTS = ['dist/hierarchy-elements.min.js', 'dist/lean/loader.js'];

const perTag = (line) => TAGS.map((tag) => `${line(pascal(tag), tag)}\n`).join('');

function packageJson() {
  const built = (name) => ({ types: `./dist/types/src/${name}.d.ts`, default: `./dist/${name}.js` });
  const subpaths = [
    ...ENTRIES.slice(1).map((name) => [name, built(name)]),
    ['jsx', { types: './dist/types/jsx.d.ts', default: './dist/types-only.js' }],
    ...SCRIPTS.map((path) => [path, { types: './dist/types-only.d.ts', default: `./${path}` }]),
  ];
  const registering = ['index', ...TAGS, 'classes', ALL_FEATURES, 'lean', ...LEAN_TAGS, 'features/*', 'locales/*'];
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
      ...SCRIPTS.map((path) => `./${path}`),
      './stories/**',
      './.storybook/**',
    ],
  };
  return JSON.stringify(manifest, null, 2);
}

const FRAMEWORKS = {
  react: {
    head: (up) => `'use client';\n
      import type { ReactNode } from 'react';
      import { wrap, type PropsWithRef, type Wrapper } from '${up}/packages/react/src/index.js';`,
    // A row type that was inferred could break code that compiles without one.
    typeOf: (element) =>
      `(<Row extends Datum = Datum>(props: NoInfer<PropsWithRef<${element}<Row>>>) => ReactNode) & Wrapper<${element}>`,
  },
  vue: {
    head: (up) => `import { wrap, type Instance, type Props } from '${up}/packages/vue/src/index.js';`,
    typeOf: (element) =>
      `new <Row extends Datum = Datum>(props: Props<${element}<Row>, Row>) => Instance<${element}<Row>, Row>`,
  },
};

/** The modules that exist both with all features and lean. `src` is the way from their folder to src/. */
function elementEntries(folder, src, features) {
  const up = join(src, '..');
  const tagModule = (tag) => `${HEAD}${features}import { define } from '${up}/packages/base/src/define.js';
    import { ${pascal(tag)} } from '${up}/packages/${tag}/src/index.js';\n
    define('${tag}', ${pascal(tag)});\n
    export { ${pascal(tag)} };\n${typesFrom(src)}`;
  // Each component registers its own tag, so a bundler can drop the rest.
  const components = ({ head, typeOf }) =>
    [
      `${HEAD}${head(up)}\n${features}`,
      perTag((name, tag) => `import { ${name} as ${name}Element } from '${up}/packages/${tag}/src/index.js';`),
      `import type { Datum } from '${src}/types.js';\n\n`,
      perTag(
        (name, tag) =>
          `export const ${name}: ${typeOf(`${name}Element`)} = /* @__PURE__ */ wrap('${tag}', ${name}Element, '${name}');`,
      ),
      typesFrom(src),
    ].join('');
  return Object.fromEntries([
    ...TAGS.map((tag) => [`${folder}/${tag}.ts`, tagModule(tag)]),
    ...Object.entries(FRAMEWORKS).map(([name, framework]) => [`${folder}/${name}.ts`, components(framework)]),
  ]);
}

/** A module that registers features. `up` is the way from its folder to the top of the repository. */
const registration = (names, up) =>
  [
    `${HEAD}import { register } from '${up}/packages/base/src/index.js';\n`,
    ...names.map((name) => `import ${pascal(name)} from '${up}/${FEATURES[name]}';\n`),
    '\n',
    ...names.map((name) => `register('${name}', ${pascal(name)});\n`),
  ].join('');

/** Each file that has to name every tag or every feature, with the text that it should have. */
export function entryLists() {
  const names = Object.keys(FEATURES);
  return {
    'package.json': packageJson(),
    'src/index.ts': HEAD + perTag((name, tag) => `export { ${name} } from './${tag}.js';`) + typesFrom('.'),
    'src/classes.ts': `${HEAD}${WITH_FEATURES}\n${perTag((name, tag) => `export { ${name} } from '../packages/${tag}/src/index.js';`)}${typesFrom('.')}`,
    ...elementEntries('src', '.', WITH_FEATURES),
    ...elementEntries('src/lean', '..', ''),
    'src/lean.ts': `${HEAD}import { autoload } from '../packages/base/src/autoloader.js';\n
      autoload({\n${perTag((_, tag) => `'${tag}': () => import('./lean/${tag}.js'),`)}});\n
      ${perTag((name, tag) => `export type { ${name} } from './lean/${tag}.js';`)}${typesFrom('.')}`,
    [`src/${ALL_FEATURES}.ts`]: registration(
      names.filter((name) => !ALWAYS_FETCHED.includes(name)),
      '..',
    ),
    ...Object.fromEntries(names.map((name) => [`src/features/${name}.ts`, registration([name], '../..')])),
    ...Object.fromEntries(
      LOCALES.map((language) => [
        `src/locales/${language}.ts`,
        `${HEAD}import { addLocale } from '../../packages/base/src/locales/add-locale.js';
        import translation from '../../packages/base/src/locales/${language}.js';\n
        addLocale('${language}', translation);\n`,
      ]),
    ),
  };
}
