// Routes, cycles, collapsing and packages. The answers are held against a search of all ways.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import fc from 'fast-check';
import { cycles, find, getNode, paths, radialGraphToSVG } from '../../../src/core.js';
import { collapseOf } from '../src/features/collapse/collapse.js';
import { colorTree } from '../src/features/colors/color-tree.js';
import { COLOR_WORDS } from '../src/features/colors/words.js';
import { Routes } from '../src/graph/routes.js';
import { ProblemLog } from '../src/index.js';
import { radialLayout } from '../src/radial/layout/rings.js';
import { treeOf } from './edits.js';
import { check, ids, read } from './helpers.js';

const NAMES = [...'abcdefg'];
const name = fc.constantFrom(...NAMES);
const pairs = fc.array(fc.tuple(name, name), { maxLength: 13, size: 'max' });
const graphOf = (links, directed) =>
  read(
    { directed, nodes: NAMES.map((id) => ({ id })), links: links.map(([source, target]) => ({ source, target })) },
    { graph: true },
  );
const bothWays = (links) => [...links, ...links.map(([a, b]) => [b, a])];

/** Every way that meets no node twice. */
function waysFrom(way, links) {
  const next = new Set(links.filter(([a, b]) => a === way.at(-1) && !way.includes(b)).map(([, b]) => b));
  return [way, ...[...next].flatMap((node) => waysFrom(way + node, links))];
}
const waysBetween = (from, to, links) => waysFrom(from, links).filter((way) => way.at(-1) === to);
const shortest = (ways) => ways.filter(({ length }) => ways.every((other) => other.length >= length)).sort();
const reached = (from, links) => new Set(waysFrom(from, links).map((way) => way.at(-1)));

test('paths gives exactly the shortest ways that go with the links', () =>
  check([pairs, name, name, fc.boolean()], (links, from, to, undirected) => {
    const root = graphOf(links);
    const found = paths(getNode(root, from), getNode(root, to), { undirected }).map((path) => ids(path).join(''));
    assert.deepEqual(found.sort(), shortest(waysBetween(from, to, undirected ? bothWays(links) : links)));
  }));

test('a lit route is a chain wherever there is one, and otherwise marks the links that run backwards', () =>
  check([pairs, name], (links, end) => {
    const tree = treeOf(graphOf(links));
    const routes = new Routes(tree, tree.ids.find('a'), {});
    const chains = shortest(waysBetween('a', end, links));
    const ways = chains.length ? chains : shortest(waysBetween('a', end, bothWays(links)));
    const wordsOf = (a, b) => a + (links.some((link) => link.join('') === a + b) ? '>' : '<') + b;
    const steps = new Set(ways.flatMap((way) => [...way.slice(1)].map((node, index) => wordsOf(way[index], node))));
    const lit = routes.to([tree.ids.find(end)]).steps;
    assert.deepEqual(
      lit.map(({ from, to, isAgainst }) => tree.ids.of(from) + (isAgainst ? '<' : '>') + tree.ids.of(to)).sort(),
      [...steps].sort(),
    );
    assert.equal(routes.countTo(tree.ids.find(end)), ways.length);
  }));

test('cycles gives the groups that reach each other, the largest first', () =>
  check([pairs, fc.boolean()], (links, undirected) => {
    // Without direction, a link is on a cycle if its ends are joined without it.
    const isOnRing = ([a, b]) => waysBetween(a, b, bothWays(links)).some(({ length }) => length > 2);
    const steps = undirected ? bothWays(links.filter(isOnRing)) : links;
    const groups = NAMES.map((a) => NAMES.filter((b) => reached(a, steps).has(b) && reached(b, steps).has(a)).join(''));
    const expected = new Set(
      groups.filter((group) => group.length > 1 || links.some(([a, b]) => a === group && b === group)),
    );
    const found = cycles(graphOf(links, undirected ? false : undefined)).map((group) => ids(group).sort().join(''));
    assert.deepEqual(found.toSorted(), [...expected].sort());
    assert.ok(found.every(({ length }, index) => !index || length <= found[index - 1].length));
  }));

test('a collapsed node stays, and what is reached only through it goes', () =>
  check(
    [pairs, fc.subarray(NAMES.slice(1), { minLength: 1, maxLength: 2 }), fc.boolean()],
    (links, closed, directed) => {
      const tree = treeOf(graphOf(links, directed || undefined));
      const center = tree.ids.find('a');
      const shownWith = (shut) => {
        const open = (steps) => steps.filter(([from]) => !shut.includes(from));
        const isCutOff = (node) => directed && reached('a', links).has(node) && !reached('a', open(links)).has(node);
        return reached(
          'a',
          open(bothWays(links)).filter(([, to]) => !isCutOff(to)),
        );
      };
      const expected = shownWith(closed);
      const collapse = collapseOf(
        tree,
        center,
        closed.map((id) => tree.ids.find(id)),
        {},
      );
      const { nodes, behind, unreachable } = radialLayout(tree, { center, collapse });
      assert.deepEqual(Array.from(nodes, (node) => tree.ids.of(node)).sort(), [...expected].sort());
      assert.equal(unreachable, NAMES.length - reached('a', bothWays(links)).size);
      for (const [node, count] of behind)
        assert.equal(count, shownWith(closed.filter((id) => id !== tree.ids.of(node))).size - expected.size);
    },
  ));

test('a graph with more routes than atoms, or one long chain, is answered all the same', () => {
  const layers = Array.from({ length: 300 }, (_, layer) => [0, 1, 2].map((index) => `${layer}.${index}`));
  const links = layers
    .slice(1)
    .flatMap((targets, layer) => layers[layer].flatMap((source) => targets.map((target) => ({ source, target }))));
  const root = read({ links }, { graph: true });
  const found = paths(getNode(root, '0.0'), getNode(root, '299.0'));
  assert.deepEqual([new Set(found.map((path) => ids(path).join())).size, found[99].length], [100, 300]);

  const ring = read(
    {
      links: Array.from({ length: 30_000 }, (_, index) => ({
        source: `n${index}`,
        target: `n${(index + 1) % 30_000}`,
      })),
    },
    { graph: true },
  );
  assert.equal(paths(getNode(ring, 'n1'), getNode(ring, 'n0'))[0].length, 30_000);
  assert.deepEqual([cycles(ring)[0].length, cycles(ring, { undirected: true })[0].length], [30_000, 30_000]);
});

const LOCK = {
  lockfileVersion: 3,
  packages: {
    '': {
      name: 'app',
      version: '1.0.0',
      dependencies: { log: '*' },
      devDependencies: { test: '*' },
      optionalDependencies: { fast: '*' },
    },
    'node_modules/log': { version: '2.0.0' },
    'node_modules/fast': { version: '1.0.0', peerDependencies: { log: '*' } },
    'node_modules/test': { version: '3.0.0', dependencies: { log: '*' }, peerDependencies: { log: '*' } },
    'node_modules/test/node_modules/log': { version: '1.5.0' },
  },
};

test('packages have kinds of link, are found by name and version, and show that where two share a name', () => {
  const root = read(LOCK, { graph: true });
  const kinds = root
    .descendants()
    .flatMap(({ outgoing }) =>
      outgoing.map(({ source, target, datum }) => `${source.label}>${target.label} ${datum.kind}`),
    );
  assert.deepEqual(kinds.sort(), [
    'app>fast optional',
    'app>log prod',
    'app>test dev',
    'fast>log peer',
    'test>log prod',
  ]);
  const old = getNode(root, 'log@1.5.0');
  assert.deepEqual(
    [old.id, old.label, find(root, 'log@1'), getNode(root, 'log@9')],
    ['app/test/log', 'log', [old], null],
  );
  const texts = Array.from(
    radialGraphToSVG(root, { withoutLegend: true }).matchAll(/<text[^>]*>([^<]*)</g),
    ([, text]) => text,
  );
  assert.deepEqual([...new Set(texts)].sort(), ['app', 'fast', 'log@1.5.0', 'log@2.0.0', 'test']);
  assert.match(radialGraphToSVG(root, { highlight: 'cycles' }), /No cycles.*prod.*dev.*peer.*optional/s);
});

test('of many categories, the commonest get the first colours of the palette', () => {
  const colorsOf = (licences) => {
    const tree = treeOf(read(licences.map((licence, index) => ({ name: `n${index}`, licence }))));
    const { legend } = colorTree(
      { tree, resolve: String, titles: COLOR_WORDS, log: new ProblemLog() },
      { colorField: 'licence' },
    );
    return Object.fromEntries(legend.items.map(({ label, color }) => [label, color]));
  };
  const [two, ten] = [[...'ab'], [...'abcdefghijcccii']].map(colorsOf);
  assert.deepEqual([ten.c, ten.i], [two.a, two.b]);
});
