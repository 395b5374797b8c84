import { spawn } from 'node:child_process';
import { setTimeout as sleep } from 'node:timers/promises';
import { serve } from '../serve.mjs';

async function freePort() {
  const { url, close } = await serve([]);
  close();
  return new URL(url).port;
}

/** Starts WebKitGTK's WebDriver server on a display of its own. `send` takes a command of the WebDriver standard. */
export async function startDriver(path) {
  const port = await freePort();
  // In a process group of its own, the display, the server and the browser can be stopped together.
  const child = spawn('xvfb-run', ['-a', '-s', '-screen 0 1400x1100x24', path, `--port=${port}`], {
    detached: true,
    stdio: 'ignore',
  });
  const stop = () => {
    process.off('exit', stop);
    if (child.exitCode === null) process.kill(-child.pid);
  };
  process.on('exit', stop);

  async function send(method, route, body) {
    const response = await fetch(`http://127.0.0.1:${port}${route}`, { method, body: JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKit refused ${method} ${route}: ${value.error}. ${value.message}`);
    return value;
  }

  for (let tries = 0; !(await send('GET', '/status').catch(() => false)); tries++) {
    if (child.exitCode !== null || tries > 300) throw new Error(`${path} did not start under xvfb-run.`);
    await sleep(100);
  }
  return { send, stop };
}
