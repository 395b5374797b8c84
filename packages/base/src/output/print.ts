import {
  attributesOf,
  figureToSvg,
  SVG_NAMESPACE,
  type ChartContext,
  type Plan,
  type SvgElement,
} from '@hierarchy-elements/core';
import type { FrameLoop } from '../frame/frame-loop.js';
import { givenNameOf, shadowPart } from '../host/host.js';
import { whileConnected } from '../host/window.js';
import type { Camera } from '../state/camera.js';
import type { Colors } from '../style/colors.js';
import type { PageStyle } from '../style/page-style.js';
import { figureOf, type FigureDependencies } from './figure.js';

interface Dependencies extends FigureDependencies {
  camera: Camera;
  style: PageStyle;
  colors: Colors;
  frames: FrameLoop;
  makePlan(context: ChartContext): Plan;
}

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
export class Print {
  readonly #deps: Dependencies;
  #isPrinting = false;

  constructor(deps: Dependencies) {
    this.#deps = deps;
    const { host, frames } = deps;
    const setPrinting = (isPrinting: boolean): void => {
      if (isPrinting) frames.drawNow();
      this.#isPrinting = isPrinting;
      this.#fill();
    };
    whileConnected(host, (page, signal) => {
      page.addEventListener('beforeprint', () => setPrinting(true), { signal });
      page.addEventListener('afterprint', () => setPrinting(false), { signal });
      return () => setPrinting(false);
    });
    // The page's own `beforeprint` listener may change the chart and call `refresh()`.
    frames.afterFrame.add((isNew) => isNew && this.#isPrinting && this.#fill());
  }

  #fill(): void {
    const { host, planner } = this.#deps;
    const paper = shadowPart(host, 'paper');
    paper?.replaceChildren();
    if (this.#isPrinting && planner.context) paper!.append(toDom(this.#picture(planner.context)));
  }

  #picture(onScreen: ChartContext): SvgElement {
    const { host, camera, style, colors, makePlan } = this.#deps;
    const styler = style.onPaper();
    const { tree } = onScreen;
    const coloring = colors.coloringFor(tree.whole, styler);
    const context = { ...onScreen, styler, coloring: (!tree.links && coloring.within?.(tree)) || coloring };
    return figureToSvg(figureOf(this.#deps, context, makePlan(context).scene(camera.view)), givenNameOf(host) ?? '');
  }
}
