import { idsOfRefs } from '@hierarchy-elements/core';
import type { OptionsElement } from './options-element.js';

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- the type of the rows is the page's business
export type AnyRow = any;

/** The element as a controller sees it. */
export type Host = OptionsElement<AnyRow>;

/** An element of the shadow root, by its class. Null before the first render. */
export function shadowPart<Part extends HTMLElement = HTMLElement>(host: Host, className: string): Part | null {
  return host.renderRoot?.querySelector<Part>(`.${className}`) ?? null;
}

/** Calls back when that element of the shadow root is there, and again whenever it has been made anew. */
export function whenRendered(
  host: Host,
  className: string,
  callback: (part: HTMLElement, previous?: HTMLElement) => void,
): void {
  let part: HTMLElement | undefined;
  host.addController({
    hostUpdated() {
      const previous = part;
      if (previous && host.renderRoot.contains(previous)) return;
      part = shadowPart(host, className)!;
      callback(part, previous);
    },
  });
}

/** Gives the focus to the one tab stop of the picture. */
export function focusMarks(host: Host): void {
  shadowPart(host, 'marks')?.focus({ preventScroll: true });
}

/** The options with the given names. Those that are not set are left out, so that defaults apply. */
export function optionsOf<Source extends object, Name extends keyof Source>(
  host: Source,
  names: readonly Name[],
): Partial<Pick<Source, Name>> {
  const entries = names.map((name) => [name, host[name]]);
  return Object.fromEntries(entries.filter(([, value]) => value != null && value !== ''));
}

/** The elements that `aria-labelledby` names. */
export function labellersOf(host: Host): Element[] {
  const root = host.getRootNode() as Document | ShadowRoot;
  return (host.getAttribute('aria-labelledby') ?? '')
    .split(/\s+/)
    .flatMap((id) => (id && root.getElementById?.(id)) || []);
}

/** The name that the page has given the element, if any. */
export function givenNameOf(host: Host): string | undefined {
  const text = labellersOf(host)
    .map(({ textContent }) => textContent)
    .join(' ');
  return text.replace(/\s+/g, ' ').trim() || host.getAttribute('aria-label') || undefined;
}

export const queryOf = ({ query }: Host): string => String(query ?? '').trim();

export const hiddenCategoriesOf = ({ hiddenCategories }: Host): string[] =>
  typeof hiddenCategories === 'object' ? Array.from(hiddenCategories ?? [], String) : idsOfRefs(hiddenCategories);
