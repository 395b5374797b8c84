import { LitElement, type PropertyDeclaration } from 'lit';
import { Callbacks } from './callbacks.js';

/** The tree inside the element takes its name from these. */
const NAMING_ATTRIBUTES = ['aria-label', 'aria-labelledby'];

/** Lit's update cycle, with the few handles on it that the controllers need. */
export class HostElement extends LitElement {
  /** @internal */
  readonly onOptionChange = new Callbacks<[name: string, old: unknown]>();
  #isRendering = false;

  /** @internal */
  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...NAMING_ATTRIBUTES];
  }

  /** @internal */
  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    super.attributeChangedCallback(name, old, value);
    if (NAMING_ATTRIBUTES.includes(name)) this.requestUpdate();
  }

  /** @internal */
  override requestUpdate(name?: PropertyKey, old?: unknown, options?: PropertyDeclaration): void {
    super.requestUpdate(name, old, options);
    if (typeof name !== 'string') return;
    const { hasChanged = (a: unknown, b: unknown) => !Object.is(a, b) } = options ?? {};
    if (hasChanged(Reflect.get(this, name), old)) this.onOptionChange.run(name, old);
  }

  /**
   * Renders the shadow DOM now if it is out of date.
   * @internal
   */
  flushUpdate(): void {
    if (this.isConnected && this.renderRoot && !this.#isRendering) this.performUpdate();
  }

  /**
   * Lit reads every property in its first update, which must not set off a layout.
   * @internal
   */
  protected get isRendering(): boolean {
    return this.#isRendering;
  }

  /** @internal */
  protected override performUpdate(): void {
    this.#isRendering = true;
    try {
      super.performUpdate();
    } finally {
      this.#isRendering = false;
    }
  }
}
