import { html } from 'lit';
import { AsyncDirective, directive } from '/node_modules/lit/async-directive.js';
import { presentSheet } from 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const mount = (page = '') =>
  t.mount(
    `<button id="page">Page</button>${page}<x-sheet id="el" label="Edit"><button id="inside">In</button></x-sheet>`,
  );
const add = (parent, markup) => (parent.insertAdjacentHTML('beforeend', markup), parent.lastElementChild);
const FIXED = 'position:fixed;top:40px;left:40px;background:#eee';

describe('a modal presentation', () => {
  it('blocks page content that arrives late, and a bar that was there', async () => {
    const { el, page } = await mount();
    const bar = add(
      document.body,
      `<nav style="${FIXED}"><button>Home, shop and help</button><span role="status">3</span></nav>`,
    );
    await el.show();
    const late = [
      add(document.body, '<button>Late</button>'),
      add(page.parentNode, '<button>Late</button>'),
      add(bar, '<button>Late</button>'),
    ];
    await t.idle();
    expect([page, bar.firstChild, ...late].map(t.canFocus)).to.eql([false, false, false, false, false]);
    await el.hide();
    expect(document.querySelector('[inert]')).to.equal(null);
  });

  for (const [name, markup, isLate] of [
    [
      'a shell with a live region',
      '<div style="position:fixed;inset:0;background:#fff"><button>Go</button><div role="log">A long line of chat</div></div>',
    ],
    [
      'a chat panel',
      '<aside style="position:fixed;top:0"><div role="log">A long line of chat</div><textarea></textarea><button>Go</button></aside>',
    ],
    [
      'a shell that is rendered late',
      '<div style="position:fixed;inset:0;background:#fff"><button>Go</button></div>',
      true,
    ],
    ['a bar that is rendered anew', `<div class="bar" style="${FIXED}"><button>Go</button></div>`, 'again'],
  ]) {
    it(`takes ${name} for the page`, async () => {
      const { el } = await mount();
      const root = add(document.body, `<div>${isLate === true ? '' : markup}</div>`);
      await el.show();
      if (isLate) root.innerHTML = markup;
      await t.idle();
      expect([t.canFocus(root.querySelector('button')), t.isOnTop(el)]).to.eql([false, true]);
    });
  }

  for (const [name, style] of [
    ['a cookie bar', 'inset:auto 0 0;height:90px'],
    ['a chat button', 'inset:auto 300px 0 60px;height:90px'],
  ]) {
    it(`stays above ${name} that comes late, also over the control in use`, async () => {
      const { el, inside } = await mount();
      await el.show();
      await t.click(inside);
      const late = add(document.body, `<div style="position:fixed;background:#eee;${style}"><button>OK</button></div>`);
      await t.idle();
      expect([t.canFocus(late.firstChild), t.takesPress(inside)]).to.eql([false, true]);
    });
  }

  it('keeps focus from a link in an SVG', async () => {
    const { el, link } = await mount('<svg><a id="link" href="#"><rect width="9" height="9" /></a></svg>');
    await el.show();
    expect(t.canFocus(link)).to.equal(false);
  });

  it('is usable over a native dialog in a shadow root that focus has left', async () => {
    t.defineShadow('own-dialog', '<dialog><button>Go</button></dialog>');
    const { el, own } = await mount('<own-dialog id="own"></own-dialog>');
    own.root.firstChild.showModal();
    t.focused().blur();
    await el.show();
    expect(t.isOnTop(el)).to.equal(true);
  });

  it('keeps Escape from another library’s dialog around it, and leaves it to a list in it', async () => {
    const { modal, el, select } = await t.mount(`<div id="modal" role="dialog"><x-sheet id="el">
      <button id="select" role="combobox" aria-expanded="true">Pick</button></x-sheet></div>`);
    const heard = t.record(modal, ['keydown']);
    select.addEventListener('keydown', () => requestAnimationFrame(() => (select.ariaExpanded = 'false')));
    await el.show();
    await t.press('Escape');
    await t.idle();
    expect(el.open).to.equal(true);
    await t.closed(el, () => t.press('Escape'));
    expect(heard).to.eql([]);
  });

  it('can be used when it has adapted, and an ancestor then becomes inert', async () => {
    const { el, around, inside } = await t.mount(
      '<div id="around"><x-popover id="el"><button id="inside">In</button></x-popover></div>',
    );
    await el.show();
    await t.causing(el, 'x-adapt', () => t.setViewport(500, 600));
    await t.atRest(el);
    around.inert = true;
    await t.idle();
    t.expectFocus(inside);
    expect(t.isOnTop(el)).to.equal(true);
  });

  it('keeps focus after a press beside its controls', async () => {
    const { el, title } = await t.mount('<x-sheet id="el"><b id="title" slot="header">Title</b><input></x-sheet>');
    await el.show();
    await t.click(title);
    expect(document.activeElement.id).to.equal('el');
  });

  it('keeps focus and presses from its own ancestors', async () => {
    const { el, card, inside } =
      await t.mount(`<div id="card" tabindex="0" style="height:590px"><div data-x-scope style="width:300px;height:300px">
      <x-sheet id="el" closedby="none"><button id="inside">In</button></x-sheet></div></div>`);
    await el.show();
    card.focus();
    await t.click([600, 400]);
    t.expectFocus(inside);
  });

  it('leaves the page’s own inert as the page wants it', async () => {
    const { el, before, during, cleared, restored } = await mount(
      '<p id="before" inert></p><p id="during"></p><p id="cleared" inert><button>B</button></p><p id="restored"></p>',
    );
    await el.show();
    during.inert = true;
    cleared.inert = false;
    const saved = restored.inert;
    restored.inert = true;
    await t.frame();
    restored.inert = saved;
    await t.frame();
    expect(t.canFocus(cleared.firstChild)).to.equal(false);
    await el.hide();
    if (t.engine !== 'fallback')
      expect([before, during, cleared, restored].map(({ inert }) => inert)).to.eql([true, true, false, false]);
  });

  it('lets the page open its own dialog from anywhere', async () => {
    const { el, own, field } = await mount('<section><dialog id="own"><input id="field"></dialog></section>');
    await el.show();
    own.showModal();
    await t.click(field);
    await t.type('ab');
    await t.press('Escape');
    await t.until(() => !own.open);
    expect([field.value, el.open]).to.eql(['ab', true]);
  });

  if (t.engine !== 'fallback') {
    it('takes data-x-guest for what it would miss, or should not admit', async () => {
      const { el, deep } = await mount('<div id="deep"><p>Page</p></div>');
      await el.show();
      const missed = add(deep, `<button style="${FIXED}">Missed</button>`);
      const refused = add(
        document.body,
        `<div style="${FIXED};top:90px" data-x-guest="false"><button>No</button></div>`,
      );
      await t.idle();
      expect([missed, refused.firstChild].map(t.takesPress)).to.eql([false, false]);
      missed.setAttribute('data-x-guest', '');
      await t.until(() => t.takesPress(missed));
      await t.click(missed);
      expect([el.open, t.canFocus(deep.firstChild)]).to.eql([true, false]);
    });

    it('admits a toast in an app’s shadow root, and keeps Escape from a guest that is no popup', async () => {
      t.defineShadow('app-shell', `<p>Page</p><div role="status" style="${FIXED}"></div>`);
      const { el } = await mount();
      const toast = add(document.body, '<app-shell></app-shell>').root.lastChild;
      await el.show();
      const [undo, top] = [
        add(toast, '<button>Undo</button>'),
        add(document.body, `<button data-x-guest style="${FIXED};left:700px">Top</button>`),
      ];
      await t.until(() => t.takesPress(undo) && t.takesPress(top));
      await t.closed(el, () => t.press('Escape'));
    });

    it('admits the toast of an app of fixed panes, and not its next route', async () => {
      const { el } = await mount();
      const pane = (name) => `<div class="${name}" style="position:fixed;inset:0;background:#fff">A page</div>`;
      const app = add(document.body, `<div>${pane('first')}</div>`);
      await el.show();
      app.innerHTML = pane('second');
      const toast = add(app, `<div role="status" style="${FIXED}">Saved</div>`);
      await t.until(() => t.takesPress(toast));
      expect(t.isOnTop(el)).to.equal(true);
    });

    for (const hiding of ['display:none', 'visibility:hidden']) {
      it(`takes focus back from a frame that hides by ${hiding}`, async () => {
        const { el, inside } = await mount();
        await el.show();
        const challenge = add(document.body, `<iframe style="${FIXED}"></iframe>`);
        challenge.focus();
        await t.until(() => t.takesPress(challenge));
        challenge.style.cssText += hiding;
        await t.until(() => t.focused() === inside);
        await t.closed(el, () => t.press('Escape'));
      });
    }

    for (const order of ['before', 'during']) {
      it(`leaves the page live when a library restores inert, ${order} a later opening`, async () => {
        const { el, page } = await mount();
        await el.show();
        await t.until(() => page.inert);
        page.inert = true;
        await el.hide();
        if (order === 'during') await el.show();
        page.inert = true;
        await el.hide();
        await t.frame();
        expect(t.canFocus(page)).to.equal(true);
      });
    }

    it('keeps a dialog above an overlay of the same z-index that shows later', async () => {
      const { el } = await mount();
      await el.show();
      const overlay = add(document.body, '<div style="position:fixed;inset:0;background:#0008;display:none"></div>');
      const dialog = add(document.body, `<div role="dialog" aria-modal="true" style="${FIXED}">Sure?</div>`);
      await t.until(() => t.takesPress(dialog));
      overlay.style.display = '';
      await t.until(() => t.takesPress(overlay));
      expect(t.takesPress(dialog)).to.equal(true);
    });

    it('lets a popup that its control names take focus while it is still transparent', async () => {
      const { el, inside } = await mount();
      await el.show();
      inside.setAttribute('aria-expanded', 'true');
      inside.setAttribute('aria-controls', 'popup');
      const popup = add(document.body, `<div id="popup" style="${FIXED};opacity:0"><button>Day</button></div>`);
      await t.idle();
      expect(t.canFocus(popup.firstChild)).to.equal(true);
    });

    it('lets a guest take focus in the task that shows it, and keeps it through an adaptation', async () => {
      const { el } = await t.mount('<x-popover id="el"><button>In</button></x-popover>');
      const list = add(document.body, `<div style="${FIXED};display:none"><input></div>`);
      await t.setViewport(500, 600);
      await el.show();
      list.style.display = '';
      list.firstChild.focus();
      await t.causing(el, 'x-adapt', () => t.setViewport(800, 600));
      t.expectFocus(list.firstChild);
      expect(t.isOnTop(list)).to.equal(true);
    });
  }
});

it('disconnects an async directive when a function’s presentation has gone', async () => {
  const log = [];
  const clock = directive(
    class extends AsyncDirective {
      render = () => 'Now';
      disconnected = () => log.push('disconnected');
    },
  );
  const stop = new AbortController();
  const result = presentSheet({ content: html`${clock()}`, signal: stop.signal });
  stop.abort();
  await result;
  expect(log).to.eql(['disconnected']);
});
