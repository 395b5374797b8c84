import { html, type TemplateResult } from 'lit';
import { addWords, Controller, type ControlButton, type Extension } from '../../index.js';
import { ExportMenu } from './export-menu.js';
import { Finder } from './finder.js';
import { renderButton } from './icon.js';
import { controlsStyles } from './styles.js';
import { CONTROL_WORDS } from './words.js';

addWords(CONTROL_WORDS);

const ZOOM_FACTOR = 1.5;

/** The search box and the buttons of `with-controls`. */
export default class Controls extends Controller implements Extension {
  static styles = controlsStyles;
  readonly #finder = new Finder(this.chart);
  readonly #exportMenu = new ExportMenu(this.chart);

  get isLoading(): boolean {
    return this.#finder.remote.isWaiting;
  }

  renderInBar(): TemplateResult | undefined {
    const chart = this.chart;
    const { host, model, filtered, camera, animator, features } = chart;
    if (!host.withControls) return undefined;
    const hasPicture = !!model.tree && !filtered.isEmpty;
    const buttons: ControlButton[] = [
      { name: 'zoomOut', icon: 'M3.5 8h9', act: () => camera.zoomBy(1 / ZOOM_FACTOR) },
      { name: 'zoomIn', icon: 'M3.5 8h9M8 3.5v9', act: () => camera.zoomBy(ZOOM_FACTOR) },
      { name: 'fit', icon: 'M3 6V3h3M10 3h3v3M13 10v3h-3M6 13H3v-3', act: () => animator.zoomToFit() },
      ...features.all.flatMap((each) => each.buttons ?? []),
    ];
    return html`<div class="controls" part="controls">
      ${this.#finder.render()}
      <div class="tools">
        ${buttons.map((button) => renderButton(chart, { isEnabled: hasPicture, ...button }))}
        ${this.#exportMenu.render(hasPicture)}
      </div>
    </div>`;
  }
}
