import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const isRoot = process.getuid?.() === 0;
const onPath = (names) =>
  names.flatMap((name) => (process.env.PATH ?? '').split(delimiter).map((folder) => join(folder, name)));
const onWindows = (paths) =>
  ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA'].flatMap((root) =>
    process.env[root] ? paths.map((path) => join(process.env[root], path)) : [],
  );
const onMac = (names) =>
  names.map((name) => `/Applications/${name}.app/Contents/MacOS/${name === 'Firefox' ? 'firefox' : name}`);

function find(variable, candidates) {
  const chosen = process.env[variable];
  if (chosen && !existsSync(chosen)) throw new Error(`${variable} is set to ${chosen}, which does not exist.`);
  return chosen || candidates.find((path) => existsSync(path));
}

export const findChrome = () =>
  find('CHROME_PATH', [
    ...onPath(['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable', 'microsoft-edge']),
    ...onMac(['Google Chrome', 'Chromium', 'Microsoft Edge']),
    ...onWindows([
      'Google/Chrome/Application/chrome.exe',
      'Chromium/Application/chrome.exe',
      'Microsoft/Edge/Application/msedge.exe',
    ]),
  ]);

const findFirefox = () =>
  find('FIREFOX_PATH', [
    ...onPath(['firefox-esr', 'firefox']),
    ...onMac(['Firefox']),
    ...onWindows(['Mozilla Firefox/firefox.exe']),
  ]);

/** The WebDriver server of WebKitGTK. It has no headless mode, so it needs xvfb too. */
const findWebKitDriver = () =>
  onPath(['xvfb-run']).some(existsSync) ? find('WEBKIT_DRIVER_PATH', onPath(['WebKitWebDriver'])) : undefined;

/** The path of Chrome, Chromium or Edge. Where there is none and it has the right to, it installs Debian's. */
export function ensureChrome() {
  if (!findChrome() && isRoot && onPath(['apt-get']).some(existsSync)) {
    console.log("No browser was found. Installing Debian's chromium.");
    const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
    execFileSync('apt-get', ['update', '-qq'], options);
    execFileSync('apt-get', ['install', '-y', '-qq', 'chromium'], options);
  }
  const path = findChrome();
  if (path) return path;
  throw new Error(
    'No browser was found. Install Chrome, Chromium or Edge (on Debian: sudo apt-get install chromium), or set CHROME_PATH.',
  );
}

const BROWSERS = {
  chromium: { find: ensureChrome },
  firefox: { find: findFirefox, remedy: 'Install it (on Debian: firefox-esr) or set FIREFOX_PATH.' },
  webkit: { find: findWebKitDriver, remedy: 'Install it (on Debian: webkit2gtk-driver, xvfb and xauth).' },
};

/**
 * The path of each browser to test in, by name: the one that is asked for, or else all that are found. Desktops set
 * BROWSER to a program such as xdg-open, so that counts only if it is one of these names.
 */
export function chooseBrowsers(asked, { TEST_BROWSER, BROWSER } = process.env) {
  const names = Object.keys(BROWSERS);
  const only = asked || TEST_BROWSER || names.find((name) => name === BROWSER);
  if (only && !names.includes(only)) throw new Error(`There is no browser "${only}". They are ${names.join(', ')}.`);
  if (only) console.log(`Only ${only} is tested.`);
  const paths = {};
  for (const name of only ? [only] : names) {
    const { find, remedy } = BROWSERS[name];
    const path = find();
    if (path) paths[name] = path;
    else if (only) throw new Error(`${name} was not found. ${remedy}`);
    else console.log(`${name} was not found, so it is not tested. ${remedy}`);
  }
  return paths;
}

export const CHROME_ARGS = [
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--js-flags=--expose-gc',
  // Chromium does not start as root with its sandbox on.
  ...(isRoot ? ['--no-sandbox'] : []),
];

export async function launchChrome(options = {}) {
  const { launch } = await import('puppeteer-core');
  return launch({ executablePath: ensureChrome(), args: CHROME_ARGS, ...options });
}
