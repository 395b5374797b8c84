import { DataError, download, toProblem, warning } from '@hierarchy-elements/core';
import { parseExactly } from '@hierarchy-elements/core/read/exact-json';
import { Controller, dispatchRequest, type Chart, type RemoteMatch } from '../../index.js';
import { inTime } from '../lazy-loading/timeout.js';

/** The ms without a key after which what has been typed is sent. */
const TYPING_PAUSE = 200;

/** The matches in an answer. It throws if that is no list of them. */
async function matchesIn(answer: unknown, signal: AbortSignal): Promise<RemoteMatch[]> {
  const content = await download(await answer, {}, { signal });
  const list = content instanceof Uint8Array ? parseExactly(new TextDecoder().decode(content)) : (content ?? []);
  if (!Array.isArray(list) || !list.every((match) => match?.id != null))
    throw new DataError('load-failed', 'Its answer is no list of {id, label, path}.');
  return [...new Map(list.map((match) => [String(match.id), match])).values()];
}

/** Fires `search-request` for the query, and keeps the answer to the last one. */
export class RemoteSearch extends Controller {
  hasFailed = false;
  #matches: RemoteMatch[] = [];
  /** The query that the request or the matches are for. */
  #query = '';
  #request?: { controller: AbortController; end: Promise<void> };
  #typing?: ReturnType<typeof setTimeout>;

  constructor(chart: Chart) {
    super(chart);
    chart.frames.afterFrame.add(() => this.#typing || this.#ask());
    chart.source.onReload.add(() => this.#forget());
    chart.host.addController({ hostDisconnected: () => this.#forget() });
  }

  get isWaiting(): boolean {
    return !!this.#request;
  }

  /** Those of the present query that lie in the branch which is drawn. */
  get matches(): RemoteMatch[] {
    const { host, model, diagram } = this.chart;
    const { tree } = model;
    if (!tree || this.#query !== host.query?.trim()) return [];
    const top = diagram.top ?? tree.root;
    if (top === tree.root) return this.#matches;
    return this.#matches.filter(({ id, path }) => [id, ...(path ?? [])].map(String).includes(tree.ids.of(top)));
  }

  /** Holds the request back while the user types. */
  noteTyping(): void {
    clearTimeout(this.#typing);
    this.#typing = setTimeout(() => this.flush(), TYPING_PAUSE);
  }

  /** Sends what has been typed, also if that has failed before. Gives the end of the request, if there is one. */
  flush(): Promise<void> | undefined {
    clearTimeout(this.#typing);
    this.#typing = undefined;
    if (this.hasFailed) this.#forget();
    this.#ask();
    return this.#request?.end;
  }

  #forget(): void {
    this.#request?.controller.abort();
    this.#request = undefined;
    this.#query = '';
    this.#matches = [];
    this.hasFailed = false;
    this.chart.feedback.report('search');
  }

  #ask(): void {
    const { host } = this.chart;
    const query = (host.withControls && host.isConnected && host.query?.trim()) || '';
    if (query === this.#query) return;
    this.#forget();
    this.#query = query;
    const controller = new AbortController();
    const answer = query && dispatchRequest(host, 'search-request', { query, signal: controller.signal });
    if (answer) this.#request = { controller, end: this.#receive(answer(), controller) };
    host.requestUpdate();
  }

  async #receive(answer: unknown, controller: AbortController): Promise<void> {
    const { host, feedback, scheduler } = this.chart;
    const { signal } = controller;
    try {
      const matches = await inTime(matchesIn(answer, signal), signal, host.requestTimeout);
      signal.throwIfAborted();
      this.#matches = matches;
    } catch (error) {
      if (signal.aborted) return;
      const { code, message } = toProblem(error, 'load-failed', 'The request failed');
      feedback.report('search', warning(code, `Only what is loaded was searched. ${message}`));
      this.hasFailed = true;
      controller.abort();
    }
    this.#request = undefined;
    host.requestUpdate();
    scheduler.wake();
  }
}
