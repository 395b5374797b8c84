import { colorsOn, inksOn, makeFont, mix, Styler, translucent, type Theme } from '@hierarchy-elements/core';
import type { Chart } from '../chart.js';
import { Controller } from '../host/controller.js';
import { shadowPart, whenRendered } from '../host/host.js';
import { whileConnected } from '../host/window.js';
import type { Probes } from './probes.js';
import { watchSurroundings } from './surroundings.js';
import type { Meter } from './text-meter.js';

const PAPER = colorsOn('#fff');
/** For a DOM that computes no style. */
const PLAIN_THEME: Theme = { ...PAPER, font: makeFont('sans-serif', 12), rtl: false };

/** The page's colours and fonts, as the canvas needs them. */
export class PageStyle extends Controller {
  /** Undefined before the first layout. */
  styler?: Styler;
  /** Counts the changes of the page's CSS. */
  version = 0;
  #probes?: Probes;
  #sampleWidth = 0;
  /** The version whose colours the shell has. */
  #chromeVersion = 0;

  constructor(chart: Chart) {
    super(chart);
    const { host, scheduler } = chart;
    whileConnected(host, (_page, signal) => this.meter.watch(signal, () => scheduler.relayout(false)));
    watchSurroundings(host, scheduler);
    host.addController({ hostUpdated: () => this.#colorChrome() });
    whenRendered(host, 'probes', (probes) => {
      this.#probes = undefined;
      probes.addEventListener('transitionrun', () => scheduler.checkPage());
    });
  }

  get meter(): Meter {
    return this.chart.platform.meterOf(this.chart.host.ownerDocument);
  }

  get isRtl(): boolean {
    return !!this.styler?.theme.rtl;
  }

  /** Reads the page's CSS. Returns true if it has changed since the last time. */
  read(): boolean {
    const { host, platform } = this.chart;
    const container = shadowPart(host, 'probes');
    if (!container || !host.isConnected) return false;
    this.#probes ??= platform.probesIn(host, container);
    if (!this.#probes) return false;
    const sampleWidth = shadowPart(host, 'sample')!.offsetWidth;
    const hasNewFont = sampleWidth !== this.#sampleWidth;
    this.#sampleWidth = sampleWidth;
    const hasNewStyle = this.#probes.refresh();
    if (sampleWidth) this.meter.checkSample(this.#probes.theme.font.css, sampleWidth);
    if (!hasNewStyle) return hasNewFont;
    this.version++;
    // Writing to the page now would make the next chart's reading slow.
    host.requestUpdate();
    return true;
  }

  /** Reads the page, and starts the styler of a new layout. */
  renew(): Styler {
    this.read();
    const { theme = PLAIN_THEME, styleOf, resolve } = this.#probes ?? {};
    this.styler = new Styler(theme, styleOf, resolve);
    return this.styler;
  }

  /** The styler for white paper. Colours that the page has chosen for a dark ground may not show there, so they keep it. */
  onPaper(): Styler {
    const { theme = PLAIN_THEME, styleOf, resolve, hasColoredParts } = this.#probes ?? {};
    if (this.styler!.dark && hasColoredParts) return this.styler!;
    return new Styler({ ...theme, ...PAPER }, styleOf, resolve);
  }

  #colorChrome(): void {
    if (!this.#probes || this.#chromeVersion === this.version) return;
    this.#chromeVersion = this.version;
    const { theme, needsBackdrop } = this.#probes;
    const { background, ink, accent } = theme;
    const { style } = shadowPart(this.chart.host, 'shell')!;
    // These are not left to color-mix(), whose results html2canvas cannot read.
    const colors = {
      ground: background,
      ink,
      accent,
      quiet: inksOn(background)[1],
      faint: mix(background, ink, 0.22),
      lighter: mix(background, '#fff', 0.05),
      pressed: translucent(ink, 0.09),
      backdrop: needsBackdrop ? background : 'transparent',
    };
    for (const [name, color] of Object.entries(colors)) style.setProperty(`--_${name}`, color);
  }
}
