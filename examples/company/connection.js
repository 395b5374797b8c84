const SAVED = 'company-edits';

function askService(address, { posted, signal, condition }) {
  const post = posted && { method: 'POST', body: JSON.stringify(posted) };
  return fetch(new URL(`api/${address}`, import.meta.url), { ...post, signal, headers: { 'x-condition': condition } });
}

/** Runs the service's code in the page. Edits are kept for as long as the tab is open. */
async function openInPage() {
  const { Directory, inCondition } = await import('./directory.js');
  const directory = new Directory();
  const answer = inCondition(directory);
  const saved = JSON.parse(sessionStorage.getItem(SAVED) ?? '[]');
  directory.answer('edits', saved);
  return async (address, { posted, signal, condition }) => {
    const aborted = new Promise((_, reject) => signal?.addEventListener('abort', () => reject(signal.reason)));
    const { status, body } = await Promise.race([answer(address, posted, condition), aborted]);
    if (posted && status === 200 && saved.push(...posted)) sessionStorage.setItem(SAVED, JSON.stringify(saved));
    return Response.json(body, { status });
  };
}

/** Gives a function that makes a request and promises its `Response`: of the service or, where there is none, of its code in the page. */
export async function connect() {
  const top = await askService('top', { condition: 'normal' })
    .then((response) => response.json())
    .catch(() => undefined);
  return top?.id ? askService : openInPage();
}
