// What is raised is left as it was, and what belongs to the page stays behind.
import {
  AriaDialog,
  AriaModal,
  createRoot,
  flushSync,
  h,
  Headless,
  useEffect,
  useState,
} from '../../libraries/dist/component-kits.js';
import { CookieConsent, UIkit } from '../../libraries/dist/strangers.js';
import * as vue from '../../libraries/dist/vuetify.js';
import { confirmAlert, presentPopover } from 'x-popover-kit';
import { untilGone, usable, useCss } from '../../support/libraries.js';
import * as t from '../../support/page.js';
const { expect } = t;

const SHEET =
  '<x-sheet id="el" detents="large" label="Edit"><button id="inside">In</button><input id="field"><div id="slot"></div></x-sheet>';
const FIXED = 'position:fixed;top:40px;left:40px;background:#eee';
const add = (parent, markup) => (parent.insertAdjacentHTML('beforeend', markup), parent.lastElementChild);

async function openSheet(page = '') {
  const nodes = await t.mount(`<button id="page">Page</button>${page}${SHEET}`);
  await nodes.el.show();
  return nodes;
}

function render(container, node) {
  const root = createRoot(container);
  flushSync(() => root.render(node));
  t.onCleanup(() => root.unmount());
}

const COVER = { position: 'fixed', inset: 0 };

/** With the markup of Headless UI's own examples. */
function HeadlessDialog({ closed, children, panel = { background: '#fff', padding: 20 } }) {
  const [open, setOpen] = useState(false);
  useEffect(() => setOpen(true), []);
  const onClose = () => (closed?.(), setOpen(false));
  return h(
    Headless.Dialog,
    { open, onClose, style: { position: 'relative', zIndex: 50 } },
    h(Headless.DialogBackdrop, { style: { ...COVER, background: '#0005' } }),
    h(
      'div',
      { style: { ...COVER, display: 'grid', placeItems: 'center' } },
      h(Headless.DialogPanel, { style: panel }, children),
    ),
  );
}

for (const [name, panel] of [
  ['', undefined],
  [' with no look', {}],
]) {
  it(`is answered in Headless UI’s dialog${name}, which stays`, async () => {
    let closes = 0;
    const { app } = await t.mount('<div id="app"></div>');
    render(app, h(HeadlessDialog, { panel, closed: () => closes++ }, h('button', { id: 'ask' }, 'Ask')));
    const ask = await usable('#ask');
    const answer = confirmAlert('Sure?');
    await t.atRest(document.querySelector('x-alert'));
    await t.click(await usable('x-alert [data-role=default]'));
    const content = Object.assign(document.createElement('button'), { textContent: 'Pick', value: 'picked' });
    content.dataset.xDismiss = '';
    expect(await t.settled(answer)).to.equal(true);
    const result = presentPopover({ source: ask, content });
    await t.atRest(content.parentNode);
    await t.click(content);
    expect([(await t.settled(result)).value, closes]).to.eql(['picked', 0]);
  });
}

if (t.isChromium) {
  it('is heard in React Aria’s modal', async () => {
    const { app } = await t.mount('<div id="app"></div>');
    const __html = '<input id="field"><x-popover for="field" kind="listbox"><div role="option">Apple</div></x-popover>';
    const dialog = h(AriaDialog, { 'aria-label': 'Find' }, h('div', { dangerouslySetInnerHTML: { __html } }));
    render(app, h(AriaModal, { isOpen: true }, dialog));
    await t.click(await usable('#field'));
    await t.type('a');
    const isHeard = async () => (await t.accessibilityTree()).some(({ name }) => name === 'Results: 1');
    for (let frames = 0; frames < 240 && !(await isHeard()); frames++) await t.frame();
    expect(await isHeard()).to.equal(true);
  });
}

if (t.engine !== 'fallback') {
  describe('over a sheet', () => {
    it('Headless UI’s dialog takes presses, Tab and Escape, and leaves all usable', async () => {
      const { el, slot, inside, page } = await openSheet();
      const buttons = ['yes', 'no'].map((id) => h('button', { id, key: id }, id));
      render(slot, h(HeadlessDialog, null, buttons));
      const [yes, no] = [await usable('#yes'), await usable('#no')];
      await t.causing(yes, 'click', () => t.click(yes));
      no.focus();
      await t.press('Tab');
      t.expectFocus(yes);
      await t.press('Escape');
      await untilGone(yes);
      await t.idle();
      expect([el.open, t.canFocus(inside), t.canFocus(page)]).to.eql([true, true, false]);
      await t.closed(el, () => t.press('Escape'));
      expect([t.canFocus(page), document.querySelector('[inert]')]).to.eql([true, null]);
    });

    it('UIkit’s prompt stays, and is answered', async () => {
      await useCss('/test/libraries/node_modules/uikit/dist/css/uikit.css');
      const { el } = await openSheet();
      const answer = UIkit.modal.prompt('Name', '');
      await t.click(await usable('.uk-modal input'));
      await t.type('ab');
      await t.click(await usable('.uk-modal .uk-button-primary'));
      expect([await answer, el.open]).to.eql(['ab', true]);
      await t.until(() => !document.querySelector('.uk-modal'));
    });

    it('Vuetify’s select takes Escape', async () => {
      await useCss('/test/libraries/dist/vuetify.css');
      const { el, slot } = await openSheet();
      const app = vue
        .createApp(() => vue.h(vue.VSelect, { items: ['Apple'] }))
        .use(vue.createVuetify({ theme: false }));
      app.mount(slot);
      t.onCleanup(() => app.unmount());
      await t.click(slot.querySelector('.v-field'));
      const item = await usable('.v-list-item');
      await t.press('Escape');
      await untilGone(item);
      await t.idle();
      expect(el.open).to.equal(true);
      await t.closed(el, () => t.press('Escape'));
    });

    it('a toaster in a layer of a sheet from another origin keeps its corner and its look', async () => {
      const otherHost = location.hostname === 'localhost' ? '127.0.0.1' : 'localhost';
      await useCss(`http://${otherHost}:${location.port}/test/pages/toaster.css`);
      if (t.engine !== 'webkit') expect(() => [...document.styleSheets].at(-1).cssRules).to.throw();
      await openSheet();
      const toaster = add(document.body, '<div class="toaster" role="status"></div>');
      for (const count of [1, 2, 3]) {
        await usable(`#${add(toaster, `<div id="toast-${count}" style="height:40px">Saved</div>`).id}`);
        expect(t.rectOf(toaster)).to.include({ right: 784, bottom: 600, width: 208, height: 40 * count });
      }
      expect(getComputedStyle(toaster).color).to.equal('rgb(255, 0, 0)');
    });

    it('a guest is sent no event and given no focus for being raised', async () => {
      const { el, field } = await openSheet();
      field.focus();
      const heard = t.record(field, ['blur']);
      const toast = add(
        document.body,
        `<div role="status" hidden style="${FIXED}"><button autofocus>Undo</button></div>`,
      );
      const toggles = t.record(toast, ['beforetoggle', 'toggle']);
      await t.idle();
      toast.hidden = false;
      await usable('[autofocus]');
      t.expectFocus(field);
      expect(heard).to.eql([]);
      await el.hide();
      await t.idle();
      expect(toggles).to.eql([]);
    });

    it('a wrapper with no place of its own leaves its fixed toast where it is', async () => {
      await openSheet();
      add(
        document.body,
        `<div role="status" style="position:fixed"><p id="toast" style="${FIXED};margin:0">Saved</p></div>`,
      );
      expect(t.rectOf(await usable('#toast'))).to.include({ x: 40, y: 40 });
    });

    for (const [name, placed] of [
      ['insets', { top: '60px', left: '70px' }],
      ['the far insets', { bottom: 'calc(100% - 100px)', right: 'calc(100% - 170px)' }],
      ['a transform', { top: 0, left: 0, transform: 'translate(70px, 60px)' }],
    ]) {
      it(`a box that is raised with no place yet goes where its library then puts it, by ${name}`, async () => {
        await openSheet('<div style="height:200px"></div>');
        const style = 'position:fixed;width:100px;height:40px;background:#eee';
        const list = add(document.body, `<div data-x-guest style="${style}"><button id="item">A</button></div>`);
        const item = await usable('#item');
        await t.click(item);
        item.focus();
        Object.assign(list.style, placed);
        await t.frame();
        expect(t.rectOf(list)).to.include({ x: 70, y: 60 });
        await usable('#item');
        t.expectFocus(item);
      });
    }

    for (const hostStyle of ['', 'position:fixed', 'position:absolute;top:0;left:0']) {
      it(`a list in a closed shadow root, beside the field in use, is a guest (host: ${hostStyle || 'in flow'})`, async () => {
        const { el, field } = await openSheet();
        await t.click(field);
        const { left, bottom } = t.rectOf(field);
        const host = Object.assign(document.createElement('password-list'), { style: hostStyle });
        const root = host.attachShadow({ mode: 'closed' });
        root.innerHTML = `<button style="position:fixed;left:${left}px;top:${bottom + 2}px;width:200px;height:60px">Fill</button>`;
        document.body.append(host);
        await t.until(() => t.takesPress(root.firstChild));
        expect(t.rectOf(root.firstChild).left).to.be.closeTo(left, 0.5);
        await t.causing(root.firstChild, 'click', () => t.click(root.firstChild));
        root.firstChild.hidden = true;
        field.focus();
        await t.idle();
        await t.closed(el, () => t.press('Escape'));
      });
    }

    it('a dialog that ignores Escape gets one, and no second', async () => {
      const { el } = await openSheet();
      add(document.body, `<div role="dialog" aria-modal="true" style="${FIXED}"><input id="stubborn"></div>`);
      await t.click(await usable('#stubborn'));
      await t.press('Escape');
      await t.idle();
      expect(el.open).to.equal(true);
      await t.closed(el, () => t.press('Escape'));
    });

    it('a dialog keeps its own Escape after a list in it has used one', async () => {
      const { el } = await openSheet();
      const dialog = add(
        document.body,
        `<div role="dialog" aria-modal="true" style="${FIXED}"><button id="pick" aria-haspopup="true" aria-expanded="true">Pick</button></div>`,
      );
      const pick = await usable('#pick');
      dialog.addEventListener('keydown', () =>
        pick.ariaExpanded === 'true' ? (pick.ariaExpanded = 'false') : dialog.remove(),
      );
      await t.click(pick);
      await t.press('Escape');
      await t.idle();
      await t.press('Escape');
      await t.idle();
      expect([dialog.isConnected, el.open]).to.eql([false, true]);
    });

    it('a box that being raised hides is left alone', async () => {
      const { el } = await openSheet('<style>.shy[popover] { visibility: hidden }</style>');
      const box = add(document.body, `<div class="shy" role="dialog" aria-modal="true" style="${FIXED}">Hi</div>`);
      await t.idle();
      const changes = [];
      const observer = new MutationObserver((records) => changes.push(...records));
      observer.observe(box, { attributeFilter: ['popover'] });
      await t.press('a');
      await t.idle();
      expect([changes.length, box.popover]).to.eql([0, null]);
      await t.closed(el, () => t.press('Escape'));
    });
  });

  describe('behind a sheet', () => {
    for (const [layout, name, request] of [
      ['box', 'Escape', () => t.press('Escape')],
      ['bar', 'the backdrop', () => t.click([20, 200])],
    ]) {
      it(`stays vanilla-cookieconsent’s ${layout}, and ${name} closes the sheet`, async () => {
        await useCss('/test/libraries/dist/strangers.css');
        const { el, inside } = await openSheet();
        t.onCleanup(() => CookieConsent.reset());
        const consentModal = { title: 'Cookies', acceptAllBtn: 'Accept' };
        const language = { default: 'en', translations: { en: { consentModal, preferencesModal: { sections: [] } } } };
        const guiOptions = { consentModal: { layout } };
        await CookieConsent.run({ hideFromBots: false, guiOptions, categories: { necessary: {} }, language });
        await t.until(() => getComputedStyle(document.querySelector('.cm')).visibility === 'visible');
        await t.until(() => !document.getAnimations().some(({ transitionProperty }) => transitionProperty));
        await t.idle();
        const accept = document.querySelector('.cm button');
        expect([t.canFocus(accept), t.isOnTop(el)]).to.eql([false, true]);
        t.expectFocus(inside);
        await t.closed(el, request);
        await usable('.cm button');
      });
    }

    for (const before of ['', '<p>Home</p>']) {
      it(`stays the next route of an app that was ${before ? 'in flow' : 'empty'}, but not its toast`, async () => {
        const app = add(document.body, `<div>${before}</div>`);
        const { el, inside } = await openSheet();
        await t.click(inside);
        app.innerHTML = `<nav style="position:fixed;inset:0 auto 0 0;width:${t.rectOf(inside).left}px;background:#ccc">Menu</nav>
          <main tabindex="-1" style="position:fixed;inset:0 0 0 220px;background:#fff">Orders</main>`;
        app.lastChild.focus();
        await t.frame();
        add(app.lastChild, `<div id="toast" role="status" style="${FIXED};top:0">Saved</div>`);
        await usable('#toast');
        expect([...app.children].map(t.takesPress)).to.eql([false, false]);
        expect([t.isOnTop(el), t.focused() === inside]).to.eql([true, true]);
      });
    }

    it('a change to a bar reads the styles of no other part of the page', async () => {
      const rows = '<p>Row <span role="status"></span></p>'.repeat(200);
      const bar = add(document.body, `<div style="${FIXED}">Bar</div>`);
      const { page } = await openSheet(rows);
      await t.idle();
      const read = [];
      const { getComputedStyle } = window;
      window.getComputedStyle = (element) => (read.push(element), getComputedStyle(element));
      t.onCleanup(() => (window.getComputedStyle = getComputedStyle));
      bar.style.color = 'red';
      page.after(document.createElement('p'));
      await t.frame();
      expect([read.includes(bar), read.some((element) => element.matches('p,p *'))]).to.eql([true, false]);
    });
  });
}
