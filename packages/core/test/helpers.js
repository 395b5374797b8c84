import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { readData } from '../../../src/core.js';

export const sample = (name) => readFileSync(new URL(`../../../stories/data/${name}`, import.meta.url));

/** The root, given that reading raises exactly the problems with these codes. */
export function read(input, options = {}, codes = []) {
  const { root, problems } = readData(input, options);
  assert.deepEqual(
    problems.map((problem) => problem.code),
    codes,
    problems.map((problem) => problem.message).join('\n'),
  );
  return root;
}

/** The only problem that reading raises. */
export function problemOf(input, options) {
  const { problems } = readData(input, options);
  assert.equal(problems.length, 1, JSON.stringify(problems));
  return problems[0];
}

/** A tree in one line, such as `a=3(b=1 c=2)`. */
export const outline = (node) =>
  `${node.label}=${node.value}${node.children.length ? `(${node.children.map(outline).join(' ')})` : ''}`;
export const ids = (nodes) => nodes.map((node) => node.id);

export function near(actual, expected, tolerance = 1e-6) {
  assert.ok(Math.abs(actual - expected) <= tolerance, `${actual} is not within ${tolerance} of ${expected}`);
}

/** The options of `pnpm test`. */
export const settings = JSON.parse(process.env.TEST_SETTINGS ?? '{}');

export const check = (arbitraries, property, numRuns = 100) =>
  fc.assert(fc.property(...arbitraries, property), {
    seed: Number(settings.seed ?? 20021),
    numRuns: Number(settings.runs ?? numRuns),
  });

/** Nested trees whose nodes have the ids n0, n1 and so on, and values on the leaves. */
export const trees = (most = 60, value = fc.integer({ min: 1, max: 1000 })) =>
  fc.array(fc.tuple(fc.nat(), value), { minLength: 1, maxLength: most, size: 'max' }).map((entries) => {
    const nodes = [{ id: 'n0', name: 'n0' }];
    for (const [pick, amount] of entries) {
      const parent = nodes[pick % nodes.length];
      const node = { id: `n${nodes.length}`, name: `n${nodes.length}`, value: amount };
      delete parent.value;
      (parent.children ??= []).push(node);
      nodes.push(node);
    }
    return nodes[0];
  });

export const overlap = (a, b, slack = 1e-6) =>
  Math.min(a.x + a.width, b.x + b.width) - Math.max(a.x, b.x) > slack &&
  Math.min(a.y + a.height, b.y + b.height) - Math.max(a.y, b.y) > slack;

export function chain(length) {
  let node = { name: 'end', value: 1 };
  for (let i = 1; i < length; i++) node = { name: 'link', children: [node] };
  return node;
}

export const lines = (...rows) => rows.join('\n') + '\n';
