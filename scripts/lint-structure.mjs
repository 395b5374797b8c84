// ESLint rules for what may import what. Imports of types count, which the usual plugins pass over.
import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative, resolve, sep } from 'node:path';
import ts from 'typescript';
import { ROOT } from './bundle.mjs';

const sourceFolderOf = (file) => join(ROOT, ...relative(ROOT, file).split(sep).slice(0, 3));
const targetOf = (file, specifier) =>
  specifier.startsWith('.') ? resolve(dirname(file), specifier.replace(/\.js$/, '.ts')) : undefined;

/** A rule from a function that gives the fault of one import, if it has one. Its kind is `value`, `type` or `dynamic`. */
const importRule = (faultOf) => ({
  meta: { type: 'problem', schema: false },
  create(context) {
    const check = ({ source, type, importKind }) => {
      const kind = type === 'ImportExpression' ? 'dynamic' : (importKind ?? 'value');
      const message = source?.value && faultOf(context.filename, source.value, kind, context.options[0]);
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

/** Every controller takes the chart, which names them all. So its type is no dependency. */
const isChartType = (target, kind) => kind === 'type' && target === join(ROOT, 'packages/base/src/chart.ts');

const imports = new Map();

/** The files that one imports statically. */
function importsOf(file) {
  if (!imports.has(file)) {
    const text = existsSync(file) ? readFileSync(file, 'utf8') : '';
    const { statements } = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
    const targets = statements.flatMap(({ moduleSpecifier, importClause }) => {
      const target = moduleSpecifier && targetOf(file, moduleSpecifier.text);
      return target && !isChartType(target, importClause?.isTypeOnly ? 'type' : 'value') ? target : [];
    });
    imports.set(file, targets);
  }
  return imports.get(file);
}

function cycleThrough(file, specifier, kind) {
  const target = targetOf(file, specifier);
  if (kind === 'dynamic' || isChartType(target, kind)) return undefined;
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
function breachOfLayers(file, specifier, kind, { folders, files }) {
  const target = targetOf(file, specifier);
  if (!target || isChartType(target, kind)) return undefined;
  const placeOf = (path) => {
    const [name, ...rest] = relative(sourceFolderOf(file), path).split(sep);
    if (!rest.length) return { name: '.', rank: files === 'below' && name !== 'index.ts' ? -1 : Infinity };
    return { name, rank: folders.indexOf(folders.includes(name) ? name : '*') };
  };
  const [from, to] = [placeOf(file), placeOf(target)];
  if (from.name === 'features' && target === join(ROOT, 'packages/base/src/index.ts')) return undefined;
  if (from.rank > to.rank || (from.name === to.name && from.rank === to.rank)) return undefined;
  return `${from.name}/ may not import ${to.name}/. The order is ${folders.join(', ')}.`;
}

const isInFeatures = (path) => /(?:^|[\\/])features[\\/]/.test(path);

/**
 * The kernel is all that lies outside the folders called `features`, but for core's `api` and the command. The files at the
 * top of a package make up the elements, and may import the table of features, and types.
 */
function breachOfKernel(file, specifier, kind) {
  const path = relative(ROOT, file).replaceAll(sep, '/');
  if (kind === 'dynamic' && !/features\/table\.ts$|^packages\/(?:core|command)\//.test(path))
    return 'Only the table of features may hold an import().';
  const target = targetOf(file, specifier);
  const leavesFeatures = target && !isInFeatures(relative(ROOT, target)) && !/[\\/]index\.ts$/.test(target);
  const reachesIn = path.startsWith('packages/base/src/features/') && leavesFeatures;
  if (reachesIn) return "A feature imports the kernel through base's index.ts, which keeps the kernel in one chunk.";
  if (isInFeatures(path) || !isInFeatures(specifier) || /^packages\/(?:core\/src\/api|command)\//.test(path))
    return undefined;
  const makesElement = /^packages\/(?!core\/)[^/]+\/src\/(?!chart\.ts|index\.ts)[^/]+$/.test(path);
  if (makesElement && (kind === 'type' || /features\/table(?:\.js)?$/.test(specifier))) return undefined;
  return 'The kernel imports no feature. Give it a member of `Extension`, and let the feature supply that.';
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
    kernel: importRule(breachOfKernel),
    'declared-imports': importRule(undeclared),
  },
};
