import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { layoutRadial } from '../../../src/core.js';
import { continuityFor } from '../src/radial/layout/continuity.js';
import { radialLayout } from '../src/radial/layout/rings.js';
import { locate } from '../src/model/node.js';
import { RadialPlan } from '../src/radial/plan.js';
import { colorsOn, Styler } from '../src/scene/styler.js';
import { makeFont } from '../src/scene/text.js';
import { chain, check, near, read, trees } from './helpers.js';

const TAU = 2 * Math.PI;
const turn = (angle) => ((angle % TAU) + TAU) % TAU;
const graphs = fc.array(fc.tuple(fc.nat(19), fc.nat(19)), { maxLength: 45, size: 'max' }).map((pairs) => ({
  nodes: Array.from({ length: 20 }, (_, id) => ({ id })),
  links: pairs.map(([source, target]) => ({ source, target })),
}));
const anything = fc.oneof(trees(), graphs);
const pick = (root, number) =>
  root
    .descendants()
    .filter((node) => node.id)
    .at(number % (root.descendants().length - 1));

test('the ring is the distance from the centre', () => {
  check(
    [graphs, fc.nat(19), fc.constantFrom('both', 'out', 'in')],
    (graph, center, follow) => {
      const steps = graph.links
        .flatMap(({ source, target }) => [follow !== 'in' && [source, target], follow !== 'out' && [target, source]])
        .filter(Boolean);
      const distance = { [center]: 0 };
      for (let round = 0; round < 20; round++)
        for (const [a, b] of steps) if (a in distance) distance[b] = Math.min(distance[b] ?? 99, distance[a] + 1);
      const placed = layoutRadial(read(graph, { graph: true }), { current: center, follow });
      assert.deepEqual(Object.fromEntries(placed.map(({ node, ring }) => [node.id, ring])), distance);
      for (const { x, y, ring } of placed) near(Math.hypot(x, y), ring * 100);
    },
    300,
  );
});

test('wedges nest, do not overlap, and hold their node', () => {
  check(
    [anything, fc.nat()],
    (data, number) => {
      const root = read(data, { graph: true });
      const placed = layoutRadial(root, { current: pick(root, number) });
      for (const parent of placed) {
        let edge = parent.startAngle;
        for (const child of placed.filter(({ via }) => via === parent.node)) {
          assert.ok(child.startAngle >= edge - 1e-9 && child.startAngle < child.angle && child.angle < child.endAngle);
          edge = child.endAngle;
        }
        assert.ok(edge <= parent.endAngle + 1e-9);
      }
    },
    300,
  );
});

test('a wedge follows the size of its subtree', () => {
  const family = (name, count) => ({ name, children: Array.from({ length: count }, () => ({ name: 'x' })) });
  const [, small, large] = layoutRadial(read({ name: 'r', children: [family('a', 10), family('b', 30)] }));
  near((large.endAngle - large.startAngle) / (small.endAngle - small.startAngle), 3);
});

test("a tree's edges do not cross where children lie beyond their parent's tangent", () => {
  const side = (a, b, c) => Math.sign(Math.round(((b.x - a.x) * (c.y - a.y) - (b.y - a.y) * (c.x - a.x)) * 1e6));
  let compared = 0;
  check([trees(), fc.nat()], (tree, number) => {
    const root = read(tree);
    const placed = layoutRadial(root, { current: pick(root, number) });
    const edges = placed
      .slice(1)
      .map((child) => [placed.find(({ node }) => node === child.via), child])
      .filter(
        ([parent, child]) =>
          !parent.ring || Math.abs(child.angle - parent.angle) <= Math.acos(parent.ring / child.ring),
      );
    for (const [a, b] of edges) {
      for (const [c, d] of edges) {
        compared++;
        assert.ok(!(side(a, b, c) * side(a, b, d) < 0 && side(c, d, a) * side(c, d, b) < 0));
      }
    }
  });
  assert.ok(compared > 10_000);
});

const itemsOf = ({ nodes, parent, first }) =>
  Array.from(nodes, (node, slot) => ({
    node,
    parent: nodes[parent[slot]],
    children: [...nodes.subarray(first[slot], first[slot + 1])],
  }));

/** Re-centres several times, and shows each step to `verify`. */
function walk(data, numbers, verify) {
  const [tree] = locate(read(data, { graph: true }));
  let before = radialLayout(tree, { center: 1 });
  for (const number of numbers) {
    if (before.nodes.length < 2) return;
    const chosen = itemsOf(before)[1 + (number % (before.nodes.length - 1))];
    const after = radialLayout(tree, {
      center: chosen.node,
      continuity: continuityFor(tree, before, tree.ids.of(chosen.node)),
    });
    verify(before, after, chosen);
    before = after;
  }
}

function direction({ slots, x, y }, from, to) {
  const [a, b] = [from, to].map((node) => slots[node]);
  return Math.atan2(y[b] - y[a], x[b] - x[a]);
}

test('the edge from the new centre to its former parent keeps its direction', () => {
  check(
    [anything, fc.array(fc.nat(), { minLength: 3, maxLength: 5 })],
    (data, numbers) =>
      walk(data, numbers, (before, after, { node, parent }) =>
        near(Math.cos(direction(after, node, parent) - direction(before, node, parent)), 1, 1e-9),
      ),
    300,
  );
});

test('neighbours keep their cyclic order', () => {
  check(
    [anything, fc.array(fc.nat(), { minLength: 3, maxLength: 5 })],
    (data, numbers) =>
      walk(data, numbers, (before, after) => {
        // In a graph, a link that is no part of the spanning tree has no order to keep until it joins it.
        for (const item of itemsOf(after).slice(0, data.links ? 1 : undefined)) {
          const around = [item.parent, ...item.children].filter(Boolean);
          const angles = around.map((node) => direction(before, item.node, node));
          const turned = angles.reduce(
            (sum, angle, i) => sum + turn(angles[(i + 1) % angles.length] - angle + 1e-7) - 1e-7,
            0,
          );
          assert.ok(
            turned < TAU + 1e-5,
            `going round the neighbours in their new order takes ${turned / TAU} turns of the old picture`,
          );
        }
      }),
    300,
  );
});

test('a deep chain is laid out to a limited depth', () => assert.equal(layoutRadial(read(chain(100_000))).length, 501));

test('a gesture deep in a hub draws only the edges that can be told apart in the view, and draws them all round', () => {
  const [tree, current] = locate(
    read({ children: Array.from({ length: 6000 }, (_, index) => ({ name: `n${index}` })), name: 'hub' }),
  );
  const styler = new Styler({ ...colorsOn('#fff'), font: makeFont('serif', 12) });
  const none = () => undefined;
  const context = {
    tree,
    current,
    styler,
    size: { width: 800, height: 480 },
    coloring: { of: none },
    labelOf: () => null,
    hasUnloaded: none,
  };
  const plan = new RadialPlan(context, {});
  const view = { x: 400 * (1 - 15), y: 240 * (1 - 15), k: 15 };
  assert.equal(plan.scene(view).edges.length, 6000);
  const leaves = plan.scene(view, true).edges.map(({ target }) => target.node - 2);
  assert.ok(leaves.length < 1500, `${leaves.length} edges`);
  assert.equal(leaves.at(-1), 5999);
  assert.ok(leaves.every((leaf, index) => leaf - (leaves[index - 1] ?? 0) < 20));
});
