import { cached, findMark, type Mark, type Scene } from '@hierarchy-elements/core';
import { Controller, shadowPart } from '../../index.js';

/** Marks the nodes whose children are loading. CSS turns these elements, so waiting paints nothing. */
export class Spinners extends Controller {
  readonly #byNode = new Map<number, HTMLElement>();

  place(scene: Scene | undefined): void {
    const { pending } = this.chart.lazy;
    for (const node of new Set([...this.#byNode.keys(), ...pending.keys()])) {
      const mark = pending.has(node) ? this.#markFor(scene, node) : undefined;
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

  /** A further page loads at the "N more" mark that stands for it, if there is one. */
  #markFor(scene: Scene | undefined, node: number): Mark | undefined {
    const { model, diagram } = this.chart;
    return (diagram.drawsUnloaded && findMark(scene, model.tree, node, 'after')) || findMark(scene, model.tree, node);
  }

  #create(): HTMLElement {
    const element = document.createElement('i');
    element.className = 'spinner';
    element.setAttribute('part', 'busy');
    shadowPart(this.chart.host, 'cards')!.append(element);
    return element;
  }
}
