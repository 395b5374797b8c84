import { setTimeout as sleep } from 'node:timers/promises';
import { startDriver } from './driver.mjs';
import { pageOf } from './page.mjs';

const START_MS = 35_000;

/** A launcher for Web Test Runner. Each test file gets a new browser. */
export class WebKitLauncher {
  name = 'WebKit';
  type = 'webdriver';
  #driverPath;
  #driver;
  #sessions = new Map();

  constructor(driverPath) {
    this.#driverPath = driverPath;
  }

  /** Now and then the driver never answers when it starts a browser. A new one does. */
  async startSession(id, url) {
    for (
      let tries = 1;
      !(await Promise.race([this.#start(id, url), sleep(START_MS, false, { ref: false })]));
      tries++
    ) {
      if (tries === 3) throw new Error('WebKit did not start.');
      this.#driver?.stop();
      this.#driver = undefined;
    }
  }

  async #start(id, url) {
    this.#driver ??= await startDriver(this.#driverPath);
    const { send } = this.#driver;
    const { sessionId } = await send('POST', '/session', {
      capabilities: { alwaysMatch: { pageLoadStrategy: 'none' } },
    });
    const command = (method, route, body) => send(method, `/session/${sessionId}${route}`, body);
    this.#sessions.set(id, { url, command, page: pageOf(command) });
    await command('POST', '/url', { url });
    return true;
  }

  startDebugSession() {
    throw new Error('WebKit runs on a display that cannot be seen. Debug in another browser.');
  }

  isActive(id) {
    return this.#sessions.has(id);
  }

  getPage(id) {
    return this.#sessions.get(id).page;
  }

  getBrowserUrl(id) {
    return this.#sessions.get(id).url;
  }

  async stopSession(id) {
    await this.#sessions.get(id).command('DELETE', '');
    this.#sessions.delete(id);
    return {};
  }

  async stop() {
    this.#driver?.stop();
  }
}
