import { cached, findMark, type Scene } from '@hierarchy-elements/core';
import type { Model } from '../data/model.js';
import { shadowPart, type Host } from '../host/host.js';
import type { LazyLoader } from '../state/lazy-loader.js';

/** Marks the nodes whose children are loading. CSS turns these elements, so waiting paints nothing. */
export class Spinners {
  readonly #host: Host;
  readonly #model: Model;
  readonly #lazy: LazyLoader;
  readonly #byNode = new Map<number, HTMLElement>();

  constructor(host: Host, model: Model, lazy: LazyLoader) {
    this.#host = host;
    this.#model = model;
    this.#lazy = lazy;
  }

  place(scene: Scene | undefined): void {
    const { pending } = this.#lazy;
    for (const node of new Set([...this.#byNode.keys(), ...pending.keys()])) {
      const mark = pending.has(node) ? findMark(scene, this.#model.tree, node) : undefined;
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
    shadowPart(this.#host, 'cards')!.append(element);
    return element;
  }
}
