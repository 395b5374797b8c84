import { esbuildPlugin } from '@web/dev-server-esbuild';
import { defaultReporter } from '@web/test-runner';
import { chromeLauncher } from '@web/test-runner-chrome';
import { puppeteerLauncher } from '@web/test-runner-puppeteer';
import { writeFileSync } from 'node:fs';
import { CHROME_ARGS } from './scripts/browsers.mjs';
import { serve } from './scripts/serve.mjs';
import { drivePlugin } from './scripts/test-commands.mjs';
import { WebKitLauncher } from './scripts/webkit/launcher.mjs';

if (!process.env.TEST_SETTINGS) throw new Error('Run these tests with `pnpm test browser`.');
const { files, browsers, grep, runs } = JSON.parse(process.env.TEST_SETTINGS);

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

const LAUNCHERS = {
  chromium: (executablePath) => withFreshTabs(chromeLauncher({ launchOptions: { executablePath, args: CHROME_ARGS } })),
  firefox: (executablePath) => puppeteerLauncher({ launchOptions: { browser: 'firefox', executablePath } }),
  webkit: (driverPath) => new WebKitLauncher(driverPath),
};

/** Hands the totals to the stage that runs it. */
const tally = {
  stop({ sessions }) {
    const testsOf = (suite) => (suite ? [...suite.tests, ...suite.suites.flatMap(testsOf)] : []);
    const tests = sessions.flatMap((session) => testsOf(session.testResults));
    const passed = tests.filter((test) => test.passed).length;
    const skipped = tests.filter((test) => test.skipped).length;
    const failed = tests.filter((test) => test.error).length + sessions.flatMap(({ errors }) => errors).length;
    writeFileSync(process.env.TALLY, JSON.stringify({ passed, skipped, failed }));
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

// Several runners start at once, and would all choose the same default port.
const probe = await serve([]);
probe.close();

export default {
  files,
  nodeResolve: { browser: true, exportConditions: ['production', 'browser'] },
  port: Number(new URL(probe.url).port),
  hostname: '127.0.0.1',
  browsers: Object.entries(browsers).map(([name, path]) => LAUNCHERS[name](path)),
  // The mouse and the focus belong to one page at a time.
  concurrency: 1,
  concurrentBrowsers: 3,
  testsFinishTimeout: runs ? 2 ** 31 - 1 : 900_000,
  browserStartTimeout: 120_000,
  testsStartTimeout: 120_000,
  testFramework: { config: { timeout: 60_000, fgrep: grep } },
  middleware: [echo],
  plugins: [esbuildPlugin({ ts: true, target: 'es2022', tsconfig: 'tsconfig.json' }), drivePlugin],
  reporters: [defaultReporter({ reportTestProgress: !!process.stdout.isTTY }), tally],
};
