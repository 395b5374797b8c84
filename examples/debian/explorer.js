import { missing } from './answers.js';
import { connect } from './connection.js';
import { element, fillPanel } from './panel.js';

/** The address names the question and the package, as in `#needs/wine`. */
function placeInAddress() {
  const [, question, name] = /^#(needs|needed-by)\/(.+)$/.exec(location.hash) ?? [];
  return question && { question, name: name.replace(/%2B/gi, '+') };
}

function summaryOf(graph) {
  const { id, datum, incoming } = graph.getNode(graph.current);
  const count = (number) => `${number.toLocaleString()} ${number === 1 ? 'package' : 'packages'}`;
  const hubs = graph.filter
    ? graph.root.descendants().filter((node) => node.datum.isHub && !graph.filter(node)).length
    : 0;
  const hidden = hubs ? ` ${hubs === 1 ? '1 hub is' : `${hubs} hubs are`} hidden.` : '';
  if (graph.follow === 'out') return `${id} needs ${count(datum.needs)} directly.${hidden}`;
  const sent = incoming.filter((edge) => edge.datum.kind !== 'trail').length;
  const rest = datum.neededBy - sent;
  const choice = rest
    ? ` Here are the ${sent} that are most needed themselves, without ${rest.toLocaleString()} more.`
    : '';
  return `${id} is needed by ${count(datum.neededBy)}.${choice}${hidden}`;
}

/** Joins the form, the status line, the graph and the panel inside an element. */
export async function explore(root) {
  const [form, status, graph, panel] = ['form', 'output', 'radial-graph', 'aside'].map((name) =>
    root.querySelector(name),
  );
  const { package: input, reverse, hubs } = form.elements;
  status.value = 'Reading the package list…';
  form.addEventListener('submit', (event) => event.preventDefault());
  const { ask, source, isSnapshot } = await connect();
  panel.querySelector('small').textContent = source;

  /** What is known of each package that has been drawn. */
  const seen = new Map();
  let center;
  let cameFrom;
  const question = () => (reverse.checked ? 'needed-by' : 'needs');

  /** The graph round a package. The one that the user came from is tied to it by a link of another kind. */
  async function graphOf(name, previous, signal) {
    const isReverse = reverse.checked;
    const { nodes, links } = await ask(question(), name, signal);
    for (const node of nodes) seen.set(node.id, node);
    if (previous && !nodes.some(({ id }) => id === previous)) {
      nodes.push({ ...seen.get(previous), name: `${previous} (came from)` });
      links.push({ source: isReverse ? previous : name, target: isReverse ? name : previous, kind: 'trail' });
    }
    return { nodes: nodes.map((node) => (node.id === previous ? { ...node, kind: 'previous' } : node)), links };
  }

  let latest;
  /** Shows a package, or else the names that are like it. */
  async function show(name) {
    latest?.abort();
    const { signal } = (latest = new AbortController());
    try {
      const like = await ask('names', name, signal);
      if (like[0]?.id !== name) {
        const links = like.slice(0, 4).flatMap(({ id }) => [' ', element('a', { href: `#${question()}/${id}` }, id)]);
        return status.replaceChildren(missing(name, isSnapshot), links.length ? ' Try' : '', ...links);
      }
      const way = [...graph.trail, graph.current];
      const data = await graphOf(name, way[(way.includes(name) ? way.indexOf(name) : way.length) - 1], signal);
      if (signal.aborted) return;
      center = name;
      Object.assign(graph, { data, current: name, follow: reverse.checked ? 'in' : 'out', selected: [] });
    } catch (error) {
      if (!signal.aborted) status.value = `${name} did not load. ${error.message}`;
    }
  }

  function writeAddress() {
    const hash = `#${question()}/${graph.current}`;
    input.value = graph.current;
    if (location.hash !== hash) history[placeInAddress() ? 'pushState' : 'replaceState'](null, '', hash);
  }

  function followAddress() {
    const place = placeInAddress();
    if (place) reverse.checked = place.question === 'needed-by';
    if (place || !graph.current) return show(place?.name ?? input.value);
  }

  function filterHubs() {
    const stays = ({ id, datum }) => !datum.isHub || id === center || id === cameFrom;
    graph.messages = hubs.checked ? { unreachable: '{count} hidden with the hubs' } : {};
    graph.filter = hubs.checked ? stays : undefined;
    graph.edgeFilter = hubs.checked ? ({ source, target }) => stays(source) && stays(target) : undefined;
  }

  graph.labelField = ({ name, id }) => name ?? id;
  // The centre is always asked for, since its answer also has where the user came from.
  graph.hasChildrenField = (datum) => datum.id === center || (graph.follow === 'in' ? datum.neededBy : datum.needs) > 0;
  graph.edgeStyle = ({ datum }) => (datum.kind === 'trail' ? { arrows: 'none', dash: [2, 4], width: 1.5 } : null);
  graph.renderEdgeTooltip = ({ source, target, datum }) =>
    datum.kind === 'trail' ? `You came from ${cameFrom}` : `${source.id} needs ${target.id}`;
  graph.addEventListener('node-request', ({ detail }) =>
    detail.respondWith(graphOf(detail.node.id, graph.trail.at(-1), detail.signal)),
  );
  graph.addEventListener('current-change', ({ detail }) => {
    latest?.abort();
    center = detail.node.id;
    graph.selected = [];
    status.value = `Fetching ${center}…`;
    writeAddress();
  });
  graph.addEventListener('data-load', () => {
    cameFrom = graph.trail.at(-1);
    filterHubs();
    writeAddress();
    status.value = summaryOf(graph);
    fillPanel(panel, graph);
  });
  graph.addEventListener('data-error', () => (status.value = `${center} did not load.`));
  graph.addEventListener('selection-change', () => fillPanel(panel, graph));
  panel.querySelector('select').addEventListener('change', ({ target }) => {
    graph.selected = target.value ? [target.value] : [];
    fillPanel(panel, graph);
  });

  const typed = () => input.value.trim().toLowerCase();
  input.addEventListener('input', async () => {
    const text = typed();
    const like = await ask('names', text).catch(() => []);
    if (text === typed()) input.list.replaceChildren(...like.map(({ id, summary }) => new Option(summary, id)));
  });
  form.addEventListener('submit', () => show(typed()));
  reverse.addEventListener('change', () => show(graph.current || typed()));
  hubs.addEventListener('change', () => {
    filterHubs();
    graph.selected = [];
    status.value = summaryOf(graph);
    fillPanel(panel, graph);
  });
  addEventListener('hashchange', () => root.isConnected && followAddress());
  await followAddress();
}
