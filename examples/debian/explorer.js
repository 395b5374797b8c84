import { fromSnapshot } from './answers.js';

/** Asks the service or, where there is none, a snapshot that is loaded into the page. */
async function connect() {
  const ask = (path, signal) => fetch(new URL(`deps/${path}`, import.meta.url), { signal });
  const about = await ask('source.json')
    .then((response) => response.json())
    .catch(() => ({}));
  if (about.source) return { ask, about };
  const answer = fromSnapshot(await (await fetch(new URL('snapshot.json', import.meta.url))).json());
  return {
    ask: async (path) => Response.json(answer(path).body, { status: answer(path).status }),
    about: answer('source.json').body,
  };
}

/** Joins the form, the status line and the graph inside an element. */
export async function explore(root) {
  const [form, status, graph] = ['form', 'output', 'radial-graph'].map((selector) => root.querySelector(selector));
  const { package: input, reverse } = form.elements;
  status.value = 'Reading the package list…';
  form.addEventListener('submit', (event) => event.preventDefault());
  const { ask, about } = await connect();
  const from = `${about.packages.toLocaleString()} packages from ${about.source === 'apt' ? "this machine's apt" : about.source}`;
  const fetchPackage = (name, signal) => {
    status.value = `Fetching ${name}…`;
    return ask(`${reverse.checked ? 'needed-by' : 'needs'}/${encodeURIComponent(name)}.json`, signal);
  };

  let latest;
  async function show(name) {
    latest?.abort();
    const { signal } = (latest = new AbortController());
    const response = await fetchPackage(name, signal).catch(() => undefined);
    if (signal.aborted) return;
    if (!response) return void (status.value = 'The service does not answer.');
    graph.load(response);
    if (response.ok) graph.current = name;
  }

  graph.addEventListener('node-request', ({ detail }) =>
    detail.respondWith(fetchPackage(detail.node.id, detail.signal)),
  );
  graph.addEventListener('current-change', ({ detail }) => (input.value = detail.node.id));
  graph.addEventListener('data-error', () => (status.value = `That did not load. ${from}.`));
  graph.addEventListener('data-load', () => {
    graph.follow = reverse.checked ? 'in' : 'out';
    const { nodes, links } = graph.exportData();
    const count = links
      .filter((link) => nodes[reverse.checked ? link.target : link.source].id === graph.current)
      .length.toLocaleString();
    status.value = `${graph.current} ${reverse.checked ? 'is needed by' : 'needs'} ${count} of ${from}.`;
  });
  form.addEventListener('submit', () => show(input.value.trim().toLowerCase()));
  reverse.addEventListener('change', () => show(graph.current || input.value));
  await show(input.value);
}
