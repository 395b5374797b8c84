// Translations are shared by every copy of the library in a page, so that one can be loaded beside the single script too.
const KEY = Symbol.for('hierarchy-elements.locales');

const shared = globalThis as { [KEY]?: Map<string, object> };
shared[KEY] ??= new Map();

/** By language, without a region. */
export const LOCALES = shared[KEY];

/** Fired on the document when a translation has been added. */
export const LOCALE_EVENT = 'hierarchy-elements-locale';

/** The language that applies to an element, across shadow roots. */
export function languageOf(element: Element | undefined): string | undefined {
  if (!element) return undefined;
  return (
    element.closest?.('[lang]')?.getAttribute('lang') ??
    languageOf((element.getRootNode?.() as ShadowRoot | undefined)?.host)
  );
}
