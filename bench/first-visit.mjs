import { build } from 'esbuild';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { ROOT } from '../scripts/bundle.mjs';
import { serve } from '../scripts/serve.mjs';
import { idle } from './session.mjs';

const SLOW_NETWORK = { download: 1.6e6 / 8, upload: 750e3 / 8, latency: 150 };
const TYPES = { js: 'text/javascript', json: 'application/json' };

/** What each page's script does to show flare. It ends inside the frame that does. */
const SCRIPTS = {
  ours: `import '../../dist/lean/treemap-chart.js';
    box.innerHTML = '<treemap-chart src="flare.json" style="height:100%"></treemap-chart>';
    await box.firstChild.settled;`,
  'echarts-treemap': `import { draw } from './echarts-treemap.js';
    await draw(box, 'treemap', 'flare.json');`,
};

/** The files of a page as an application's bundler leaves them: minified, split, and with the first chunks preloaded. */
async function filesOf(library) {
  const { outputFiles, metafile } = await build({
    absWorkingDir: ROOT,
    stdin: {
      contents: `import { presentationClock } from './timing.js';
        const clock = presentationClock();
        ${SCRIPTS[library]}
        window.shownAt = await (await clock)();`,
      resolveDir: join(ROOT, 'bench/page'),
    },
    outdir: 'page',
    bundle: true,
    format: 'esm',
    splitting: true,
    minify: true,
    legalComments: 'none',
    metafile: true,
    write: false,
    logLevel: 'error',
  });
  const preloads = metafile.outputs['page/stdin.js'].imports
    .filter(({ kind }) => kind === 'import-statement')
    .map(({ path }) => `<link rel="modulepreload" href="/${path}">`);
  const html = `<!doctype html><link rel="icon" href="data:,">${preloads.join('')}<script type="module" src="/page/stdin.js"></script>
    <body style="margin:0;font-family:sans-serif"><div id="box" style="width:1200px;height:800px"></div>`;
  return [
    ['/', html],
    ['/flare.json', readFileSync(join(ROOT, 'stories/data/flare.json'))],
    ...outputFiles.map(({ path, contents }) => [`/${path.slice(ROOT.length).replaceAll('\\', '/')}`, contents]),
  ];
}

/** The ms from the navigation to the picture, with an empty cache on a slow network. */
export async function firstVisit(session, library) {
  const files = new Map((await filesOf(library)).map(([path, contents]) => [path, gzipSync(contents)]));
  const server = await serve([
    ({ url }, response, next) =>
      files.has(url)
        ? response
            .writeHead(200, { 'content-type': TYPES[url.split('.').at(-1)] ?? 'text/html', 'content-encoding': 'gzip' })
            .end(files.get(url))
        : next(),
  ]);
  try {
    return await session.inNewPage(async (page) => {
      await idle();
      await page.emulateNetworkConditions(SLOW_NETWORK);
      await page.goto(server.url);
      return (await page.waitForFunction('window.shownAt', { polling: 500 })).jsonValue();
    });
  } finally {
    server.close();
  }
}
