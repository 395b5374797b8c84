// ESLint rules for what may import what. Imports of types count, which the usual plugins pass over.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { ROOT } from './bundle.mjs';

const sourceFolderOf = (file) => join(ROOT, ...relative(ROOT, file).split(sep).slice(0, 3));
const targetOf = (file, specifier) =>
  specifier.startsWith('.') ? resolve(dirname(file), specifier.replace(/\.js$/, '.ts')) : undefined;

/** A rule from a function that gives the fault of one import, if it has one. */
const importRule = (faultOf) => ({
  meta: { type: 'problem', schema: false },
  create(context) {
    const check = ({ source }) => {
      const message = source?.value && faultOf(context.filename, source.value, context.options[0]);
      if (message) context.report({ node: source, message });
    };
    return {
      ImportDeclaration: check,
      ImportExpression: check,
      ExportAllDeclaration: check,
      ExportNamedDeclaration: check,
    };
  },
});

const imports = new Map();

function importsOf(file) {
  if (!imports.has(file)) {
    const { importedFiles } = ts.preProcessFile(existsSync(file) ? readFileSync(file, 'utf8') : '');
    imports.set(
      file,
      importedFiles.flatMap(({ fileName }) => targetOf(file, fileName) ?? []),
    );
  }
  return imports.get(file);
}

function cycleThrough(file, specifier) {
  const target = targetOf(file, specifier);
  // The shortest way from the target to each file that it leads to.
  const ways = new Map(target ? [[target, [file, target]]] : []);
  for (const [reached, way] of ways) {
    if (reached === file)
      return `An import cycle: ${way.map((step) => relative(sourceFolderOf(file), step)).join(' → ')}.`;
    for (const next of importsOf(reached)) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return undefined;
}

/** Files outside any folder lie above all folders, or with `files: 'below'` under them. The index is always on top. */
function breachOfLayers(file, specifier, { folders, files }) {
  const target = targetOf(file, specifier);
  if (!target) return undefined;
  const placeOf = (path) => {
    const [name, ...rest] = relative(sourceFolderOf(file), path).split(sep);
    if (!rest.length) return { name: '.', rank: files === 'below' && name !== 'index.ts' ? -1 : Infinity };
    return { name, rank: folders.indexOf(folders.includes(name) ? name : '*') };
  };
  const [from, to] = [placeOf(file), placeOf(target)];
  if (from.rank > to.rank || (from.name === to.name && from.rank === to.rank)) return undefined;
  return `${from.name}/ may not import ${to.name}/. The order is ${folders.join(', ')}.`;
}

/** What is published is the root package, so it needs the same range. */
function undeclared(file, specifier) {
  if (/^(?:\.|node:)/.test(specifier)) return undefined;
  const [name] = /^(?:@[^/]+\/)?[^/]+/.exec(specifier);
  const rangeIn = (folder) => {
    const { dependencies, peerDependencies } = JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
    return { ...dependencies, ...peerDependencies }[name];
  };
  const range = rangeIn(dirname(sourceFolderOf(file)));
  if (!range) return `Declare ${name} in this package's package.json.`;
  if (!range.startsWith('workspace:') && range !== rangeIn(ROOT))
    return `The root's package.json must have ${name} at ${range} too.`;
  return undefined;
}

export const structure = {
  rules: {
    'no-cycle': importRule(cycleThrough),
    layers: importRule(breachOfLayers),
    'declared-imports': importRule(undeclared),
  },
};
