import { nothing, render } from 'lit';
import type { Chart } from '../chart.js';
import type { Rendered } from '../options-element.js';
import { placeholder } from './describe.js';
import { Stamp } from './template.js';

/** The slot names of outlets start with this. */
export const OUTLET = 'hierarchy-';

/** A child of the element that holds what a template or a render function gives. There the page's own CSS reaches it. */
export class Outlet {
  readonly element = document.createElement('div');
  #stamp?: Stamp;

  constructor(name: string) {
    this.element.slot = OUTLET + name;
  }

  show(chart: Chart, node: number, content: Rendered | HTMLTemplateElement): void {
    if (content instanceof HTMLTemplateElement) {
      const isNew = this.#stamp?.template !== content;
      if (isNew) this.#stamp = new Stamp(content);
      this.#stamp!.fill((name) => placeholder(chart, node, name));
      if (isNew) render(this.#stamp!.fragment, this.element);
    } else {
      this.#stamp = undefined;
      render(content ?? nothing, this.element);
    }
    if (this.element.parentNode !== chart.host) chart.host.append(this.element);
  }

  remove(): void {
    this.element.remove();
  }
}
