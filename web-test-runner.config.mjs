import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import { puppeteerLauncher } from '@web/test-runner-puppeteer';
import { writeFileSync } from 'node:fs';
import { CHROME_ARGS, ensureChrome, findFirefox, findWebKitDriver } from './scripts/browsers.mjs';
import { TAGS } from './scripts/elements.mjs';
import { drivePlugin } from './scripts/test-commands.mjs';
import { WebKitLauncher } from './scripts/webkit/launcher.mjs';

const firefox = findFirefox();
if (!firefox)
  console.log('No Firefox was found, so it is not tested. Install it (on Debian: firefox-esr) or set FIREFOX_PATH.');
const webkit = findWebKitDriver();
if (!webkit)
  console.log('No WebKit was found, so it is not tested. Install it (on Debian: webkit2gtk-driver, xvfb and xauth).');

/** Gives each test file a new tab. In one that an earlier file has touched, Chromium delivers taps but no touch events. */
function withFreshTabs(launcher) {
  const stop = launcher.stopSession.bind(launcher);
  launcher.stopSession = async (id) => {
    const result = await stop(id);
    for (const { puppeteerPage } of launcher.inactivePages.splice(0)) await puppeteerPage.close();
    return result;
  };
  return launcher;
}

const browsers = {
  chromium: () =>
    withFreshTabs(chromeLauncher({ launchOptions: { executablePath: ensureChrome(), args: CHROME_ARGS } })),
  ...(firefox && {
    firefox: () => puppeteerLauncher({ launchOptions: { browser: 'firefox', executablePath: firefox } }),
  }),
  ...(webkit && { webkit: () => new WebKitLauncher(webkit) }),
};

/** Hands the totals to scripts/test.mjs. */
const tally = {
  stop({ sessions }) {
    const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);
    const tests = sessions.flatMap((session) => testsOf(session.testResults));
    const passed = tests.filter((test) => test.passed).length;
    const skipped = tests.filter((test) => test.skipped).length;
    if (process.env.TALLY)
      writeFileSync(process.env.TALLY, JSON.stringify({ passed, skipped, failed: tests.length - passed - skipped }));
  },
};

/** Answers /echo?status=&type=&body=&delay=, with a policy header if asked. A page that tests need is a body like any other. */
async function echo(context, next) {
  if (!context.path.startsWith('/echo')) return next();
  const { status = 200, type = 'application/json', body = '', delay = 0, policy } = context.query;
  await new Promise((resolve) => setTimeout(resolve, Number(delay)));
  context.status = Number(status);
  context.body = body;
  context.set({ 'content-type': type, ...(policy && { 'content-security-policy': policy }) });
}

export default {
  files: TAGS.map((tag) => `packages/${tag}/test/*.test.js`),
  nodeResolve: { browser: true, exportConditions: ['production', 'browser'] },
  hostname: '127.0.0.1',
  browsers: Object.entries(browsers)
    .filter(([name]) => name === (process.env.BROWSER ?? name))
    .map(([, launcher]) => launcher()),
  // The mouse and the focus belong to one page at a time.
  concurrency: 1,
  concurrentBrowsers: 1,
  testsFinishTimeout: 900_000,
  browserStartTimeout: 120_000,
  testFramework: { config: { timeout: Number(process.env.TIMEOUT ?? 60_000), grep: process.env.GREP } },
  middleware: [echo],
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }), drivePlugin],
  reporters: [defaultReporter({ reportTestProgress: !!process.stdout.isTTY }), tally],
};
