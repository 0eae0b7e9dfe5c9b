// Component libraries around the kit and inside it. They load first, as they do in an app.
import {
  AntDatePicker,
  createRoot,
  flushSync,
  h,
  Headless,
  MuiDialog,
  RadixDialog,
  useState,
} from '../../libraries/dist/component-kits.js';
import { Sortable } from '../../libraries/dist/controls.js';
import { BootstrapModal } from '../../libraries/dist/toasts.js';
import * as vue from '../../libraries/dist/vuetify.js';
import { confirmAlert, presentPopover } from 'x-popover-kit';
import { FRAMEWORKS, untilGone, usable, useCss } from '../../support/libraries.js';
import * as t from '../../support/page.js';
const { expect } = t;

function render(container, node) {
  const root = createRoot(container);
  flushSync(() => root.render(node));
  t.onCleanup(() => root.unmount());
}

const mountSheet = (content = '') =>
  t.mount(`<button id="page">Page</button>
    <x-sheet id="el" detents="large"><button>First</button><div id="slot">${content}</div></x-sheet>`);

if (t.engine !== 'fallback') {
  describe('in a sheet', () => {
    it('Vuetify’s select takes a choice', async () => {
      await useCss('/test/libraries/dist/vuetify.css');
      const { el, slot } = await mountSheet();
      let chosen;
      const props = { items: ['Apple', 'Pear'], 'onUpdate:modelValue': (value) => (chosen = value) };
      const app = vue.createApp(() => vue.h(vue.VSelect, props)).use(vue.createVuetify({ theme: false }));
      app.mount(slot);
      t.onCleanup(() => app.unmount());
      await el.show();
      await t.click(slot.querySelector('.v-field'));
      await t.click(await usable('.v-list-item'));
      expect([chosen, el.open]).to.eql(['Apple', true]);
    });

    for (const [name, request] of [
      ['Escape', () => t.press('Escape')],
      ['a press on the backdrop', () => t.click([20, 300])],
    ]) {
      it(`Ant Design’s date picker takes ${name}`, async () => {
        const { el, slot } = await mountSheet();
        render(slot, h(AntDatePicker));
        await el.show();
        await t.click(slot.querySelector('input'));
        const today = await usable('.ant-picker-cell-today');
        await request();
        await untilGone(today);
        expect(el.open).to.equal(true);
      });
    }

    it('Headless UI’s listbox closes the sheet, and the page is live', async () => {
      const { el, slot, page } = await mountSheet();
      const { Listbox, ListboxButton, ListboxOptions, ListboxOption } = Headless;
      const options = h(ListboxOptions, { anchor: 'bottom' }, h(ListboxOption, { id: 'pear', value: 'pear' }, 'Pear'));
      render(slot, h(Listbox, { value: null, onChange: () => el.hide() }, h(ListboxButton, null, 'Fruit'), options));
      await el.show();
      await t.click(slot.querySelector('button'));
      const pear = await usable('#pear');
      await t.closed(el, () => t.click(pear));
      await t.until(() => !pear.isConnected);
      await t.idle();
      expect([t.canFocus(page), document.querySelector('[inert]'), t.isLocked()]).to.eql([true, null, false]);
    });
  });
}

it('SortableJS sorts by mouse in a sheet, which stays still', async () => {
  const { el, slot } = await mountSheet(t.rows(4));
  const sortable = new Sortable(slot, { forceFallback: true });
  t.onCleanup(() => sortable.destroy());
  await el.show();
  const [first, , third] = slot.children;
  await t.mouse.pull(first, t.offsetFrom(third, 0, 10));
  await t.until(() => slot.firstChild !== first);
  expect(t.extentOf(el)).to.equal(576);
  await t.mouse.up();
});

const CONTENT = `<button id="tip" data-x-tooltip="A tip">Tip</button><button id="size">Size</button>
  <x-popover id="list" for="size" kind="listbox"><div role="option">Small</div></x-popover>`;
const content = h('div', { style: { width: 300, height: 200 }, dangerouslySetInnerHTML: { __html: CONTENT } });

function Controlled({ dialog, closed }) {
  const [open, setOpen] = useState(true);
  return dialog(open, () => (closed(), setOpen(false)));
}

const inReact = (dialog) => (app, closed) => render(app, h(Controlled, { dialog, closed }));
const DIALOGS = {
  MUI: inReact((open, onClose) => h(MuiDialog, { open, onClose }, content)),
  Radix: inReact((open, onOpenChange) => {
    const { Root, Portal, Content, Title } = RadixDialog;
    const props = { 'aria-describedby': undefined, style: { position: 'fixed', top: 20, left: 20 } };
    return h(Root, { open, onOpenChange }, h(Portal, null, h(Content, props, h(Title, null, 'Edit'), content)));
  }),
  async Bootstrap(app, closed) {
    await useCss(FRAMEWORKS.Bootstrap);
    app.innerHTML = `<div class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content"><div style="height:200px">${CONTENT}</div></div></div></div>`;
    const modal = new BootstrapModal(app.firstChild);
    app.addEventListener('hide.bs.modal', closed);
    modal.show();
    t.onCleanup(() => modal.hide());
  },
};

for (const [library, show] of t.sample(Object.entries(DIALOGS))) {
  describe(`in a dialog of ${library}`, () => {
    let page, closes;
    beforeEach(async () => {
      closes = 0;
      await show((await t.mount('<div id="app"></div>')).app, () => closes++);
      await usable('#size');
      page = t.byId(document);
    });

    it('Escape closes a listbox, then a tooltip, then the dialog', async () => {
      await t.openBy(page.size, page.list);
      await t.closed(page.list, () => t.press('Escape'));
      await t.mouse.move(page.tip);
      await t.until(() => document.querySelector('body > x-popover[open]'));
      await t.closed(document.querySelector('body > x-popover'), () => t.press('Escape'));
      expect(closes).to.equal(0);
      await t.press('Escape');
      expect(closes).to.equal(1);
    });

    it('a confirmation is answered, and the dialog stays', async () => {
      const answer = confirmAlert('Sure?');
      await t.click(await usable('x-alert [data-role=default]'));
      expect([await answer, closes]).to.eql([true, 0]);
    });

    it('a presented field takes text', async () => {
      const field = document.createElement('input');
      const result = presentPopover({ source: page.size, content: field });
      await usable('x-popover input');
      await t.type('ab');
      await t.closed(field.parentElement, () => t.press('Escape'));
      expect([(await result).reason, field.value, closes]).to.eql(['escape', 'ab', 0]);
    });
  });
}

for (const hide of ['remove', 'hidden']) {
  it(`a question outlives the dialog that it was asked from, which goes by ${hide}`, async () => {
    const { dialog, go } = await t.mount('<div id="dialog" role="dialog"><button id="go">Go</button></div>');
    const answer = confirmAlert({ heading: 'Sure?', source: go });
    if (hide === 'remove') dialog.remove();
    else dialog.hidden = true;
    await t.click(await usable('body > x-alert [data-role=default]'));
    expect(await answer).to.equal(true);
  });
}

for (const [onForm, onButton] of [
  ['data-x-confirm="Sure?"', ''],
  ['', 'data-x-confirm="Sure?"'],
]) {
  it(`Web Awesome’s button submits once, with the question on the ${onForm ? 'form' : 'button'}`, async () => {
    const { form, send } = await t.mount(
      `<form id="form" ${onForm}><wa-button id="send" type="submit" name="do" value="send" ${onButton}>Send</wa-button></form>`,
    );
    const sent = [];
    form.addEventListener('submit', (event) => (event.preventDefault(), sent.push(event.submitter.value)));
    await t.click(send);
    const alert = await t.madeAlert();
    await t.closed(alert, () => t.click(t.buttonIn(alert, 'OK')));
    await t.idle();
    expect([sent, document.querySelector('x-alert')]).to.eql([['send'], null]);
  });
}
