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

function typedProgram() {
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile(join(ROOT, 'tsconfig.json'), ts.sys.readFile).config,
    ts.sys,
    ROOT,
  );
  return ts.createProgram(
    SOURCES.map((path) => join(ROOT, path)),
    options,
  );
}

/** The type of an event's `detail`, spelt out. */
function detailsByEvent(program) {
  const checker = program.getTypeChecker();
  const details = checker.getTypeAtLocation(
    program
      .getSourceFile(join(ROOT, 'packages/base/src/host/events.ts'))
      .statements.find(({ name }) => name?.text === 'EventDetails'),
  );
  const spelt = (symbol) =>
    `${symbol.name}: ${checker.typeToString(checker.getTypeOfSymbol(symbol)).replaceAll('<Row>', '')}`;
  return (name) => {
    const members = checker.getTypeOfSymbol(details.getProperty(name)).getProperties();
    return members.length ? `{ ${members.map(spelt).join('; ')} }` : 'null';
  };
}

/** For each tag, the words that each property may be. The analyzer sees only the name of such a type. */
function wordsByProperty(program) {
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
  const program = typedProgram();
  const words = wordsByProperty(program);
  const detailOf = detailsByEvent(program);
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
        // An element may declare again what it inherits.
        return all.filter(
          (item, index) =>
            all.findIndex(({ name }) => name === item.name) === index &&
            item.description &&
            !item.static &&
            (item.privacy ?? 'public') === 'public',
        );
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
              detail: detailOf(event.name),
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
