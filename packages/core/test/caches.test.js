import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { colorTree } from '../src/features/colors/color-tree.js';
import { branchSizes } from '../src/model/branch-sizes.js';
import { graft, moveSubtree, removeSubtree } from '../src/features/edits/tree-edits.js';
import { Metrics } from '../src/model/metrics.js';
import { locate } from '../src/model/node.js';
import { ProblemLog } from '../src/data/problems.js';
import { Occupancy } from '../src/scene/occupancy.js';
import { patchNode, readPatch } from '../src/features/edits/patch.js';
import { check, read, trees } from './helpers.js';

const CELLS = [3, '40', '2.5', 'word', 'other', '', undefined];
const edits = fc.array(fc.tuple(fc.nat(4), fc.nat(), fc.nat(), fc.boolean()), { minLength: 5, maxLength: 20 });

/** Makes the edits, and calls `verify` before them and after some of them. */
function edit(data, steps, verify) {
  const [tree] = locate(read(data));
  let undo;
  verify(tree);
  for (const [kind, first, second, looks] of steps) {
    const nodes = [...tree.preorder(1)];
    const [node, other] = [nodes[first % nodes.length], nodes[second % nodes.length]];
    const c = CELLS[second % CELLS.length];
    const last = undo;
    undo = undefined;
    if (kind === 0) graft(tree, locate(read({ name: 'new', children: [{ name: 'x', value: 2, c }] }))[0], [1], node, 0);
    else if (kind === 1 && node > 1) undo = removeSubtree(tree, node);
    else if (kind === 2 && !tree.isWithin(other, node)) undo = moveSubtree(tree, node, other, 0);
    else if (kind === 3) undo = patchNode(tree, node, readPatch(tree, node, { c }));
    else last?.();
    if (looks) verify(tree);
  }
  verify(tree);
}

test('branch sizes that follow edits equal those counted afresh', () => {
  check([trees(30), edits], (data, steps) =>
    edit(data, steps, (tree) => {
      const list = ({ height, descendants }) => [...tree.preorder()].map((node) => [height[node], descendants[node]]);
      assert.deepEqual(list(branchSizes(tree)), list(new Metrics(tree)));
    }),
  );
});

const colorsOf = (tree, colorField) => {
  const { of, legend } = colorTree({ tree, resolve: String, titles: {}, log: new ProblemLog() }, { colorField });
  return [[...tree.preorder(1)].map(of), legend];
};

test('colours that follow edits equal those read afresh', () => {
  const kinds = new Set();
  const kept = (datum) => datum.c ?? datum.value;
  check([trees(30), edits], (data, steps) => {
    const results = [() => kept, () => (datum) => kept(datum)].map((field) => {
      const seen = [];
      edit(data, steps, (tree) => seen.push(colorsOf(tree, field())));
      return seen;
    });
    assert.deepEqual(...results);
    for (const [, legend] of results[0]) kinds.add(legend?.kind);
  });
  assert.ok(kinds.has('ramp') && kinds.has('categories'));
});

test('an edit reads the colour field of that node alone', () => {
  const [tree] = locate(read({ id: 'r', children: ['a', 'b', 'c'].map((id) => ({ id, value: 1 })) }));
  const asked = [];
  const field = ({ id }) => (asked.push(id), id);
  colorsOf(tree, field);
  patchNode(tree, 3, readPatch(tree, 3, { value: 5 }));
  colorsOf(tree, field);
  assert.deepEqual(asked, ['r', 'a', 'b', 'c', 'b']);
});

test('a box on the grid is free unless it meets one that was taken', () => {
  const even = (min, max) => fc.integer({ min, max }).map((number) => 2 * number);
  const box = fc.record({ x: even(-20, 120), y: even(-5, 12), width: even(1, 70), height: even(1, 6) });
  const meet = (a, b, axis, size, limit) =>
    Math.min(a[axis] + a[size], b[axis] + b[size], limit) > Math.max(a[axis], b[axis], 0);
  check(
    [box, box],
    (a, b) => {
      const grid = new Occupancy({ width: 192, height: 20 });
      grid.take(a);
      assert.equal(grid.isFree(b), !(meet(a, b, 'x', 'width', 192) && meet(a, b, 'y', 'height', 20)));
    },
    3000,
  );
});
