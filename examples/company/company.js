import { connect } from './connection.js';

/** Sends edits to the service one batch at a time, in their order, and keeps those that it could not send. */
function saver(chart, ask, status, retry) {
  const unsent = [];
  let isSending = false;

  async function send() {
    if (isSending || !unsent.length) return;
    const posted = [...unsent];
    isSending = true;
    retry.hidden = true;
    status.value = 'Saving…';
    try {
      const response = await ask('edits', { posted, signal: AbortSignal.timeout(chart.requestTimeout) });
      if (!response.ok) throw new Error((await response.json()).message);
      unsent.splice(0, posted.length);
      status.value = 'Saved';
    } catch (error) {
      status.value = `Not saved. ${error.name === 'TimeoutError' ? 'The service did not answer.' : error.message}`;
      retry.hidden = false;
    }
    isSending = false;
    if (retry.hidden) await send();
  }

  retry.addEventListener('click', send);
  return (edits) => {
    const nodes = [...new Set(edits.map(({ id }) => id))].map((id) => chart.getNode(id) ?? { id, isDeleted: true });
    // A role is placed after its manager and its earlier siblings are.
    for (const { id, isDeleted, label, parent, previousSibling } of nodes.sort(
      (a, b) => (a.depth ?? -1) - (b.depth ?? -1) || a.index - b.index,
    ))
      unsent.push({ id, isDeleted, name: label, parent: parent?.id, after: previousSibling?.id });
    send();
  };
}

export async function showCompany(page) {
  const [chart, condition, status, retry] = ['space-tree', 'select', 'output', '.retry'].map((name) =>
    page.querySelector(name),
  );
  const request = await connect();
  const ask = (address, options) => request(address, { ...options, condition: condition.value });
  const save = saver(chart, ask, status, retry);

  chart.addEventListener('node-request', ({ detail: { node, cursor = '', signal, respondWith } }) =>
    respondWith(ask(`reports?${new URLSearchParams({ id: node.id, cursor })}`, { signal })),
  );
  chart.addEventListener('search-request', ({ detail: { query, signal, respondWith } }) =>
    respondWith(ask(`search?${new URLSearchParams({ query })}`, { signal })),
  );
  chart.addEventListener('data-change', ({ detail }) => save(detail.edits));
  chart.load(await request('top', { condition: 'normal' }));
}
