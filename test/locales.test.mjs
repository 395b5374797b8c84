import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { test } from 'node:test';
import { files, serve } from '../scripts/serve.mjs';
import { atEnd, onDemand, ROOT, visit } from './support.mjs';

const LANGUAGES = ['de', 'es', 'fr', 'ja', 'pt', 'zh'];
const placesIn = (text) => [...new Set(Array.from(text.matchAll(/\{(\w+)/g), ([, name]) => name))].sort();

/** By language: the strings that an element has in it, beside the single script. `own` are those of the locale's file. */
const found = onDemand(async () => {
  const server = await serve([files(join(ROOT, 'dist'))]);
  atEnd(server.close);
  let result;
  await visit(
    `${server.url}/types-only.js`,
    async (page) => {
      await page.addScriptTag({ url: '/hierarchy-elements.min.js' });
      result = await page.evaluate(async (languages) => {
        const chart = Object.assign(document.body.appendChild(document.createElement('space-tree')), {
          data: { name: 'a' },
        });
        // The strings of paper come with its code.
        await chart.toPages();
        const english = { ...chart.messages };
        const all = {};
        for (const language of languages) {
          await import(`/locales/${language}.js`);
          chart.lang = language;
          const own = globalThis[Symbol.for('hierarchy-elements.locales')].get(language);
          all[language] = { own, shown: { ...chart.messages } };
        }
        return JSON.parse(JSON.stringify({ english, all }));
      }, LANGUAGES);
    },
    { expected: /404/ },
  );
  return result;
});

test('the package has just these locales', () => {
  const built = readdirSync(join(ROOT, 'dist/locales')).filter((name) => name.endsWith('.js'));
  assert.deepEqual(
    built,
    LANGUAGES.map((language) => `${language}.js`),
  );
});

for (const language of LANGUAGES)
  test(`${language} has every string, with the same places as the English one`, async () => {
    const { english, all } = await found();
    const { own, shown } = all[language];
    const places = (strings) =>
      Object.fromEntries(Object.entries(strings).map(([name, text]) => [name, placesIn(text)]));
    assert.ok(Object.keys(english).length > 200);
    assert.deepEqual(places(own), places(english));
    assert.deepEqual(shown, own);
  });
