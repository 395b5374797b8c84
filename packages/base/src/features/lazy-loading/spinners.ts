import { cached, findMark, type Scene } from '@hierarchy-elements/core';
import { Controller, shadowPart } from '../../index.js';

/** Marks the nodes whose children are loading. CSS turns these elements, so waiting paints nothing. */
export class Spinners extends Controller {
  readonly #byNode = new Map<number, HTMLElement>();

  place(scene: Scene | undefined): void {
    const { pending } = this.chart.lazy;
    for (const node of new Set([...this.#byNode.keys(), ...pending.keys()])) {
      const mark = pending.has(node) ? findMark(scene, this.chart.model.tree, node) : undefined;
      if (!mark) {
        this.#byNode.get(node)?.remove();
        this.#byNode.delete(node);
        continue;
      }
      const element = cached(this.#byNode, node, () => this.#create());
      const { spinner, isSmall = false } = scene!.renderer.anchor(mark);
      element.style.translate = `${spinner.x}px ${spinner.y}px`;
      element.classList.toggle('around', isSmall);
    }
  }

  #create(): HTMLElement {
    const element = document.createElement('i');
    element.className = 'spinner';
    element.setAttribute('part', 'busy');
    shadowPart(this.chart.host, 'cards')!.append(element);
    return element;
  }
}
