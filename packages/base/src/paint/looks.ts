import {
  atLeast,
  colorTree,
  inksOn,
  makeFormats,
  nodeClassReader,
  ProblemLog,
  Styler,
  type ChartContext,
  type Coloring,
  type Formats,
  type Problem,
  type Size,
  type Tree,
} from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { differs } from '../differs.js';
import { Probes } from './probes.js';
import { TextMeter } from './text-meter.js';

const COLOR_OPTIONS = ['colorField', 'colorBy', 'palette', 'colorDomain'] as const;

/** The language that applies to an element, across shadow roots. */
function languageOf(element: Element | undefined): string | undefined {
  return (
    element &&
    (element.closest('[lang]')?.getAttribute('lang') ?? languageOf((element.getRootNode() as ShadowRoot).host))
  );
}

/** Theme, colours, fonts and number formats: everything a layout needs to know about appearance. */
export class Looks {
  readonly meter = new TextMeter();
  styler?: Styler;
  coloring?: Coloring;
  readonly #chart: Chart;
  #probes?: Probes;
  #colorKey: unknown[] = [];
  #colorProblems: Problem[] = [];
  #formats?: { key: unknown[]; formats: Formats; problems: Problem[] };
  #themeCount = 0;
  #sampleWidth = 0;

  constructor(chart: Chart) {
    this.#chart = chart;
    const fontsChanged = (): void => {
      this.meter.forget();
      chart.stage.relayout(false);
    };
    chart.host.addController({
      hostConnected: () => document.fonts.addEventListener('loadingdone', fontsChanged),
      hostDisconnected: () => document.fonts.removeEventListener('loadingdone', fontsChanged),
    });
  }

  get problems(): Problem[] {
    return [...this.#colorProblems, ...(this.#formats?.problems ?? [])];
  }

  get formats(): Formats {
    const { host } = this.#chart;
    const key = [host.valueFormat, languageOf(host)] as const;
    if (!this.#formats || differs(this.#formats.key, key)) {
      const log = new ProblemLog();
      this.#formats = { key: [...key], formats: makeFormats(...key, log), problems: log.list() };
    }
    return this.#formats.formats;
  }

  /** Reads the page's CSS. Returns true if it has changed since the last time. */
  readPage(): boolean {
    const chart = this.#chart;
    const container = chart.part('probes');
    if (!container || !chart.host.isConnected) return false;
    const probes = (this.#probes ??= new Probes(chart.host, container));
    const sampleWidth = chart.part('sample')!.offsetWidth;
    const hasNewFont = sampleWidth !== this.#sampleWidth;
    this.#sampleWidth = sampleWidth;
    if (hasNewFont) this.meter.forget();
    if (!probes.refresh()) return hasNewFont;
    this.#themeCount++;
    const { background, ink, accent } = probes.theme;
    const { style } = chart.part('frame')!;
    const colors = {
      ground: background,
      ink,
      accent,
      quiet: inksOn(background)[1],
      backdrop: probes.needsBackdrop ? background : 'transparent',
    };
    for (const [name, color] of Object.entries(colors)) style.setProperty(`--_${name}`, color);
    return true;
  }

  /** Settles the colours, which the legend needs before the room for the picture is known. */
  update(tree: Tree | null): void {
    const chart = this.#chart;
    this.readPage();
    const probes = this.#probes!;
    const styler = (this.styler = new Styler(probes.theme, probes.styleOf, probes.resolve));
    // The first use of a font or of a number format takes tens of ms, which can pass while the data is on its way.
    if (!tree)
      for (const bold of [false, true])
        for (const font of [styler.text('', undefined, bold).font, styler.text('', undefined).quietFont])
          this.meter.measure(this.formats.number(1234567890.1) + this.formats.share(1), font);
    const options = chart.options(chart.host, COLOR_OPTIONS);
    const key = [
      tree,
      tree?.version,
      this.#themeCount,
      chart.host.messages,
      ...COLOR_OPTIONS.map((name) => options[name]),
    ];
    if (!differs(this.#colorKey, key)) return;
    const log = new ProblemLog();
    this.coloring = tree
      ? colorTree({ tree, dark: styler.dark, resolve: probes.resolve, titles: chart.host.messages, log }, options)
      : undefined;
    this.#colorKey = key;
    this.#colorProblems = log.list();
  }

  context(tree: Tree, size: Size): ChartContext {
    const chart = this.#chart;
    const { host, labels, lazy } = chart;
    const { formats } = this;
    const moreTexts: Record<number, string> = {};
    const levels = atLeast(0, host.levels, NaN);
    return {
      tree,
      size,
      formats,
      current: chart.navigation.node,
      levels: Number.isNaN(levels) ? undefined : levels,
      sort: host.sort || undefined,
      styler: this.styler!,
      coloring: this.coloring!,
      measure: this.meter.measure,
      matches: chart.finder.matches,
      classesOf: nodeClassReader(tree, host.classField),
      labelOf: (node, inView) => labels.contentOf(node, inView),
      hasUnloaded: lazy.flagIn(tree) ? (node) => lazy.hasUnloaded(node) : () => false,
      moreText: (count) => (moreTexts[count] ??= chart.say('more', { count: formats.number(count) })),
    };
  }
}
