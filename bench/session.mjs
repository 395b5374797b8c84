import { build } from 'esbuild';
import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChrome } from '../scripts/browsers.mjs';
import { ROOT } from '../scripts/bundle.mjs';
import { files, serve } from '../scripts/serve.mjs';
import { FILES } from './page/shapes.js';

export const RESULTS = join(ROOT, 'bench/results');
const PAGE =
  '<!doctype html><body style="margin:0;font-family:sans-serif"><div id="box" style="width:1200px;height:800px"></div><script type="module" src="main.js"></script>';

/** A window that has only just opened would charge its own start to the chart. */
export const idle = () => sleep(1500);

/** Answers /data/<count>.<format> with a generated file. */
function generatedFiles() {
  const made = new Map();
  return (request, response, next) => {
    const [path, count, format] = /^\/data\/(\d+)\.(\w+)$/.exec(request.url) ?? [];
    if (!path) return next();
    if (!made.has(path)) made.set(path, Buffer.from(FILES[format](Number(count))));
    response.writeHead(200, { 'content-length': made.get(path).length, 'cache-control': 'no-store' });
    response.end(made.get(path));
  };
}

/** One browser, which gives each run a fresh page. */
export async function startSession() {
  mkdirSync(RESULTS, { recursive: true });
  await build({
    absWorkingDir: ROOT,
    entryPoints: ['bench/page/main.js'],
    outdir: join(RESULTS, 'page'),
    bundle: true,
    format: 'esm',
    splitting: true,
    logLevel: 'error',
  });
  // Isolation gives the page a finer clock.
  const headers = {
    'content-type': 'text/html',
    'cross-origin-opener-policy': 'same-origin',
    'cross-origin-embedder-policy': 'require-corp',
  };
  const server = await serve([
    (request, response, next) => (request.url === '/' ? response.writeHead(200, headers).end(PAGE) : next()),
    generatedFiles(),
    files(join(RESULTS, 'page')),
  ]);
  const browser = await launchChrome({ protocolTimeout: 120_000 });
  async function inNewPage(use) {
    const context = await browser.createBrowserContext();
    try {
      const page = await context.newPage();
      await page.setViewport({ width: 1200, height: 800 });
      return await use(page);
    } finally {
      await context.close();
    }
  }
  return {
    version: await browser.version(),
    inNewPage,
    /** Prepares a case in a new page, and hands `use` a way to call the page and to weigh its heap in MB. */
    run: (setup, use) =>
      inNewPage(async (page) => {
        await page.goto(server.url);
        const protocol = await page.createCDPSession();
        const call = (name, ...parameters) =>
          page.evaluate((method, list) => window.bench[method](...list), name, parameters);
        const heap = async () => {
          for (let round = 0; round < 2; round++) await protocol.send('HeapProfiler.collectGarbage');
          const { usedSize, backingStorageSize, embedderHeapUsedSize } = await protocol.send('Runtime.getHeapUsage');
          return (usedSize + backingStorageSize + embedderHeapUsedSize) / 1e6;
        };
        await call('prepare', ...setup);
        await idle();
        return use({ call, heap, page, protocol });
      }),
    async close() {
      await browser.close();
      server.close();
    },
  };
}
