// Takes the picture at the top of each guide and of each element's page, of the first example on that page.
import { basename, join } from 'node:path';
import { launchChrome } from './browsers.mjs';
import { ROOT, textOf } from './bundle.mjs';
import { TAGS } from './elements.mjs';
import { DOCS } from './manual.mjs';
import { files, serve } from './serve.mjs';

const STYLE = `<style>body { margin: 12px; font-family: Inter, system-ui, sans-serif } ${TAGS} { height: 576px }</style>`;

/** The path of each page, by the name of its picture. */
const PAGES = new Map(
  DOCS.map((path) => [basename(path, '.md'), path]).filter(
    ([name, path]) => path.startsWith('guides/') || TAGS.includes(name),
  ),
);

function examples({ url }, response, next) {
  if (!PAGES.has(url.slice(1))) return next();
  const [, markup] = /^```html\n([^]*?)^```/m.exec(textOf(`docs/${PAGES.get(url.slice(1))}`));
  response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(`<!doctype html>${STYLE}${markup}`);
}

/** Runs in the page. */
async function showSheets(chart) {
  const sheets = await chart.toPages({ orientation: 'portrait', title: 'Who is who' });
  document.body.innerHTML = `<style>
    body { display: flex; justify-content: center; gap: 24px; background: #e8eaed }
    body > svg { width: auto; height: 576px; box-shadow: 0 1px 6px #0004 }
  </style>${sheets.slice(0, 2).join('')}`;
}

const server = await serve([examples, files(join(ROOT, 'stories/data')), files(join(ROOT, 'dist'))]);
const browser = await launchChrome();
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 960, height: 600, deviceScaleFactor: 1.5 });
  for (const name of PAGES.keys()) {
    await page.goto(`${server.url}/${name}`);
    await page.waitForFunction((tags) => document.querySelector(tags).settled?.then(() => true), {}, TAGS.join());
    if (name === 'slides-and-print') await page.$eval(TAGS.join(), showSheets);
    await page.screenshot({ path: join(ROOT, `docs/pictures/${name}.png`) });
  }
} finally {
  await browser.close();
  server.close();
}
