import { notAChoice, warning, type ChartContext } from '@hierarchy-elements/core';
import { html, nothing, type TemplateResult } from 'lit';
import { addWords, Controller, type ControlButton, type Extension } from '../../index.js';
import { ExportMenu } from './export-menu.js';
import { Finder } from './finder.js';
import { renderButton } from './icon.js';
import { controlsStyles } from './styles.js';
import { CONTROL_WORDS } from './words.js';

addWords(CONTROL_WORDS);

const ZOOM_FACTOR = 1.5;
const GROUPS = ['search', 'zoom', 'branches', 'history', 'export'];

const wordsOf = (controls: string | null | undefined): string[] =>
  controls == null ? GROUPS : (String(controls).match(/[^\s,]+/g) ?? []);

/** The search box and the buttons of `with-controls`. */
export default class Controls extends Controller implements Extension {
  static styles = controlsStyles;
  readonly #finder = new Finder(this.chart);
  readonly #exportMenu = new ExportMenu(this.chart);

  get isLoading(): boolean {
    return this.#finder.remote.isWaiting;
  }

  addToContext(): Partial<ChartContext> {
    const { host, feedback } = this.chart;
    const unknown = wordsOf(host.controls).find((word) => !GROUPS.includes(word));
    feedback.report(
      'controls',
      unknown ? warning('invalid-option', notAChoice('controls', unknown, GROUPS)) : undefined,
    );
    return {};
  }

  renderInBar(): TemplateResult | undefined {
    const chart = this.chart;
    const { host, model, filtered, camera, animator, features } = chart;
    if (!host.withControls) return undefined;
    const words = wordsOf(host.controls);
    const hasPicture = !!model.tree && !filtered.isEmpty;
    const buttons: ControlButton[] = [
      { name: 'zoomOut', group: 'zoom', icon: 'M3.5 8h9', act: () => camera.zoomBy(1 / ZOOM_FACTOR) },
      { name: 'zoomIn', group: 'zoom', icon: 'M3.5 8h9M8 3.5v9', act: () => camera.zoomBy(ZOOM_FACTOR) },
      { name: 'fit', group: 'zoom', icon: 'M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3', act: () => animator.zoomToFit() },
      ...features.all.flatMap((each) => each.buttons ?? []),
    ];
    return html`<div class="controls" part="controls">
      ${words.includes('search') ? this.#finder.render() : nothing}
      <div class="tools">
        ${buttons.filter(({ group }) => words.includes(group!)).map((button) => renderButton(chart, { isEnabled: hasPicture, ...button }))}
        ${words.includes('export') ? this.#exportMenu.render(hasPicture) : nothing}
      </div>
    </div>`;
  }
}
