// Other libraries' popups, with their default options.
import { confirmAlert } from 'x-popover-kit';
import { AirDatepicker, flatpickr, Pikaday, SlimSelect, TomSelect } from '../../libraries/dist/pickers.js';
import { createRoot, flushSync, h, hotToast, Select, sonner, toastify } from '../../libraries/dist/react.js';
import { BootstrapModal, Notyf, Swal, tippy, Toastify } from '../../libraries/dist/toasts.js';
import { FRAMEWORKS, untilGone, usable, useCss } from '../../support/libraries.js';
import * as t from '../../support/page.js';
const { expect } = t;

const PRESENTATIONS = { 'a modal sheet': 'x-sheet', 'a bubble': 'x-popover' };
const mount = (tag, content = '<button id="inside">Inside</button>') =>
  t.mount(`<button id="go" class="mid" style="top:40px">Go</button><div id="app"></div>
    <${tag} id="el" for="go" detents="large" label="Edit"><div style="width:340px;height:380px">${content}</div></${tag}>`);

if (t.engine === 'fallback') {
  it('leaves a picker that is put into the open element usable without the Popover API', async () => {
    await useCss('/test/libraries/dist/pickers.css');
    const { el, field } = await mount('x-sheet', '<input id="field">');
    const picker = flatpickr(field, { static: true });
    t.onCleanup(() => picker.destroy());
    await el.show();
    await t.click(field);
    await t.click(await usable('.flatpickr-day.today'));
    expect([field.value !== '', el.open]).to.eql([true, true]);
  });
} else {
  describe('a picker', () => {
    const SELECT =
      '<select id="field"><option value="">None</option><option>Apple</option><option>Pear</option></select>';
    const PICKERS = {
      flatpickr: ['<input id="field">', (field) => flatpickr(field), '#field', '.flatpickr-day.today'],
      Pikaday: ['<input id="field">', (field) => new Pikaday({ field }), '#field', '.is-today button'],
      'Air Datepicker': [
        '<input id="field">',
        (field) => new AirDatepicker(field),
        '#field',
        '.air-datepicker-cell.-current-',
      ],
      'Tom Select': [
        SELECT,
        (field) => new TomSelect(field, { dropdownParent: 'body' }),
        '.ts-control',
        '[data-value=Pear]',
      ],
      'Slim Select': [SELECT, (select) => new SlimSelect({ select }), '.ss-main', '.ss-option:last-child'],
    };
    beforeEach(() => useCss('/test/libraries/dist/pickers.css'));

    for (const [library, [markup, create, opener, choice]] of t.sample(Object.entries(PICKERS))) {
      for (const [name, tag] of Object.entries(PRESENTATIONS)) {
        async function open() {
          const page = await mount(tag, `<button>First</button><p>${markup}</p>`);
          const picker = create(page.field);
          t.onCleanup(() => picker.destroy());
          await page.el.show();
          await t.click(page.el.querySelector(opener));
          return { ...page, option: await usable(choice) };
        }

        it(`of ${library} takes a choice over ${name}`, async () => {
          const { el, field, option } = await open();
          await t.click(option);
          await t.until(() => field.value !== '');
          expect(el.open).to.equal(true);
        });

        it(`of ${library} takes Escape before ${name}, is let go when it hides, and works again`, async () => {
          const { el, field } = await open();
          await t.press('Escape');
          await t.click(el.querySelector('button'));
          await t.until(() => !document.querySelector('[data-x-raised]'));
          // Pikaday hides itself once more, 50 ms after a blur.
          await t.outlast(60);
          await t.click(el.querySelector(opener));
          await t.click(await usable(choice));
          await t.until(() => field.value !== '');
          expect(el.open).to.equal(true);
        });
      }
    }

    it('keeps its place and look, and is left as it was found', async () => {
      const { el, field } = await mount('x-sheet', '<button>First</button><input id="field">');
      document.body.style.cssText = 'position:relative;margin:30px';
      const picker = flatpickr(field, { animate: false });
      const calendar = picker.calendarContainer;
      t.onCleanup(() => picker.destroy());
      const look = () => {
        const { backgroundColor, color, padding, borderTopWidth, overflowX } = getComputedStyle(calendar);
        return [t.rectOf(calendar).toJSON(), backgroundColor, color, padding, borderTopWidth, overflowX];
      };
      await el.show();
      picker.open();
      const [found, attributes] = [look(), calendar.getAttributeNames()];
      await usable('.flatpickr-day.today');
      expect([look(), calendar.parentNode === document.body]).to.eql([found, true]);
      await el.hide();
      expect(calendar.getAttributeNames()).to.eql(attributes);
    });

    it('is closed by a press on the backdrop before the sheet is', async () => {
      const { el, field } = await mount('x-sheet', '<button>First</button><input id="field">');
      const picker = flatpickr(field);
      t.onCleanup(() => picker.destroy());
      await el.show();
      await t.click(field);
      await usable('.flatpickr-day.today');
      await t.click([20, 300]);
      expect([picker.isOpen, el.open]).to.eql([false, true]);
      await t.closed(el, () => t.click([20, 200]));
    });

    it('stays under an alert that opens after it', async () => {
      const { el, field } = await mount('x-sheet', '<button>First</button><input id="field">');
      const picker = flatpickr(field);
      t.onCleanup(() => picker.destroy());
      await el.show();
      picker.open();
      const today = await usable('.flatpickr-day.today');
      const answer = confirmAlert('Sure?');
      await untilGone(today);
      await t.press('Escape');
      expect(await answer).to.equal(false);
    });
  });

  describe('what a React root shows', () => {
    function render(container, ...children) {
      const root = createRoot(container);
      flushSync(() => root.render(h('div', null, h('button', { id: 'page' }, 'Page'), ...children)));
      t.onCleanup(() => root.unmount());
    }
    const undoButton = (onClick) => h('button', { id: 'undo', onClick }, 'Undo');
    const TOASTERS = {
      Sonner: [
        sonner.Toaster,
        (onClick) => sonner.toast('Deleted', { action: { label: 'Undo', onClick } }),
        '[data-action]',
        () => sonner.toast.dismiss(),
      ],
      'react-hot-toast': [
        hotToast.Toaster,
        (undo) => hotToast.toast(h('span', null, 'Deleted ', undoButton(undo))),
        '#undo',
        () => hotToast.toast.remove(),
      ],
      'React-Toastify': [
        toastify.ToastContainer,
        (undo) => toastify.toast(h('span', null, 'Deleted ', undoButton(undo))),
        '#undo',
        () => toastify.toast.dismiss(),
      ],
    };

    for (const [library, [Toaster, raise, button, clear]] of t.sample(Object.entries(TOASTERS))) {
      for (const when of ['before', 'after']) {
        it(`is usable as a toast of ${library} raised ${when} a sheet opens, while the root stays blocked`, async () => {
          const { el, app } = await mount('x-sheet');
          render(app, h(Toaster));
          t.onCleanup(clear);
          await t.idle();
          let isUndone = false;
          if (when === 'after') await el.show();
          raise(() => (isUndone = true));
          await usable(button);
          await el.show();
          await t.click(await usable(button));
          expect([isUndone, el.open, t.canFocus(app.querySelector('#page'))]).to.eql([true, true, false]);
        });
      }
    }

    it('is usable as a select of Radix', async () => {
      const { el, slot } = await mount('x-sheet', '<div id="slot"></div>');
      let chosen;
      const item = (value) => h(Select.Item, { value, id: value }, h(Select.ItemText, null, value));
      const list = h(Select.Portal, null, h(Select.Content, { position: 'popper' }, item('Apple'), item('Pear')));
      render(
        slot,
        h(
          Select.Root,
          { onValueChange: (value) => (chosen = value) },
          h(Select.Trigger, { id: 'select' }, 'Fruit'),
          list,
        ),
      );
      await el.show();
      await t.click(slot.querySelector('#select'));
      const pear = await usable('#Pear');
      await t.press('Escape');
      await untilGone(pear);
      await t.press('Enter');
      await t.click(await usable('#Pear'));
      expect([chosen, el.open]).to.eql(['Pear', true]);
    });
  });

  describe('a toast or a dialog', () => {
    beforeEach(() => useCss('/test/libraries/dist/toasts.css'));
    const TOASTS = {
      Notyf: [
        () => new Notyf({ duration: 0, dismissible: true }),
        (notyf) => notyf.success('Saved'),
        '.notyf__dismiss-btn',
      ],
      Toastify: [
        () => Toastify({ text: 'Saved', duration: -1, close: true }),
        (toast) => toast.showToast(),
        '.toast-close',
      ],
    };

    for (const [library, [create, raise, button]] of t.sample(Object.entries(TOASTS))) {
      for (const when of ['before', 'after']) {
        it(`of ${library}, raised ${when} a sheet opens, is dismissed by its button`, async () => {
          const { el } = await mount('x-sheet');
          const toaster = create();
          if (when === 'after') await el.show();
          raise(toaster);
          await usable(button);
          await el.show();
          const close = await usable(button);
          await t.click(close);
          await t.until(() => !close.isConnected);
          expect(el.open).to.equal(true);
        });
      }

      it(`of ${library} is reached by Tab, is read, and leaves Escape to the sheet`, async () => {
        const { el, inside } = await mount('x-sheet');
        await el.show();
        raise(create());
        const close = await usable(button);
        await t.press('Tab');
        t.expectFocus(close);
        await t.press('Tab', 'Tab');
        t.expectFocus(inside);
        if (t.isChromium) {
          const tree = await t.accessibilityTree();
          expect([
            tree.some(({ name }) => name === 'Saved'),
            tree.filter(({ modal }) => modal).map(({ name }) => name),
          ]).to.eql([true, ['Edit']]);
        }
        await t.closed(el, () => t.press('Escape'));
      });
    }

    it('of SweetAlert2 takes focus, an answer and Escape', async () => {
      const { el } = await mount('x-sheet');
      await el.show();
      const escaped = Swal.fire({ title: 'Sure?' });
      t.expectFocus(await usable('.swal2-confirm'));
      await t.press('Escape');
      expect((await escaped).dismiss).to.equal('esc');
      await t.until(() => !document.querySelector('.swal2-container'));
      const answered = Swal.fire({ title: 'Sure?' });
      await t.click(await usable('.swal2-confirm'));
      expect([(await answered).isConfirmed, el.open]).to.eql([true, true]);
      await t.until(() => !document.querySelector('.swal2-container'));
    });

    it('of Bootstrap, declared deep in the page, is above its own backdrop', async () => {
      await useCss(FRAMEWORKS.Bootstrap);
      const { el, app } = await mount('x-sheet');
      app.innerHTML =
        '<p>Page</p><div class="modal" tabindex="-1"><div class="modal-dialog"><div class="modal-content"><button id="yes">Yes</button></div></div></div>';
      const modal = new BootstrapModal(app.lastChild);
      await el.show();
      modal.show();
      const yes = await usable('#yes');
      await t.causing(yes, 'click', () => t.click(yes));
      await t.causing(app, 'hidden.bs.modal', () => t.press('Escape'));
      expect(el.open).to.equal(true);
    });

    it('of tippy shows over a sheet', async () => {
      const { el, inside } = await mount('x-sheet');
      await el.show();
      const tip = tippy(inside, { content: 'Tip', interactive: true, appendTo: document.body, trigger: 'manual' });
      t.onCleanup(() => tip.destroy());
      tip.show();
      await usable('.tippy-box');
      await t.closed(el, () => t.press('Escape'));
    });
  });

  it('keeps a guest where Tailwind’s classes put it', async () => {
    await useCss(FRAMEWORKS.Tailwind);
    const { el } = await mount('x-sheet');
    await el.show();
    document.body.insertAdjacentHTML(
      'beforeend',
      '<div id="note" role="status" class="fixed top-4 right-4 w-48 p-4 bg-black">Saved</div>',
    );
    const note = await usable('#note');
    expect(t.rectOf(note)).to.include({ top: 16, right: 784, width: 192 });
    note.classList.remove('w-48');
    expect([t.rectOf(note).width < 100, getComputedStyle(note).backgroundColor]).to.eql([true, 'rgb(0, 0, 0)']);
  });
}
