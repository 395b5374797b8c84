import { fromSnapshot } from './answers.js';

async function askService(path, signal) {
  const response = await fetch(new URL(`deps/${path}`, import.meta.url), { signal });
  const body = await response.json();
  if (!response.ok) throw new Error(body.message);
  return body;
}

async function openSnapshot() {
  const answer = fromSnapshot(await (await fetch(new URL('snapshot.json', import.meta.url))).json());
  return async (path) => {
    const { status, body } = answer(path);
    if (status !== 200) throw new Error(body.message);
    return body;
  };
}

/** Connects to the service or, where there is none, to a snapshot that is loaded into the page. */
export async function connect() {
  const hasService = await askService('source.json').then(
    ({ source }) => !!source,
    () => false,
  );
  const ask = hasService ? askService : await openSnapshot();
  const { source, packages } = await ask('source.json');
  return {
    source: `${packages.toLocaleString()} packages from ${source === 'apt' ? "this machine's apt" : source}`,
    isSnapshot: source !== 'apt',
    /** `question` is `names`, `needs` or `needed-by`. */
    ask: (question, text, signal) => ask(`${question}/${encodeURIComponent(text)}.json`, signal),
  };
}
