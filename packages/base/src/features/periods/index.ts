import type { ChartContext } from '@hierarchy-elements/core';
import { steadyOrder } from '@hierarchy-elements/core/features/rows/series';
import { ROW_WORDS } from '@hierarchy-elements/core/features/rows/words';
import { css, html, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';
import { addWords, Controller, type Chart, type Extension } from '../../index.js';
import ColorScales from '../colors/index.js';
import { iconStyles, renderButton } from '../controls/icon.js';
import { FEATURES } from '../table.js';
import { Player } from './player.js';
import { timelineStyles } from './styles.js';

addWords({ ...ROW_WORDS, play: 'Play', pause: 'Pause' });

const ICONS = { play: 'M5 3.5v9l7-4.5z', pause: 'M4.5 3.5h1.5v9h-1.5zM10 3.5h1.5v9h-1.5z' };

/** The timeline, and what keeps the marks in their colours and places as it runs. */
export default class Periods extends Controller implements Extension {
  static styles = css`
    ${iconStyles} ${timelineStyles}
  `;

  readonly #player: Player;

  constructor(chart: Chart) {
    super(chart);
    this.#player = new Player(chart);
    chart.features.attach(FEATURES.colors, ColorScales);
  }

  /** While it plays, each picture is complete before the next, so that its labels can be read. */
  get longestTransition(): number | undefined {
    return this.#player.isPlaying ? this.#player.pace * 0.7 : undefined;
  }

  addToContext({ tree, sort }: ChartContext): Partial<ChartContext> {
    const order = this.chart.diagram.hasEdges ? undefined : steadyOrder(tree);
    return order ? { sort: sort ?? order, isStable: true } : {};
  }

  renderBelow(): TemplateResult | undefined {
    const { host, source, feedback } = this.chart;
    const { periods = [], period } = source.notesInUse ?? {};
    if (!period || host.withoutTimeline) return undefined;
    const isEnabled = periods.length > 1 && source.notes === source.notesInUse;
    const player = this.#player;
    const action = player.isPlaying ? 'pause' : 'play';
    const slide = ({ target }: Event): void => {
      player.pause();
      player.show(periods[(target as HTMLInputElement).valueAsNumber]);
    };
    const longest = periods.reduce((a, b) => (b.length > a.length ? b : a));
    return html`<div class="timeline" part="timeline" role="group" aria-label=${feedback.text('period')}>
      ${renderButton(this.chart, { name: action, icon: ICONS[action], act: () => player[action](), isEnabled })}
      <output data-longest=${longest} aria-live=${player.isPlaying ? 'polite' : 'off'}
        ><bdi .textContent=${period}></bdi
      ></output>
      <bdi class="quiet end" aria-hidden="true">${periods[0]}</bdi>
      <input
        type="range"
        max=${periods.length - 1}
        aria-label=${feedback.text('period')}
        aria-valuetext=${period}
        ?disabled=${!isEnabled}
        .value=${live(String(periods.indexOf(period)))}
        @input=${slide}
      />
      <bdi class="quiet end" aria-hidden="true">${periods.at(-1)}</bdi>
    </div>`;
  }
}
