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
  ['base/src/state/hover.ts', '../chart.js', 'layers'],
  ['base/src/state/camera.ts', './focus.js', 'no-cycle'],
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
