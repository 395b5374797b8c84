import { join } from 'node:path';
import ts from 'typescript';
import { ROOT } from './bundle.mjs';

const isOurs = (node) => !node.getSourceFile().fileName.includes('node_modules');
const isHidden = (declaration) => ts.getJSDocTags(declaration).some((tag) => tag.tagName.text === 'internal');

function eachNode(node, visit) {
  visit(node);
  node.forEachChild((child) => eachNode(child, visit));
}

/** The names of all members that can be reached from what the entry points export. */
function publicNames(program) {
  const checker = program.getTypeChecker();
  const names = new Set();
  const seen = new Set();
  const follow = (symbol) => {
    const target = symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
    for (const declaration of target.declarations ?? []) {
      if (seen.has(declaration) || !isOurs(declaration)) continue;
      seen.add(declaration);
      walk(declaration);
    }
  };
  const walk = (node) => {
    if (ts.isBlock(node) || isHidden(node) || (node.name && ts.isPrivateIdentifier(node.name))) return;
    if (ts.isIdentifier(node)) {
      names.add(node.text);
      const symbol = checker.getSymbolAtLocation(node);
      if (symbol) follow(symbol);
    }
    // Where a type is given, the body behind it is no part of the interface.
    node.forEachChild(
      (child) => void (node.type && (child === node.initializer || child === node.body) ? 0 : walk(child)),
    );
  };
  for (const file of program.getSourceFiles().filter(({ fileName }) => join(fileName, '..') === join(ROOT, 'src')))
    checker.getExportsOfModule(checker.getSymbolAtLocation(file)).forEach(follow);
  return names;
}

/**
 * The member names that a build may shorten: those that our classes and interfaces declare, unless they are public, are
 * also a name in the platform or a dependency, stand in a string, or are read from the user's data.
 */
export function internalNames() {
  const { options, fileNames } = ts.getParsedCommandLineOfConfigFile(join(ROOT, 'tsconfig.build.json'), {}, ts.sys);
  const program = ts.createProgram(fileNames, options);
  const checker = program.getTypeChecker();
  const declared = new Set();
  const kept = publicNames(program);
  for (const file of program.getSourceFiles()) {
    eachNode(file, (node) => {
      const isMember = ts.isClassElement(node) || ts.isTypeElement(node);
      if (isMember && node.name && ts.isIdentifier(node.name)) (isOurs(file) ? declared : kept).add(node.name.text);
      if (!isOurs(file)) return;
      if (ts.isStringLiteralLike(node)) kept.add(node.text);
      if (ts.isPropertyAccessExpression(node) && !checker.getSymbolAtLocation(node.name)?.declarations?.length)
        kept.add(node.name.text);
    });
  }
  return [...declared].filter((name) => !kept.has(name)).sort();
}
