import { spawn } from 'node:child_process';
import { setTimeout as delay } from 'node:timers/promises';
import { findBrowser, findMiniBrowser } from './browsers.mjs';
import { freePort } from './free-port.mjs';

/** Starts WebKitGTK's driver on a virtual display, until this process exits. Returns WebdriverIO's options for it. */
export async function startWebKit() {
  const port = await freePort();
  // With no window manager, focus is where the pointer starts: mid-screen, which must be inside the window.
  const args = ['-a', '-s', '-screen 0 1000x900x24', await findBrowser('webkit'), `--port=${port}`];
  // Mesa's software OpenGL can crash when several threads draw with it.
  const env = { ...process.env, WEBKIT_SKIA_ENABLE_CPU_RENDERING: '1', LP_NUM_THREADS: '0' };
  const driver = spawn('xvfb-run', args, { env, stdio: 'ignore', detached: true });
  driver.unref();
  process.on('exit', () => process.kill(-driver.pid));
  for (const signal of ['SIGINT', 'SIGTERM']) process.on(signal, () => process.exit(1));

  const isUp = () => fetch(`http://127.0.0.1:${port}/status`).then(Boolean, () => false);
  for (let tries = 0; !(await isUp()); tries++) {
    if (tries === 150) throw new Error('WebKitWebDriver did not start. It needs xvfb and xauth.');
    await delay(200);
  }
  return {
    hostname: '127.0.0.1',
    port,
    path: '/',
    logLevel: 'error',
    capabilities: {
      browserName: 'MiniBrowser',
      'wdio:enforceWebDriverClassic': true,
      'webkitgtk:browserOptions': { binary: findMiniBrowser(), args: ['--automation'] },
    },
  };
}
