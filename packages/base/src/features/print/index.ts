import type { ChartContext } from '@hierarchy-elements/core';
import { figureToSvg } from '@hierarchy-elements/core/features/export/figure';
import { attributesOf, SVG_NAMESPACE, type SvgElement } from '@hierarchy-elements/core/features/export/svg-element';
import { Controller, givenNameOf, shadowPart, type Chart } from '../../index.js';
import { figureOf } from '../export/figure.js';

function toDom(element: SvgElement): Element {
  const { name, content = [] } = element;
  const result = document.createElementNS(SVG_NAMESPACE, name);
  for (const [key, value] of attributesOf(element)) result.setAttribute(key, value);
  if (typeof content === 'string') result.textContent = content;
  else for (const child of content) result.append(toDom(child));
  return result;
}

/**
 * Puts the view on paper as an SVG, which CSS scales to the room that it gets there. A script does not learn that room
 * in every browser, and a layout for it could leave out what the user sees.
 */
export default class Print extends Controller {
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
    const { host, camera, style, colors, diagram } = this.chart;
    const styler = style.onPaper();
    const { tree } = onScreen;
    const coloring = colors.coloringFor(tree.whole, styler);
    const context = { ...onScreen, styler, coloring: (!tree.graph && coloring.within?.(tree)) || coloring };
    return figureToSvg(
      figureOf(this.chart, context, diagram.plan(context).scene(camera.view)),
      givenNameOf(host) ?? '',
    );
  }
}
