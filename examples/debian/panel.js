const MOST_PATHS = 4;

export const element = (tag, properties, ...children) => {
  const made = Object.assign(document.createElement(tag), properties);
  made.append(...children);
  return made;
};

function sizeOf(kibibytes) {
  const bytes = kibibytes * 1024;
  const [unit, factor] = bytes >= 1e9 ? ['gigabyte', 1e9] : bytes >= 1e6 ? ['megabyte', 1e6] : ['kilobyte', 1e3];
  return (bytes / factor).toLocaleString(undefined, { style: 'unit', unit, maximumSignificantDigits: 3 });
}

/** The packages that one step leads to from a node, as the graph draws them. */
function stepsFrom(graph, node) {
  const [edges, end] = graph.follow === 'in' ? [node.incoming, 'source'] : [node.outgoing, 'target'];
  return edges
    .filter((edge) => edge.datum.kind !== 'trail' && graph.edgeFilter?.(edge) !== false)
    .map((edge) => edge[end]);
}

/** For each package that the centre leads to, every shortest path to it. */
function shortestPaths(graph) {
  const center = graph.getNode(graph.current);
  const paths = new Map([[center, [[center.id]]]]);
  for (const [node, own] of paths) {
    for (const next of stepsFrom(graph, node)) {
      const known = paths.get(next) ?? [];
      if (known.length && known[0].length <= own[0].length) continue;
      paths.set(next, [...known, ...own.map((path) => [...path, next.id])]);
    }
  }
  return paths;
}

function factsOf({ version, summary, installed, installedInAll, needs, needsInAll, neededBy }) {
  const facts = {
    Version: version,
    Size: sizeOf(installed),
    'Needs directly': needs.toLocaleString(),
    'Needs in all': needsInAll.toLocaleString(),
    'Size with those': sizeOf(installedInAll),
    'Needed by': neededBy.toLocaleString(),
  };
  const rows = Object.entries(facts).flatMap(([name, text]) => [element('dt', {}, name), element('dd', {}, text)]);
  return [element('p', {}, summary ?? ''), element('dl', {}, ...rows)];
}

function listOf(paths, arrow) {
  const items = paths.slice(0, MOST_PATHS).map((path) => element('li', {}, path.join(arrow)));
  if (paths.length > MOST_PATHS) items.push(element('li', {}, `and ${paths.length - MOST_PATHS} more`));
  return element('ul', {}, ...items);
}

/** Tells of the selected package, and how the centre leads to it, or else of the centre. */
export function fillPanel(panel, graph) {
  const center = graph.getNode(graph.current);
  const node = graph.getNode(graph.selected[0] ?? graph.current);
  const paths = shortestPaths(graph);
  const [facts, why, answer] = ['.facts', 'select', '.paths'].map((selector) => panel.querySelector(selector));
  facts.replaceChildren(element('h2', {}, node.id), ...factsOf(node.datum));

  const others = [...paths.keys()].slice(1).map(({ id }) => id);
  const option = (value, text = value) => element('option', { value, selected: value === node.id }, text);
  why.replaceChildren(option('', 'Choose a package'), ...others.sort().map((id) => option(id)));
  why.parentElement.hidden = !others.length;
  answer.replaceChildren();
  if (node === center) return;
  if (paths.has(node)) answer.append(listOf(paths.get(node), graph.follow === 'in' ? ' ← ' : ' → '));
  answer.append(element('button', { onclick: () => graph.goTo(node) }, `Go to ${node.id}`));
}
