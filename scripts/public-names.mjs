import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { ROOT } from './bundle.mjs';

const readJson = (path) => JSON.parse(readFileSync(join(ROOT, path), 'utf8'));
const namesOf = (items) => items.map(({ name }) => name).sort();

/** What a declaration file exports, with the members of each interface as `Type.member`. */
function declaredIn(program, path) {
  const checker = program.getTypeChecker();
  const exported = checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(path)));
  return exported
    .flatMap((alias) => {
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const isInterface = symbol.flags & ts.SymbolFlags.Interface;
      const members = isInterface ? checker.getDeclaredTypeOfSymbol(symbol).getProperties() : [];
      return [alias.name, ...members.map(({ name }) => `${alias.name}.${name}`)];
    })
    .sort();
}

/** Every name that a page can be written against, in lists by what it is a name of. */
export async function publicNames() {
  const { exports } = readJson('package.json');
  const names = { 'entry points': Object.keys(exports).sort() };
  const modules = Object.entries(exports).filter(([, files]) => files.types?.includes('/src/'));
  const program = ts.createProgram(
    modules.map(([, { types }]) => join(ROOT, types)),
    { module: ts.ModuleKind.NodeNext, types: [] },
  );
  for (const [entry, files] of modules) {
    names[`${entry} values`] = Object.keys(await import(pathToFileURL(join(ROOT, files.default)))).sort();
    names[`${entry} types`] = declaredIn(program, join(ROOT, files.types));
  }
  for (const { declarations } of readJson('custom-elements.json').modules) {
    const [{ tagName, attributes, members, events, slots, cssParts }] = declarations;
    const properties = members.filter(({ kind }) => kind === 'field');
    const methods = members.filter(({ kind }) => kind === 'method');
    for (const [kind, items] of Object.entries({ attributes, properties, methods, events, slots, parts: cssParts }))
      names[`<${tagName}> ${kind}`] = namesOf(items);
  }
  return names;
}
