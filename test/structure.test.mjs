import { ESLint } from 'eslint';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { ROOT } from './support.mjs';

const eslint = new ESLint({ cwd: ROOT });

for (const [file, specifier, rule] of [
  ['core/src/scene/scene.ts', '../treemap/scene.js', 'layers'],
  ['core/src/radial/plan.ts', '../space-tree/plan.js', 'layers'],
  ['core/src/data/options.ts', '../model/tree.js', 'layers'],
  ['core/src/geometry.ts', './model/tree.js', 'layers'],
  ['core/src/model/tree.ts', '../index.js', 'layers'],
  ['base/src/state/hover.ts', '../frame/planner.js', 'layers'],
  ['base/src/data/read-options.ts', './decide.js', 'no-cycle'],
  ['base/src/features/search/index.ts', '../../state/hover.js', 'kernel'],
  ['base/src/chart.ts', './features/table.js', 'kernel'],
  ['base/src/data/source.ts', '@hierarchy-elements/core/features/formats/index', 'kernel'],
  ['core/src/read/read.ts', '../features/formats/index.js', 'kernel'],
  ['space-tree/src/branches.ts', './space-tree.js', 'no-cycle'],
  ['base/src/chart.ts', 'd3-hierarchy', 'declared-imports'],
]) {
  test(`the linter refuses a type from ${specifier} in ${file}`, async () => {
    const code = `import type { Thing } from '${specifier}';\nexport type Other = Thing;\n`;
    const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${file}` });
    assert.ok(
      messages.some(({ ruleId }) => ruleId === `structure/${rule}`),
      JSON.stringify(messages),
    );
  });
}

for (const [file, code] of [
  ['base/src/hierarchy-element.ts', "export { default } from './features/search/index.js';"],
  ['radial-graph/src/center-trail.ts', "export { mergeGraph } from '@hierarchy-elements/core/features/edits/merge';"],
  ['base/src/features/controls/index.ts', "export const later = import('../search/index.js');"],
]) {
  test(`the linter refuses ${code} in ${file}`, async () => {
    const [{ messages }] = await eslint.lintText(code, { filePath: `packages/${file}` });
    assert.deepEqual(
      messages.map(({ ruleId }) => ruleId),
      ['structure/kernel'],
    );
  });
}
