// Whatever works with a native modal dialog works with the kit's. The same steps run on both, so the dialog is the control.
import '../../libraries/dist/strangers.js';
import { presentSheet } from 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const hasCloseWatcher = 'CloseWatcher' in window;
const MODALS = {
  'a native dialog': { tag: 'dialog', open: (el) => el.showModal(), close: (el) => el.close() },
  'a sheet': { tag: 'x-sheet', open: (el) => el.show(), close: (el) => el.hide() },
  'a modal popover': {
    tag: 'x-popover',
    attributes: 'backdrop="dim"',
    open: (el) => el.show(),
    close: (el) => el.hide(),
  },
};

function withoutCloseWatcher() {
  const descriptor = Object.getOwnPropertyDescriptor(window, 'CloseWatcher');
  delete window.CloseWatcher;
  if (descriptor) t.onCleanup(() => Object.defineProperty(window, 'CloseWatcher', descriptor));
}

for (const [name, { tag, attributes = '', open, close }] of Object.entries(MODALS)) {
  const modal = (content = '') => `<${tag} id="el" ${attributes}><button id="inside">In</button>${content}</${tag}>`;
  const escapeCloses = async (el) => {
    await t.press('Escape');
    await t.until(() => !el.open);
  };
  const isUsable = async (control) => {
    const scene = control.closest('x-sheet,x-popover');
    if (scene) await t.atRest(scene);
    await t.until(() => t.takesPress(control));
    await t.causing(control, 'click', () => t.click(control));
    return t.canFocus(control);
  };

  /** Opens it by a click, as a close watcher of its own needs. */
  async function openIn(markup) {
    const page = await t.mount(`<button id="page">Page</button>${markup}`);
    page.page.addEventListener('click', () => open(page.el));
    await t.click(page.page);
    await t.until(() => page.el.open);
    if (page.el.shadowRoot) await t.atRest(page.el);
    await t.idle();
    return page;
  }

  describe(name, () => {
    it('leaves a copy of what it blocks usable: in itself, in another modal and after it has closed', async () => {
      const { el, form } = await openIn(`<form id="form"><input></form>${modal()}`);
      const [inner, presented, later] = [1, 2, 3].map(() => form.cloneNode(true));
      el.appendChild(document.createElement('div')).append(inner);
      expect(await isUsable(inner.firstChild)).to.equal(true);
      const result = presentSheet({ content: presented });
      t.expectFocus(presented.firstChild);
      await t.idle();
      expect(await isUsable(presented.firstChild)).to.equal(true);
      await t.press('Escape');
      await result;
      await close(el);
      await t.idle();
      form.after(later);
      expect(await isUsable(later.firstChild)).to.equal(true);
    });

    it('frees a node that is moved into it, and blocks one that is moved out', async () => {
      const { el, far, inside } = await openIn(`<button id="far">Far</button>${modal('<input>')}`);
      el.append(far);
      document.body.append(inside);
      await t.idle();
      expect([t.canFocus(far), t.canFocus(inside)]).to.eql([true, false]);
    });

    for (const mode of ['open', 'closed']) {
      it(`blocks the rest of a shadow root around it that is ${mode}`, async () => {
        t.defineShadow(`${mode}-${tag}`, `<button id="beside">Beside</button>${modal()}`, mode);
        const { root } = (await t.mount(`<${mode}-${tag} id="app"></${mode}-${tag}>`)).app;
        await open(t.byId(root).el);
        await t.idle();
        t.byId(root).beside.focus();
        expect(root.activeElement.id).not.to.equal('beside');
      });
    }

    it('blocks what is slotted beside it later', async () => {
      t.defineShadow('plain-frame', '<div><slot></slot></div>');
      const { el } = await openIn(`<plain-frame>${modal()}</plain-frame>`);
      const late = el.parentNode.appendChild(document.createElement('button'));
      await t.idle();
      expect(t.canFocus(late)).to.equal(false);
    });

    it('can be used while an ancestor is inert, and afterwards', async () => {
      const { el, page, around, inside } = await openIn(`<div id="around"><div>${modal()}</div></div>`);
      for (const isInert of [true, false]) {
        around.inert = isInert;
        await t.idle();
        expect([await isUsable(inside), t.canFocus(page), around.inert]).to.eql([true, false, isInert]);
      }
      around.inert = true;
      await t.idle();
      await escapeCloses(el);
    });

    if (t.isChromium) {
      it('holds on to nothing that has left the page behind it', async () => {
        const { page } = await openIn(modal());
        const gone = [];
        for (let count = 0; count < 30; count++) {
          const row = (count % 2 ? document.body : page.parentNode).appendChild(document.createElement('div'));
          row.innerHTML = '<p>Row</p><span role="status"></span>';
          gone.push(new WeakRef(row));
          await t.frame();
          row.remove();
        }
        await t.idle();
        for (let pass = 0; pass < 3; pass++) await t.devtools('HeapProfiler.collectGarbage');
        // The last may still be in this function's own frame.
        expect(gone.slice(0, -1).filter((row) => row.deref()).length).to.equal(0);
      });

      it('stays when Escape closes a select’s list, with no close watchers', async () => {
        withoutCloseWatcher();
        const { el, select } = await openIn(modal('<select id="select"><option>A</option><option>B</option></select>'));
        await t.click(select);
        await t.until(() => select.matches(':open'));
        await t.press('Escape');
        await t.until(() => !select.matches(':open'));
        await t.idle();
        expect(el.open).to.equal(true);
        await escapeCloses(el);
      });
    }

    it('stays when Escape closes a frame in it, with no close watchers', async () => {
      withoutCloseWatcher();
      const { el, inside, pay } = await openIn(modal('<iframe id="pay" srcdoc="<input>"></iframe>'));
      await t.until(() => pay.contentDocument.querySelector('input'));
      pay.contentWindow.addEventListener('keydown', (event) => {
        event.preventDefault();
        pay.hidden = true;
        inside.focus();
      });
      await t.click(pay.contentDocument.querySelector('input'));
      await t.causing(inside, 'keyup', () => t.press('Escape'));
      await t.idle();
      expect(el.open).to.equal(true);
      await escapeCloses(el);
    });

    it('closes for an Escape that the page has only stopped, with no close watchers', async () => {
      withoutCloseWatcher();
      const stop = (event) => event.stopImmediatePropagation();
      addEventListener('keydown', stop, true);
      t.onCleanup(() => removeEventListener('keydown', stop, true));
      await escapeCloses((await openIn(modal())).el);
    });

    it('leaves Escape to Shoelace’s open select', async () => {
      const { el, select } = await openIn(
        modal('<sl-select id="select"><sl-option value="a">A</sl-option></sl-select>'),
      );
      await t.causing(select, 'sl-after-show', () => t.click(select));
      await t.causing(select, 'sl-after-hide', () => t.press('Escape'));
      await t.idle();
      expect(el.open).to.equal(true);
      await escapeCloses(el);
    });

    if (hasCloseWatcher) {
      it('leaves Escape to a later close watcher, and keeps it from an earlier one', async () => {
        const heard = [];
        const watch = (which) => {
          const watcher = new CloseWatcher();
          watcher.onclose = () => heard.push(which);
          t.onCleanup(() => watcher.destroy());
        };
        watch('earlier');
        const { el, inside } = await openIn(modal());
        inside.addEventListener('click', () => watch('later'));
        await t.click(inside);
        await t.press('Escape');
        await t.idle();
        expect([heard, el.open]).to.eql([['later'], true]);
        await escapeCloses(el);
        expect(heard).to.eql(['later']);
      });
    }
  });
}
