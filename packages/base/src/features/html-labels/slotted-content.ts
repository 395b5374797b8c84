import { nothing, render } from 'lit';
import { isTag, OWN_SLOT, type Rendered } from '../../index.js';
import { markupOf, TemplateInstance } from './template.js';

/** What a render function gave, or a template with the text for each of its `{{places}}`. */
export interface Content {
  body: Rendered | HTMLTemplateElement;
  lookUp(name: string): string | undefined;
}

/** A child of the element that holds what a template or a render function gives. There the page's own CSS reaches it. */
export class SlottedContent {
  readonly #host: HTMLElement;
  readonly #element = document.createElement('div');
  #instance?: TemplateInstance;

  constructor(host: HTMLElement, name: string) {
    this.#host = host;
    this.#element.slot = OWN_SLOT + name;
  }

  get slot(): string {
    return this.#element.slot;
  }

  /** The page has taken it out of the element, as DOM morphing does. */
  get isLost(): boolean {
    return this.#element.parentNode !== this.#host;
  }

  show({ body, lookUp }: Content): void {
    if (!isTag(body, 'template')) {
      this.#instance = undefined;
      render(body ?? nothing, this.#element);
    } else if (this.#instance?.markup === markupOf(body)) this.#instance.fill(lookUp);
    else {
      this.#instance = new TemplateInstance(body);
      this.#instance.fill(lookUp);
      render(this.#instance.fragment, this.#element);
    }
    if (this.isLost) this.#host.append(this.#element);
  }

  remove(): void {
    this.#element.remove();
  }
}
