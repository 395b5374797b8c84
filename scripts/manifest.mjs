import { create, ts as analyzerTs } from '@custom-elements-manifest/analyzer';
import { litPlugin } from '@custom-elements-manifest/analyzer/src/features/framework-plugins/lit/lit.js';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './bundle.mjs';
import { TAGS } from './elements.mjs';

const SOURCES = [
  ...['host/options', 'hierarchy', 'edges', 'drilling'].map((name) => `packages/base/src/${name}-element.ts`),
  ...TAGS.map((tag) => `packages/${tag}/src/${tag}.ts`),
];

/** For each tag, the words that each property may be. The analyzer sees only the name of such a type. */
function wordsByProperty() {
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile).config,
    ts.sys,
    ROOT,
  );
  const program = ts.createProgram(
    SOURCES.map((path) => join(ROOT, path)),
    options,
  );
  const checker = program.getTypeChecker();
  return (tag, name) => {
    const declaration = program
      .getSourceFile(join(ROOT, `packages/${tag}/src/${tag}.ts`))
      .statements.find(ts.isClassDeclaration);
    const type = checker.getNonNullableType(
      checker.getTypeOfSymbol(checker.getTypeAtLocation(declaration).getProperty(name)),
    );
    if (!type.isUnion() || !type.types.some((each) => each.isStringLiteral())) return undefined;
    return type.types
      .map((each) =>
        each.isStringLiteral()
          ? `'${each.value}'`
          : each.getCallSignatures().length
            ? 'Function'
            : checker.typeToString(each),
      )
      .join(' | ');
  };
}

/** The custom elements manifest, from the doc comments. Each element lists all that it inherits. */
export function makeManifest() {
  const modules = SOURCES.map((path) =>
    analyzerTs.createSourceFile(path, readFileSync(join(ROOT, path), 'utf8'), analyzerTs.ScriptTarget.ES2022, true),
  );
  const analysis = create({ modules, plugins: litPlugin() });
  const classes = analysis.modules.flatMap((module) => module.declarations).filter(({ kind }) => kind === 'class');
  const words = wordsByProperty();
  return {
    schemaVersion: analysis.schemaVersion,
    modules: TAGS.map((tag) => {
      const own = classes.find(({ tagName }) => tagName === tag);
      const lineage = [own];
      for (let parent; (parent = classes.find(({ name }) => name === lineage.at(-1).superclass?.name));)
        lineage.push(parent);
      const gather = (kind) => {
        const all = lineage.flatMap((each) =>
          (each[kind] ?? [])
            .filter((item) => !item.inheritedFrom)
            .map((item) => ({ ...item, ...(each !== own && { inheritedFrom: { name: each.name } }) })),
        );
        return all.filter((item) => item.description && !item.static && (item.privacy ?? 'public') === 'public');
      };
      const spelled = (item, name) => ({
        ...item,
        type: { text: words(tag, name) ?? item.type?.text.replace(/ \| (undefined|null)|<Row>/g, '') ?? 'unknown' },
      });
      const path = `dist/${tag}.js`;
      const declaration = { name: own.name, module: path };
      return {
        kind: 'javascript-module',
        path,
        declarations: [
          {
            kind: 'class',
            name: own.name,
            description: own.description,
            tagName: tag,
            customElement: true,
            superclass: { name: 'LitElement', package: 'lit' },
            members: gather('members').map((member) =>
              member.kind === 'field' ? spelled(member, member.name) : member,
            ),
            attributes: gather('attributes').map((attribute) => spelled(attribute, attribute.fieldName)),
            events: gather('events').map((event) => ({
              ...event,
              type: { text: `HierarchyEventMap['${event.name}']` },
            })),
            slots: gather('slots'),
            cssParts: gather('cssParts'),
          },
        ],
        exports: [
          { kind: 'js', name: own.name, declaration },
          { kind: 'custom-element-definition', name: tag, declaration },
        ],
      };
    }),
  };
}

export const elementsOf = (manifest) => manifest.modules.map(({ declarations }) => declarations[0]);
