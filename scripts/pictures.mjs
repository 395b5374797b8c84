// Takes the picture at the top of each element's page, of change.md and of export.md, of the first example on that page.
import { join } from 'node:path';
import { launchChrome } from './browsers.mjs';
import { ROOT, textOf } from './bundle.mjs';
import { TAGS } from './elements.mjs';
import { files, serve } from './serve.mjs';

const STYLE = `<style>body { margin: 12px; font-family: Inter, system-ui, sans-serif } ${TAGS} { height: 576px }</style>`;

const PAGES = [...TAGS, 'change', 'export'];

function examples({ url }, response, next) {
  if (!PAGES.includes(url.slice(1))) return next();
  const [, markup] = /^```html\n([^]*?)^```/m.exec(textOf(`docs${url}.md`));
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
  for (const name of PAGES) {
    await page.goto(`${server.url}/${name}`);
    await page.$eval(TAGS.join(), (chart) => chart.settled);
    if (name === 'export') await page.$eval(TAGS.join(), showSheets);
    await page.screenshot({ path: join(ROOT, `docs/pictures/${name}.png`) });
  }
} finally {
  await browser.close();
  server.close();
}
