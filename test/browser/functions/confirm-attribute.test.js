import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

async function answer(label) {
  const alert = await t.madeAlert();
  await t.click(t.buttonIn(alert, label));
  await t.until(() => !alert.isConnected);
  await t.frame();
}

describe('data-x-confirm', () => {
  it('holds a click from every listener, and replays it once for OK', async () => {
    const { go } = await t.mount('<button id="go" data-x-confirm="<i>Delete?"><b>Delete</b></button>');
    const heard = [];
    const listener = ({ target }) => go.contains(target) && heard.push(target.localName);
    addEventListener('click', listener, true);
    t.onCleanup(() => removeEventListener('click', listener, true));
    await t.click(go);
    expect(t.part(await t.madeAlert(), 'heading').textContent).to.equal('<i>Delete?');
    await answer('Cancel');
    expect(heard).to.eql([]);
    t.expectFocus(go);
    await t.click(go);
    await answer('OK');
    expect(heard).to.eql(['b']);
  });

  it('replays on a button that was rendered anew meanwhile', async () => {
    const markup = '<button id="go" data-x-confirm="Delete?">Delete</button>';
    const { form, go } = await t.mount(`<form id="form">${markup}</form>`);
    const submitted = t.submittersOf(form);
    await t.click(go);
    form.innerHTML = markup;
    await answer('OK');
    expect(submitted).to.eql(['go']);
  });

  it('follows a link only for OK', async () => {
    const { go } = await t.mount('<a id="go" href="#gone" data-x-confirm="Leave?">Leave</a>');
    t.onCleanup(() => history.replaceState(null, '', location.pathname + location.search));
    await t.click(go);
    expect(location.hash).to.equal('');
    await answer('OK');
    await t.until(() => location.hash === '#gone');
  });

  for (const [name, buttons, submit, submitter] of [
    ['a click', '<button>First</button><button id="second">Second</button>', ({ second }) => t.click(second), 'second'],
    [
      'a click on a button that asks too',
      '<button id="own" data-x-confirm="Own?">Own</button>',
      ({ own }) => t.click(own),
      'own',
    ],
    ['Enter', '<button id="first">First</button>', ({ field }) => (field.focus(), t.press('Enter')), 'first'],
    ['Enter with no button', '', ({ field }) => (field.focus(), t.press('Enter')), undefined],
    ['requestSubmit()', '<button id="first">First</button>', ({ form, first }) => form.requestSubmit(first), 'first'],
  ]) {
    it(`asks once for a form sent by ${name}, and keeps the submitter`, async () => {
      const page = await t.mount(`<form id="form" data-x-confirm="Send?"><input id="field">${buttons}</form>`);
      const submitted = t.submittersOf(page.form);
      await submit(page);
      await t.madeAlert();
      expect(submitted).to.eql([]);
      await answer('OK');
      expect([submitted, document.querySelector('x-alert')]).to.eql([[submitter], null]);
    });
  }

  it('lets an invalid form report itself first', async () => {
    const { go, field } = await t.mount(
      '<form><input id="field" required><button id="go" data-x-confirm="Send?">Send</button></form>',
    );
    await t.causing(field, 'invalid', () => t.click(go));
    expect(document.querySelector('x-alert')).to.equal(null);
  });

  it('takes a role and a label, also in a shadow root', async () => {
    t.defineShadow(
      'delete-form',
      '<form data-x-confirm="Delete?" data-role="destructive" data-x-confirm-label="Delete"><input></form>',
    );
    const { host } = await t.mount('<delete-form id="host"></delete-form>');
    const submitted = t.submittersOf(host.root.firstChild);
    await t.click(host.root.querySelector('input'));
    await t.press('Enter');
    t.expectFocus(t.buttonIn(await t.madeAlert(), 'Cancel'));
    await answer('Delete');
    expect(submitted).to.have.length(1);
  });

  it('chooses a menu item only for OK', async () => {
    const { el, item } = await t.mount(
      '<x-popover id="el" kind="menu"><button id="item" data-x-confirm="Delete?">Delete</button></x-popover>',
    );
    await el.show();
    await t.click(item);
    await answer('Cancel');
    expect(el.open).to.equal(true);
    await t.click(item);
    expect((await t.closed(el, () => answer('OK'))).value).to.equal('Delete');
  });
});

it('sends a confirmed form in an engine without requestSubmit', async () => {
  const { prototype } = HTMLFormElement;
  const { requestSubmit } = prototype;
  delete prototype.requestSubmit;
  t.onCleanup(() => (prototype.requestSubmit = requestSubmit));
  const { form, field } = await t.mount('<form id="form" data-x-confirm="Sure?"><input id="field"></form>');
  const sent = t.submittersOf(form);
  await t.click(field);
  await t.press('Enter');
  const alert = await t.madeAlert();
  await t.closed(alert, () => t.click(t.buttonIn(alert, 'OK')));
  await t.until(() => sent.length);
  expect([sent.length, form.children.length]).to.eql([1, 1]);
});

describe('data-x-confirm, when the page changes while it asks', () => {
  const ROW = `<div id="row" data-x-item="1"><form id="form" action="/files/1" method="post">
    <input id="key" type="hidden" name="id" value="1"><input id="tick" type="checkbox" name="forever"><input name="elements">
    <button id="go" name="file" value="1" hx-delete="/files/1" data-x-confirm="Delete Budget?"><b>Delete</b></button>
    </form><form id="other"></form></div>`;

  /** Presses the control, makes the change and answers OK. Gives what the page heard. */
  async function confirmAfter(markup, change, start = ({ go }) => t.click(go)) {
    const page = await t.mount(markup);
    const main = document.querySelector('main');
    const heard = [];
    main.addEventListener('submit', (event) => (event.preventDefault(), heard.push('submit')));
    main.addEventListener(
      'click',
      (event) => event.target.matches('a') && (event.preventDefault(), heard.push('link')),
    );
    await start(page);
    await t.madeAlert();
    await change(page);
    await answer('OK');
    return heard;
  }

  for (const [cause, change] of [
    ['value', ({ go }) => (go.value = '2')],
    ['name', ({ go }) => go.removeAttribute('name')],
    ['data-x-confirm', ({ go }) => (go.dataset.xConfirm = 'Delete Report?')],
    ['formaction', ({ go }) => go.setAttribute('formaction', '/files/2')],
    ['hx-delete', ({ go }) => go.setAttribute('hx-delete', '/files/2')],
    ['form', ({ go }) => go.setAttribute('form', 'other')],
    ['disabled', ({ go }) => go.setAttribute('aria-disabled', 'true')],
    ['action', ({ go }) => go.form.setAttribute('action', '/files/2')],
    ['method', ({ go }) => go.form.removeAttribute('method')],
    ['fields', ({ key }) => (key.value = '2')],
    ['fields', ({ tick }) => (tick.checked = true)],
    ['hx-delete', ({ go }) => go.removeAttribute('hx-delete')],
    ['id', ({ row }) => (row.id = 'next')],
    ['data-x-item', ({ row }) => (row.dataset.xItem = '2')],
    ['fields', ({ row }) => (row.outerHTML = ROW.replace('name="id" value="1"', 'name="id" value="2"'))],
  ]) {
    it(`sends nothing after ${String(change).split('=> ')[1].slice(0, 60)}, and says why`, async () => {
      expect(await confirmAfter(ROW, change)).to.eql([]);
      expect(t.takeWarnings().join('|')).to.match(new RegExp(`^<button id="go">[^|]*${cause}[^|]*$`));
    });
  }

  for (const [name, markup, change, start] of [
    ['a link', '<a id="go" href="/files/1" data-x-confirm="Leave?">Open</a>', ({ go }) => (go.href = '/files/2')],
    [
      'a link in what asks',
      '<p data-x-confirm="Leave?"><a id="go" href="/files/1">Open</a></p>',
      ({ go }) => (go.href = '/files/2'),
    ],
    [
      'the form around a control that submits none',
      '<form><input id="key" type="hidden" name="key" value="1"><a id="go" href="/delete" data-x-confirm="Delete?">Delete</a></form>',
      ({ key }) => (key.value = '2'),
    ],
    [
      'a value that is only a property',
      '<own-link id="own" data-x-confirm="Delete?"><a id="go" href="/delete">Delete</a></own-link>',
      ({ own }) => (own.value = 2),
    ],
    [
      'the field that the user was in',
      '<form data-x-confirm="Invite?"><input id="field" name="user" value="ada"></form>',
      ({ field }) => (field.value = 'lin'),
      ({ field }) => (field.focus(), t.press('Enter')),
    ],
    [
      'a form that asks',
      '<form id="form" data-x-confirm="Delete Budget?"><button id="go">Delete</button></form>',
      ({ form }) => (form.dataset.xConfirm = 'Delete Report?'),
    ],
    [
      'a form with no button',
      '<form id="form" data-x-confirm="Send?"><input id="key" type="hidden" name="id" value="1"><input id="field"></form>',
      ({ key }) => (key.value = '2'),
      ({ field }) => (field.focus(), t.press('Enter')),
    ],
    [
      'a menu that has gone on to another item',
      '<x-popover id="el" kind="menu"><a id="go" href="/delete" data-x-confirm="Delete?">Delete</a></x-popover>',
      ({ el }) => (el.item = 2),
      ({ el, go }) => el.show({ item: 1 }).then(() => t.click(go)),
    ],
    [
      'a menu’s item that is known by its text',
      '<x-popover id="el" kind="menu"><a id="go" href="/act" data-x-confirm="Sure?">Archive</a></x-popover>',
      ({ go }) => (go.textContent = 'Delete'),
      ({ el, go }) => el.show().then(() => t.click(go)),
    ],
  ]) {
    it(`checks ${name}`, async () => {
      expect(await confirmAfter(markup, change, start)).to.eql([]);
      expect(t.takeWarnings()).to.have.length(1);
    });
  }

  it('goes ahead when only its look or its state has changed', async () => {
    const markup = ROW.replace('<button', '<button class="hot" title="Delete" data-state="open" data-hover="true"');
    const heard = await confirmAfter(markup, ({ go, row }) => {
      Object.assign(go, { className: 'cold', title: '', ariaExpanded: 'false', textContent: 'Deleting' });
      Object.assign(go.dataset, { state: 'closed', hover: 'false', seenAt: '12' });
      for (const node of [go.form, row]) node.style.color = 'red';
    });
    expect(heard).to.eql(['submit']);
  });

  it('goes ahead when the page fills in its form as the question takes focus from a field', async () => {
    const markup = `<form data-x-confirm="Pay?"><input id="field" name="sum" value="5">
      <input id="cents" type="hidden" name="cents"><button>Pay</button></form>`;
    function start({ field, cents }) {
      field.addEventListener('blur', () => ([field.value, cents.value] = ['5.00', '500']));
      field.focus();
      return t.press('Enter');
    }
    expect(await confirmAfter(markup, () => {}, start)).to.eql(['submit']);
  });

  it('ticks a checkbox that asks', async () => {
    const { go } = await t.mount(
      '<form><input id="go" type="checkbox" name="public" data-x-confirm="Publish?"></form>',
    );
    await t.click(go);
    await answer('OK');
    expect(go.checked).to.equal(true);
  });
});
