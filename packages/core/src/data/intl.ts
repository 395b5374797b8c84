import { remembering } from '../cached.js';

/** Gives a function that makes formats by locale and options. One is slow to make, so charts share them. */
export function sharedFormats<Options, Format>(
  Kind: new (locale: string | undefined, options: Options) => Format,
): (locale: string | undefined, options: Options) => Format {
  const byKey = remembering((key: string): Format => {
    const [locale, options] = JSON.parse(key);
    try {
      return new Kind(locale || undefined, options);
    } catch {
      // A page's `lang` can be anything.
      return new Kind(undefined, options);
    }
  });
  return (locale, options) => byKey(JSON.stringify([locale, options]));
}
