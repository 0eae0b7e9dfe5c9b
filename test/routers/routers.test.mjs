import assert from 'node:assert/strict';
import { after, before, describe, it } from 'node:test';
import fc from 'fast-check';
import { runsAll, sampled } from '../../scripts/scope.mjs';
import { modelFor, STEPS } from './model.mjs';
import { startServer } from './server.mjs';
import { ENGINES } from './tabs.mjs';

const { ENGINE, FUZZ_RUNS = runsAll() ? 3 : 1, FUZZ_SEED = 1 } = process.env;
const ROUTERS = ['react-router', 'vue-router', 'tanstack-router', 'navigation-api', 'turbo'];
/** Each router meets one engine in every run, and all three with `--all`. */
const SAMPLE = {
  chromium: ['react-router', 'navigation-api', 'turbo'],
  firefox: ['tanstack-router'],
  webkit: ['vue-router'],
};
const SEEN = `{
  address: location.pathname.split('/').at(-1),
  view: document.querySelector('output')?.textContent,
  open: document.querySelectorAll('[open]').length,
  isReady: !!window.app && document.readyState === 'complete' && !document.querySelector('html[aria-busy]') && !window.navigation?.transition,
  text: document.querySelector('#field')?.value,
  errors, traversals, refusals, loadedAt, scrollY,
}`;

const [server, otherSite] = [await startServer(), await startServer()];
after(() => [server.stop(), otherSite.stop()]);

/** Adds the questions and the steps that the tests share. */
function drive(tab) {
  const see = () => tab.run(`(${SEEN})`).catch(() => undefined);
  async function expect(wanted) {
    for (const start = Date.now(); ;) {
      const seen = await see();
      try {
        assert.deepEqual(seen, { ...seen, isReady: true, errors: [], ...wanted });
        return seen;
      } catch (error) {
        if (Date.now() - start > 5000) throw error;
      }
    }
  }
  const at = (page, wanted) => expect({ address: page, view: page, open: 0, ...wanted });
  async function click(id) {
    const { x, y } = await tab.run(`document.getElementById('${id}').getBoundingClientRect().toJSON()`);
    await tab.click({ x: Math.round(x + 8), y: Math.round(y + 8) });
  }
  return {
    ...tab,
    at,
    click,
    push: (page) => tab.run(`app.push('${page}')`).then(() => at(page)),
    open: () => click('open').then(() => expect({ open: 1 })),
    async reload() {
      const { loadedAt } = await see();
      await tab.run('void setTimeout(() => location.reload())');
      while (((await see())?.loadedAt ?? loadedAt) === loadedAt);
    },
  };
}

for (const engine of ENGINE ? [ENGINE] : Object.keys(ENGINES)) {
  describe(`history in ${engine}`, { timeout: 600_000 }, () => {
    const hasApi = engine !== 'webkit';
    const routers = runsAll() ? ROUTERS.filter((router) => hasApi || router !== 'navigation-api') : SAMPLE[engine];
    let browser;
    before(async () => (browser = await ENGINES[engine]()));
    after(() => browser.close());

    async function start(router, order = 'router-first') {
      const tab = drive(await browser.visit(`${server.origin}/${router}/${order}/first`));
      await tab.at('first');
      await tab.push('home');
      return tab;
    }

    for (const router of routers) {
      for (const order of sampled(['router-first'], ['kit-first'])) {
        it(`loses no navigation and no text with ${router}, ${order}`, async () => {
          const tab = await start(router, order);
          await tab.click('field');
          await tab.type('a');
          await tab.open();
          await tab.escape();
          await tab.at('home', { text: 'a', traversals: 0 });

          await tab.open();
          await tab.back();
          await tab.at('home', hasApi ? { text: 'a', traversals: 0 } : { traversals: 1 });

          await tab.open();
          await tab.click('link');
          await tab.at('slow');
          await tab.back();
          await tab.at('home');

          await tab.open();
          await tab.run(`app.replace('account')`);
          await tab.at('account', { open: router === 'turbo' ? 0 : 1 });
          await tab.reload();
          await tab.at('account', { traversals: 0 });
          await tab.back();
          await tab.at(hasApi ? 'first' : 'home');
        });
      }
    }

    for (const router of hasApi ? routers.filter((name) => name !== 'turbo') : []) {
      it(`leaves the last word to a guard of ${router}`, async () => {
        const tab = await start(router);
        await tab.open();
        await tab.escape();
        await tab.run('isGuarded = true');
        await tab.back();
        await tab.at('home', { refusals: 1, traversals: router === 'navigation-api' ? 0 : 2 });
        await tab.run('(isGuarded = false, history.back())');
        await tab.at('first');
      });
    }

    it('obeys a veto again and again, and then lets two presses close and leave', async () => {
      const tab = await start('plain');
      await tab.open();
      await tab.run(`sheet.addEventListener('x-dismiss', (event) => ++refusals < 4 && event.preventDefault())`);
      for (const refusals of [1, 2, 3, 4]) {
        await tab.back();
        await tab.at('home', { refusals, open: refusals < 4 ? 1 : 0 });
      }
      await tab.back();
      await tab.at('first');
    });

    it('opens whole, with no entry, when the browser refuses one', async () => {
      const tab = await start('plain');
      const length = await tab.run('history.length');
      await tab.run(`void (history.pushState = () => { throw new DOMException('Too many', 'SecurityError'); })`);
      await tab.open();
      const seen = await tab.run('[sheet.contains(document.activeElement), history.length, history.scrollRestoration]');
      assert.deepEqual(seen, [true, length, 'auto']);
      await tab.click('link');
      await tab.at('slow');
    });

    it('keeps the scrolling that the user did meanwhile', async () => {
      const tab = await start('plain');
      await tab.run(`(sheet.backdrop = 'none')`);
      await tab.open();
      await tab.run('scrollTo(0, 400)');
      await tab.back();
      await tab.at('home', { scrollY: 400 });
      assert.equal(await tab.run('history.scrollRestoration'), 'auto');
    });

    it('stays on the page when it closes in a full history', async () => {
      const tab = await start('plain');
      await tab.run(`Array.from({ length: 55 }, (_, index) => app.push('page' + index))`);
      await tab.open();
      await tab.run(`app.push('last')`);
      await tab.escape();
      await tab.at('last', { traversals: 0 });
      await tab.back();
      await tab.at('page54');
    });

    it('lets a page load that has begun before it opens', async () => {
      const tab = await start('plain');
      await tab.run(`void setTimeout(() => ((location.href = 'slow'), sheet.show()))`);
      await tab.at('slow');
    });

    it('leaves the site with one Back after a close', async () => {
      const tab = await start('plain');
      await tab.run(`void setTimeout(() => (location.href = '${otherSite.origin}/plain/kit-first/other'))`);
      await tab.at('other');
      await tab.open();
      await tab.escape();
      await tab.back();
      await tab.at('home');
    });

    // Firefox's driver cannot run a script without a gesture, and WebKit is the engine that minds.
    for (const how of engine === 'firefox' ? [] : ['back', 'escape']) {
      it(`gives a click an entry that counts after an opening with no gesture, and leaves once ${how} has closed it`, async () => {
        const before = `${server.origin}/plain/kit-first/first`;
        const tab = drive(await browser.visit(before));
        await tab.load(before.replace(/first$/, 'unasked'));
        await tab.at('unasked', { open: 1 });
        await tab.escape();
        await tab.at('unasked');
        const back = tab.pressBack ?? tab.back;
        const length = (await tab.run('history.length')) + 1;
        await tab.open();
        await back();
        await tab.at('unasked');
        await tab.open();
        await (how === 'back' ? back() : tab.escape());
        await tab.at('unasked');
        assert.equal(await tab.run('history.length'), length);
        await back();
        await tab.at('first');
      });
    }

    if (hasApi) {
      it('keeps scroll, state and focus under a router that intercepts everything', async () => {
        const tab = await start('navigation-api');
        await tab.run('scrollTo(0, 500)');
        await tab.open();
        await tab.at('home', { open: 1, scrollY: 500 });
        assert.match(await tab.run('navigation.currentEntry.getState()'), /home$/);
        assert.equal(await tab.run('sheet.contains(document.activeElement)'), true);
      });

      it('keeps a veto, and the page, when Back is pressed under Turbo', async () => {
        const tab = await start('turbo');
        await tab.open();
        await tab.run(`sheet.addEventListener('x-dismiss', (event) => ++refusals < 2 && event.preventDefault())`);
        await tab.back();
        await tab.at('home', { open: 1, refusals: 1, traversals: 0 });
        await tab.run('history.back()');
        await tab.at('home', { traversals: 0 });
      });

      it('waits for a navigation under way', async () => {
        const tab = await start('navigation-api');
        await tab.run(`void (app.push('slow'), sheet.show())`);
        await tab.at('slow', { open: 1 });
        await tab.back();
        await tab.at('slow');
      });
    }

    const sequences = fc.sample(fc.array(fc.constantFrom(...STEPS), { minLength: 30, maxLength: 30 }), {
      numRuns: Number(FUZZ_RUNS),
      seed: Number(FUZZ_SEED),
    });
    for (const [index, steps] of sequences.entries()) {
      const router = ['plain', 'vue-router', 'react-router'][index % 3];
      it(`follows the model with ${router}, sequence ${index}`, async () => {
        const tab = await start(router, index % 2 ? 'kit-first' : 'router-first');
        const model = modelFor(hasApi);
        for (const [count, step] of steps.entries()) {
          const page = `page${count}`;
          if (model[step](page) === false) continue;
          const top = model.open + (step === 'close') > 1 ? 'alert' : 'sheet';
          const scripts = {
            // WebKit's driver runs microtasks in the middle of its script, as no page does.
            show: `void setTimeout(() => document.getElementById('${top}').show())`,
            close: `void setTimeout(() => document.getElementById('${top}').hide())`,
            push: `app.push('${page}')`,
            replace: `app.replace('${page}')`,
          };
          await (step === 'reload' ? tab.reload() : tab.run(scripts[step] ?? `history.${step}()`));
          await tab.at(model.page, { open: model.open, traversals: model.traversals }).catch((error) => {
            throw new Error(`After ${steps.slice(0, count + 1)}: ${error.message}`);
          });
        }
      });
    }
  });
}
