import { cached } from '@hierarchy-elements/core';
import { LitElement, supportsAdoptingStyleSheets, type CSSResult, type PropertyDeclaration } from 'lit';
import { Callbacks } from './callbacks.js';
import { windowOf } from './window.js';

/** The tree inside the element takes its name from these. */
const NAMING_ATTRIBUTES = ['aria-label', 'aria-labelledby'];

/** A style sheet can be used only in the document that made it. */
const sheets = new WeakMap<Document, Map<CSSResult, CSSStyleSheet>>();

function sheetFor(element: Element, style: CSSResult): CSSStyleSheet {
  return cached(
    cached(sheets, element.ownerDocument, () => new Map()),
    style,
    () => {
      const sheet = new (windowOf(element).CSSStyleSheet)();
      sheet.replaceSync(style.cssText);
      return sheet;
    },
  );
}

/** Lit's update cycle, with the few handles on it that the controllers need. */
export class HostElement extends LitElement {
  /** @internal */
  readonly onOptionChange = new Callbacks<[name: string, old: unknown]>();
  /**
   * Counts the moves to another document. A window that closes takes the listeners and canvases of all that is in it,
   * so the shadow DOM is made anew after each.
   * @internal
   */
  adoptions = 0;
  #isRendering = false;
  /** Those of the features that the element uses. */
  readonly #addedStyles: CSSResult[] = [];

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
  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    if (this.ownerDocument === document) super.createRenderRoot();
    // Lit would adopt the sheets of the script's document, which throws.
    else this.attachShadow((this.constructor as typeof LitElement).shadowRootOptions);
    this.#adoptStyles();
    return this.shadowRoot!;
  }

  /**
   * The element has been moved into another document, which has taken its style sheets away.
   * @internal
   */
  adoptedCallback(): void {
    if (!this.shadowRoot || !this.ownerDocument.defaultView) return;
    this.adoptions++;
    this.requestUpdate();
    this.#adoptStyles();
  }

  /** @internal */
  addStyles(styles: CSSResult): void {
    this.#addedStyles.push(styles);
    this.#adoptStyles();
  }

  #adoptStyles(): void {
    if (!this.shadowRoot || !this.ownerDocument.defaultView || !supportsAdoptingStyleSheets) return;
    const styles = (this.constructor as typeof LitElement).elementStyles as CSSResult[];
    this.shadowRoot.adoptedStyleSheets = [...styles, ...this.#addedStyles].map((style) => sheetFor(this, style));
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
