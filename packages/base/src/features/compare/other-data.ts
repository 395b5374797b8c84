import {
  download,
  isArchive,
  isNode,
  locate,
  needsLoad,
  runInSlices,
  runToEnd,
  toBytes,
  toProblem,
  type ReadOptions,
  type ReadOutcome,
  type Task,
} from '@hierarchy-elements/core';
import { fieldsOf, readBaseline, type OtherData } from '@hierarchy-elements/core/features/compare/baseline';
import { Controller, differs, isSlowToRead, toUrl, type Chart } from '../../index.js';
import { FEATURES } from '../table.js';

/** What a legend calls a file: its name or, where the address is the data itself, what follows its "#". */
function nameOf(input: unknown): string | undefined {
  if (!(input instanceof URL)) return input instanceof File ? input.name : undefined;
  const name = /^(?:data|blob):$/.test(input.protocol) ? input.hash.slice(1) : input.pathname.split('/').at(-1)!;
  try {
    return decodeURIComponent(name);
  } catch {
    return name;
  }
}

/** Fetches and reads `baseline` or `baseline-src`, whichever the page set last, with the options of the data. */
export class OtherDataReader extends Controller {
  /** Undefined while there is none, or it is on its way. */
  data?: OtherData;
  #prefersSrc: boolean;
  #fetched?: { given: unknown; controller: AbortController; content?: Promise<unknown>; arrived?: unknown };
  #reading?: AbortController;
  #key: unknown[] = [];

  constructor(chart: Chart) {
    super(chart);
    const { host } = chart;
    this.#prefersSrc = host.baseline == null;
    host.onOptionChange.add((name) => {
      if (name === 'baseline' || name === 'baselineSrc') this.#prefersSrc = name === 'baselineSrc';
    });
  }

  get isLoading(): boolean {
    return !!this.#reading;
  }

  get #usesSrc(): boolean {
    const { baseline, baselineSrc } = this.chart.host;
    return !!baselineSrc && (this.#prefersSrc || baseline == null);
  }

  get isWanted(): boolean {
    return this.#usesSrc || this.chart.host.baseline != null;
  }

  /** Starts what is due. The request goes out beside that for the data, and the reading waits for the data's own. */
  update(): void {
    const { host, source, model } = this.chart;
    const usesSrc = this.#usesSrc;
    const given = usesSrc ? host.baselineSrc : (host.baseline ?? undefined);
    const options = { ...source.readOptions(), period: undefined };
    const input = (): unknown => (usesSrc ? toUrl(String(given)) : given);
    if (given !== this.#fetched?.given) {
      this.#fetched?.controller.abort();
      const controller = new AbortController();
      const content = usesSrc || isSlowToRead(given) ? this.#fetch(input, options, controller) : undefined;
      const fetched = { given, controller, content, arrived: content ? undefined : given };
      // Reading reports a failure.
      content?.then((arrived) => Object.assign(fetched, { arrived })).catch(() => undefined);
      this.#fetched = fetched;
    }

    const inferred = model.tree && fieldsOf(model.tree);
    const key = [
      given,
      ...Object.entries({ ...inferred, ...options, where: JSON.stringify(options.where) }).flat(2),
      !inferred,
    ];
    if (source.isLoading || !differs(key, this.#key)) return;
    this.#key = key;
    this.#reading?.abort();
    this.#reading = undefined;
    this.data = undefined;
    if (given === undefined || !inferred) return;
    const { content, arrived } = this.#fetched!;
    const read = (each: unknown): Task<ReadOutcome> => readBaseline(each, options, inferred);
    if (arrived === undefined || isSlowToRead(arrived)) return void this.#readSlowly(content, read);
    const outcome = isNode(arrived) ? { tree: locate(arrived)[0], problems: [] } : runToEnd(read(arrived));
    if (needsLoad(outcome)) void this.#readSlowly(arrived, read);
    else this.data = this.#named(outcome);
  }

  #named(outcome: ReadOutcome): OtherData {
    const { host, source } = this.chart;
    const addressOf = (text: unknown): URL | undefined =>
      text && URL.canParse(String(text), document.baseURI) ? toUrl(String(text)) : undefined;
    const own = source.get('load') ?? source.get('data') ?? addressOf(source.get('src'));
    return {
      outcome,
      names: { now: nameOf(own), baseline: nameOf(this.#usesSrc ? addressOf(host.baselineSrc) : host.baseline) },
    };
  }

  async #fetch(input: () => unknown, options: ReadOptions, { signal }: AbortController): Promise<unknown> {
    const content = await download(input(), options, { signal });
    if (!isArchive(content)) return content;
    return this.chart.features.run(FEATURES.workbooks, ({ openWorkbook }) =>
      openWorkbook(toBytes(content)!, options, { signal }),
    );
  }

  async #readSlowly(content: unknown, read: (content: unknown) => Task<ReadOutcome>): Promise<void> {
    this.#reading = new AbortController();
    const { signal } = this.#reading;
    let outcome: ReadOutcome;
    try {
      outcome = await runInSlices(read(await content), { signal });
    } catch (error) {
      outcome = { tree: null, problems: [toProblem(error, 'network', 'It could not be loaded')] };
    }
    if (signal.aborted) return;
    this.#reading = undefined;
    this.data = this.#named(outcome);
    this.chart.scheduler.relayout();
  }
}
