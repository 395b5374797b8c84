import { choosePlatform } from './frame/platform.js';
import { registeredNames } from './host/feature.js';

type Defined = CustomElementConstructor & { expectFeatures?(names: string[]): void };

/**
 * Registers a tag, unless there is no registry. If another copy of the library got there first, its class stays. The
 * code of two copies cannot be mixed, so that one fetches its own code for the features that this one has.
 */
export function define(tag: string, element: CustomElementConstructor): void {
  if (!globalThis.customElements) return;
  const defined: Defined | undefined = customElements.get(tag);
  if (defined) return defined.expectFeatures?.(registeredNames());
  customElements.define(tag, element);
  // Vitest loads Lit's development build, which would say so in every test file.
  if (!choosePlatform().isLive) (globalThis as { litIssuedWarnings?: Set<string> }).litIssuedWarnings?.add('dev-mode');
}
