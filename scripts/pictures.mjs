// Takes the picture at the top of each element's page and of change.md, of the first example on that page.
import { join } from 'node:path';
import { launchChrome } from './browsers.mjs';
import { ROOT, textOf } from './bundle.mjs';
import { TAGS } from './elements.mjs';
import { files, serve } from './serve.mjs';

const STYLE = `<style>body { margin: 12px; font-family: Inter, system-ui, sans-serif } ${TAGS} { height: 576px }</style>`;

const PAGES = [...TAGS, 'change'];

function examples({ url }, response, next) {
  if (!PAGES.includes(url.slice(1))) return next();
  const [, markup] = /^```html\n([^]*?)^```/m.exec(textOf(`docs${url}.md`));
  response.writeHead(200, { 'content-type': 'text/html; charset=utf-8' }).end(`<!doctype html>${STYLE}${markup}`);
}

const server = await serve([examples, files(join(ROOT, 'stories/data')), files(join(ROOT, 'dist'))]);
const browser = await launchChrome();
try {
  const page = await browser.newPage();
  await page.setViewport({ width: 960, height: 600, deviceScaleFactor: 1.5 });
  for (const name of PAGES) {
    await page.goto(`${server.url}/${name}`);
    await page.$eval(TAGS.join(), (chart) => chart.settled);
    await page.screenshot({ path: join(ROOT, `docs/pictures/${name}.png`) });
  }
} finally {
  await browser.close();
  server.close();
}
