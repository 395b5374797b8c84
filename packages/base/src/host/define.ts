import { isSimulated } from './window.js';

/** Registers a tag, unless there is no registry or another copy of the library got there first. */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!globalThis.customElements || customElements.get(tag)) return;
  customElements.define(tag, element);
  // Vitest loads Lit's development build, which would say so in every test file.
  if (globalThis.document && isSimulated(document.documentElement))
    (globalThis as { litIssuedWarnings?: Set<string> }).litIssuedWarnings?.add('dev-mode');
}
