// The Node side of real input. A whole gesture is one command, so that its timing is not at the mercy of the socket.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';

const WEBDRIVER_KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE007',
  Shift: '\uE008',
  Control: '\uE009',
  Escape: '\uE00C',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
};

const sessions = new WeakMap();

async function devtools(page) {
  if (!sessions.has(page)) sessions.set(page, await page.createCDPSession());
  return sessions.get(page);
}

const puppeteer = (page) => ({
  async mouse(steps) {
    for (const { type, x, y, button = 'left', deltaY, clickCount } of steps) {
      if (type === 'move') await page.mouse.move(x, y);
      else if (type === 'wheel') await page.mouse.wheel({ deltaY });
      else await page.mouse[type]({ button, clickCount });
    }
  },
  async keys(steps) {
    for (const { type, key } of steps) await page.keyboard[type](key);
  },
  async finger(steps) {
    for (const { type, x, y } of steps) await page.touchscreen[type](x, y);
  },
  execute: (script) => page.evaluate(script),
  viewport: (size) => page.setViewport(size),
  async devtools(calls) {
    let result;
    for (const [method, params] of calls) result = await (await devtools(page)).send(method, params);
    return result;
  },
  screenshot: () => page.screenshot({ captureBeyondViewport: false, encoding: 'base64' }),
});

let pointer = { x: 0, y: 0 };
let wheeled = 0;
let lastPress = { at: 0 };
const DOUBLE_CLICK_TIME = 520;

const webdriver = (driver) => ({
  async mouse(steps) {
    const wheel = steps.find(({ type }) => type === 'wheel');
    const actions = steps
      .filter((step) => step !== wheel)
      .map(({ type, x, y }) =>
        type === 'move'
          ? { type: 'pointerMove', duration: 0, ...(pointer = { x, y }) }
          : { type: type === 'down' ? 'pointerDown' : 'pointerUp', button: 0 },
      );
    // Two presses close in place and time are a double click, so one that is meant as a click of its own pauses first.
    const press = steps.findIndex(({ type }) => type === 'down');
    if (press >= 0 && steps[press].clickCount !== 2) {
      const { x, y } = steps[press - 1];
      const duration =
        Math.hypot(x - lastPress.x, y - lastPress.y) < 12 ? lastPress.at + DOUBLE_CLICK_TIME - Date.now() : 0;
      if (duration > 0) actions.splice(press, 0, { type: 'pause', duration });
      lastPress = { x, y };
    }
    await driver.performActions([{ type: 'pointer', id: 'mouse', actions }]);
    lastPress.at ??= Date.now();
    if (!wheel) return;
    // The driver scrolls by the difference from the last step's delta.
    wheeled += wheel.deltaY;
    const scroll = { type: 'scroll', ...pointer, deltaX: 0, deltaY: wheeled };
    await driver.performActions([{ type: 'wheel', id: 'wheel', actions: [scroll] }]);
  },
  async keys(steps) {
    const actions = steps.map(({ type, key }) => ({
      type: type === 'down' ? 'keyDown' : 'keyUp',
      value: WEBDRIVER_KEYS[key] ?? key,
    }));
    await driver.performActions([{ type: 'key', id: 'keyboard', actions }]);
  },
  async viewport({ width, height }) {
    const outer = await driver.getWindowRect();
    const inner = await driver.execute('return { width: innerWidth, height: innerHeight }');
    await driver.setWindowRect(0, 0, width + outer.width - inner.width, height + outer.height - inner.height);
  },
  execute: (script) => driver.execute(script),
  screenshot: () => driver.takeScreenshot(),
});

export const browserCommands = () => ({
  name: 'browser-commands',
  async executeCommand({ command, payload, session: { browser, id } }) {
    const commands = browser.type === 'puppeteer' ? puppeteer(browser.getPage(id)) : webdriver(browser.driver);
    if (command === 'screenshot' && payload) {
      mkdirSync(dirname(payload), { recursive: true });
      writeFileSync(payload, await commands.screenshot(), 'base64');
      return true;
    }
    return commands[command] && ((await commands[command](payload)) ?? true);
  },
});
