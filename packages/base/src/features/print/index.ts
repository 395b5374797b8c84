import type { ChartContext } from '@hierarchy-elements/core';
import { figureToSvg } from '@hierarchy-elements/core/features/export/figure';
import type { SvgElement } from '@hierarchy-elements/core/features/export/svg-element';
import { css } from 'lit';
import { Controller, givenNameOf, shadowPart, type Chart } from '../../index.js';
import { contextOfCopy, onPaper } from '../export/copy.js';
import { figureOfCopy } from '../export/figure.js';
import { toDom } from '../export/to-dom.js';

/**
 * Puts the view on paper as an SVG, which CSS scales to the room that it gets there. A script does not learn that room
 * in every browser, and a layout for it could leave out what the user sees.
 */
export default class Print extends Controller {
  static styles = css`
    .paper > svg {
      display: block;
      max-width: 100%;
      height: auto;
      max-height: min(100%, 95vh);
      margin: auto;
    }
  `;

  constructor(chart: Chart) {
    super(chart);
    const { printing, frames } = chart;
    printing.onChange.add(() => this.#fill());
    // The page's own `beforeprint` listener may change the chart and call `refresh()`.
    frames.afterFrame.add((isNew) => isNew && printing.isActive && this.#fill());
    this.#fill();
  }

  #fill(): void {
    const { host, planner, printing } = this.chart;
    const paper = shadowPart(host, 'paper');
    paper?.replaceChildren();
    if (printing.isActive && planner.context && !planner.isBlocked)
      paper!.append(toDom(this.#picture(planner.context)));
  }

  #picture(onScreen: ChartContext): SvgElement {
    const { chart } = this;
    const context = onPaper(chart, contextOfCopy(onScreen, {}));
    return figureToSvg(
      figureOfCopy(chart, context, (plan) => plan.scene(chart.camera.view)),
      givenNameOf(chart.host) ?? '',
    );
  }
}
