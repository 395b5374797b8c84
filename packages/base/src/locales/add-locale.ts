import { LOCALE_EVENT, LOCALES } from '../host/locales.js';
import type { Messages } from '../host/messages.js';

/** Every string but `problem`, whose text stays English. */
export type Translation = Omit<Messages, 'problem'>;

/** Gives the elements in a language their strings. */
export function addLocale(language: string, translation: Translation): void {
  LOCALES.set(language, translation);
  globalThis.document?.dispatchEvent(new Event(LOCALE_EVENT));
}
