import { startDriver } from './driver.mjs';
import { pageOf } from './page.mjs';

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

  async startSession(id, url) {
    this.#driver ??= await startDriver(this.#driverPath);
    const { send } = this.#driver;
    const { sessionId } = await send('POST', '/session', {
      capabilities: { alwaysMatch: { pageLoadStrategy: 'none' } },
    });
    const command = (method, route, body) => send(method, `/session/${sessionId}${route}`, body);
    this.#sessions.set(id, { url, command, page: pageOf(command) });
    await command('POST', '/url', { url });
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
