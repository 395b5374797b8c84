import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeFormats } from '../src/data/number-formats.js';
import { ProblemLog } from '../src/data/problems.js';

test('numbers in American English are written exactly as Intl writes them', () => {
  const written = (locale, format) => {
    const { value, short, share, color } = makeFormats(format, locale, new ProblemLog());
    return (number) => [value(number), short(number), share(number), color(number, { isSigned: true })];
  };
  // Short decimals are where rounding meets a tie.
  const decimal = fc.tuple(fc.integer({ min: -50, max: 99_999 }), fc.integer({ min: -12, max: 14 }));
  const number = fc.oneof(
    decimal.map(([digits, exponent]) => Number(`${digits}e${exponent}`)),
    fc.double({ min: 0, max: 1e6, noNaN: true }),
  );
  const examples = [0, -0, 1.005, 0.9995, 999.5, 999_500, 999_499, 0.1235, 1e12, 999_999_999_999, NaN].map((n) => [n]);
  for (const format of [undefined, 'bytes', ',.1f']) {
    // The extension changes nothing in the result, but is left to Intl.
    const [quick, general] = ['en-US', 'en-US-u-nu-latn'].map((locale) => written(locale, format));
    fc.assert(
      fc.property(number, (value) => assert.deepEqual(quick(value), general(value))),
      { seed: 19, numRuns: 5000, examples },
    );
  }
});
