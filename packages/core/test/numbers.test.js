import fc from 'fast-check';
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { makeFormats } from '../src/data/number-formats.js';
import { chosenFormat } from '../src/features/number-formats/chosen-format.js';
import { ProblemLog } from '../src/data/problems.js';

test('numbers in American English are written exactly as Intl writes them', () => {
  const written = (locale, format) => {
    const { value, short, share, color } = makeFormats({ chosenFormat, valueFormat: format, locale }, new ProblemLog());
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

test('something is never written as zero, and less than all never as 100%', () => {
  const { value, share } = makeFormats({ chosenFormat, valueFormat: 'USD', locale: 'en' }, new ProblemLog());
  assert.deepEqual([0.0042, -0.0042, 0, 0.25, 12].map(value), ['$0.0042', '-$0.0042', '$0', '$0.25', '$12']);
  assert.deepEqual([1e5 / (1e5 + 1), 0.9995, 0.9994, 1, 1e-7].map(share), [
    '>99.9%',
    '>99.9%',
    '99.9%',
    '100%',
    '0.00001%',
  ]);
  assert.equal(makeFormats({ chosenFormat, valueFormat: 'JPY', locale: 'en' }, new ProblemLog()).value(0.4), '¥0.4');
});

test('values get as many decimals as the data needs, in any language', () => {
  const written = (options) =>
    [1200, 0.5, 0.0042].map(makeFormats({ chosenFormat, ...options }, new ProblemLog()).value);
  assert.deepEqual(written({ locale: 'en', decimals: 2 }), ['1,200.00', '0.50', '0.0042']);
  assert.deepEqual(written({ locale: 'de', decimals: 1 }), ['1.200,0', '0,5', '0,0042']);
});
