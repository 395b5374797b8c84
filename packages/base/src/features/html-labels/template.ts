const PLACE = /\{\{\s*([^{}]+?)\s*\}\}/g;
/** Attributes whose value is code or markup. */
const CODE = /^(?:on|srcdoc$)/i;
/** Attributes that are only ever text, whatever it looks like. */
const TEXT = /^(?:title|alt|value|placeholder|class|aria-.*|data-.*)$/i;

function isScriptUrl(value: string, element: Element): boolean {
  // Browsers skip spaces and control characters when they read a scheme.
  const url = Array.from(value.slice(0, 4096))
    .filter((character) => character > ' ')
    .join('');
  return (
    /(?:^|;)(?:javascript|vbscript):/i.test(url) ||
    (/^data:/i.test(url) && !/^(?:img|image|source|video|audio)$/.test(element.localName))
  );
}

/** Some frameworks put a template's children in the element itself, and not in its content. */
export const markupOf = (template: HTMLTemplateElement): string =>
  template.innerHTML +
  Array.from(template.childNodes, (child) => (child as Element).outerHTML ?? child.nodeValue).join('');

/** A copy of a `<template>` whose `{{places}}` are filled as text. It can be filled again, which keeps what was typed in it. */
export class TemplateInstance {
  /** The markup that it was made from. */
  readonly markup: string;
  readonly fragment: DocumentFragment;
  readonly #bindings: { source: string; last?: string; set(text: string): void }[] = [];

  constructor(template: HTMLTemplateElement) {
    this.markup = markupOf(template);
    // The copy stays inert until it is filled, so that no image is fetched from a "{{datum.photo}}".
    this.fragment = template.content.cloneNode(true) as DocumentFragment;
    for (const child of template.childNodes) this.fragment.append(this.fragment.ownerDocument.importNode(child, true));
    for (const script of this.fragment.querySelectorAll('script')) script.remove();
    const walker = document.createTreeWalker(this.fragment, NodeFilter.SHOW_ELEMENT | NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const node = walker.currentNode;
      if (node.nodeType === Node.ELEMENT_NODE) this.#bindAttributes(node as HTMLElement);
      else if (node.nodeValue!.includes('{{') && node.parentElement?.localName !== 'style') {
        this.#bindings.push({ source: node.nodeValue!, set: (value) => (node.nodeValue = value) });
      }
    }
  }

  #bindAttributes(element: HTMLElement): void {
    for (const { name, namespaceURI, value: source } of [...element.attributes]) {
      if (!source.includes('{{')) continue;
      element.removeAttribute(name);
      if (CODE.test(name)) continue;
      const set = (value: string): void => {
        if (!TEXT.test(name) && isScriptUrl(value, element)) element.removeAttribute(name);
        // A strict content security policy allows styles through this door only.
        else if (name === 'style') element.style.cssText = value;
        else element.setAttributeNS(namespaceURI, name, value);
      };
      this.#bindings.push({ source, set });
    }
  }

  fill(lookUp: (name: string) => string | undefined): void {
    for (const binding of this.#bindings) {
      const text = binding.source.replace(PLACE, (place, name: string) => lookUp(name) ?? place);
      if (text !== binding.last) binding.set(text);
      binding.last = text;
    }
  }
}
