// DOT as Graphviz reads it, and as tools write it.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { exportData, getNode, loadData, radialGraphToSVG, readData } from '../../../src/core.js';
import { lines } from './helpers.js';

const load = (text, options) => loadData(text, { graph: true, ...options });
const nodesOf = (root) => root.descendants().filter(({ id }) => id);
const linksOf = (root) =>
  nodesOf(root)
    .flatMap(({ outgoing }) => outgoing.map(({ source, target }) => `${source.id}>${target.id}`))
    .sort()
    .join(' ');

test('readData says that DOT needs loadData, until the parser is there', async () => {
  assert.match(readData('digraph { a -> b }').problems[0].message, /DOT.*loadData/);
  const { reading, problems } = await load('// made today\nstrict graph "G" {\n a -- b\n}');
  assert.deepEqual([reading.format, problems], ['dot', []]);
});

for (const [text, links] of [
  ['digraph { a -> b -> c; a:port:n -> { c d d } }', 'a>b a>c a>d b>c'],
  ['digraph { {a b} -> subgraph ends { c; d } }', 'a>c a>d b>c b>d'],
  ['strict digraph { a -> b; a -> b; b -> a }', 'a>b b>a'],
  ['strict graph { a -- b; b -- a }', 'a>b'],
  ['digraph { a -> b; a -> b }', 'a>b a>b'],
  ['digraph { edge [dir=back]; a -> b; c -> d [dir=both]; a -> d [style=invis] }', 'b>a c>d d>c'],
  ['# 1 "x"\nDiGraph\n{ a /* -> x */ -> // y\n b [x=1][y=2];; "//c" -> "a#"; };', '//c>a# a>b'],
  ['digraph { 01 -> 1; __proto__ -> constructor }', '01>1 __proto__>constructor'],
])
  test(`links of ${text.replaceAll('\n', ' ')}`, async () => assert.equal(linksOf((await load(text)).root), links));

for (const [attributes, label] of [
  [String.raw`label="two\nlines\l"`, 'two lines'],
  [String.raw`label="\N in \G"`, 'n in G'],
  [String.raw`label="say \"hi\" " + "twice"`, 'say "hi" twice'],
  [String.raw`shape=record, label="{<f0> left|List\<T\>}"`, 'left · List<T>'],
  ['label=<<table><tr><td href="http://x/">it\'s</td><td><b>A</b>&amp;B</td></tr></table>>', "it's A&B"],
  ['label="<img src=x>"', '<img src=x>'],
  ['label=""', 'n'],
])
  test(`the name from ${attributes}`, async () =>
    assert.equal((await load(`digraph G { n [${attributes}] }`)).root.label, label));

test('a node has its innermost cluster as a field, and what Graphviz draws by is no colour or amount', async () => {
  const { root } = await load(
    lines(
      'digraph {',
      '  a -> b -> c -> d',
      '  subgraph cluster_1 { label = "Outer"; node [team=x]; a; e; subgraph cluster_2 { b } subgraph row { c } }',
      '  d [color=red, width=9, licence=MIT]',
      '}',
    ),
  );
  const fieldOf = (name) => [...'abcde'].map((id) => getNode(root, id).datum[name]);
  assert.deepEqual(fieldOf('subgraph'), ['Outer', 'cluster_2', 'Outer', undefined, 'Outer']);
  assert.deepEqual(fieldOf('team'), [undefined, undefined, undefined, undefined, 'x']);
  assert.deepEqual(getNode(root, 'd').datum, {
    id: 'd',
    label: 'd',
    licence: 'MIT',
    graphviz: { color: 'red', width: '9' },
  });
});

test('a digraph has arrows and the labels of its links with no options, and a graph has no direction, when saved too', async () => {
  const [directed, plain] = await Promise.all(
    ['digraph { a -> b [label=calls] }', 'graph { a -- b }'].map((text) => load(text)),
  );
  const again = ({ root }) => readData(exportData(root), { graph: true }).root;
  const hasArrows = (root, arrows) => radialGraphToSVG(root, { arrows }) !== radialGraphToSVG(root, { arrows: 'none' });
  assert.deepEqual(
    [directed.root, again(directed)].map((root) => hasArrows(root)),
    [true, true],
  );
  assert.deepEqual(
    [plain.root, again(plain)].map((root) => hasArrows(root, 'end')),
    [false, false],
  );
  assert.match(radialGraphToSVG(directed.root), />calls</);
});

test('a syntax error names its line, whatever comments and strings come before', async () => {
  const { problems } = await load(lines('digraph {', '/* one', 'two */ a [label="x" +', '"y"]', 'b -> [c]', '}'));
  assert.deepEqual([problems[0].code, problems[0].row], ['dot-syntax', 5]);
  assert.match(problems[0].message, /line 5, "b -> \[c\]"/);
});

test('it keeps to the limits on size and nesting', async () => {
  const names = (letter) => Array.from({ length: 1100 }, (_, index) => letter + index).join(' ');
  const codeOf = async (text, options) => (await load(text, options)).problems[0].code;
  assert.equal(await codeOf(`digraph {${'{'.repeat(5000)}${'}'.repeat(5000)}}`), 'too-large');
  assert.equal(await codeOf(`digraph { a [label=${'<'.repeat(5000)}${'>'.repeat(5000)}] }`), 'too-large');
  assert.equal(await codeOf(`digraph { {${names('a')}} -> {${names('b')}} }`), 'too-large');
  assert.equal(await codeOf('digraph { a -> b -> c }', { maxNodes: 2 }), 'too-many-nodes');
  assert.equal(await codeOf('digraph { a -> b -> c }', { maxBytes: 10 }), 'too-large');
});

test('a link keeps the dashes and the colour by which a tool tells it from others', async () => {
  const svgOf = async (attributes) => radialGraphToSVG((await load(`digraph { a -> b [${attributes}] }`)).root);
  const [, red, green] = /stroke="rgb\((\d+), (\d+), \d+\)"[^>]*stroke-dasharray/.exec(
    await svgOf('style=dashed, color=springgreen'),
  );
  assert.ok(green > 3 * red);
  assert.equal(await svgOf('color=black'), await svgOf(''));
});
