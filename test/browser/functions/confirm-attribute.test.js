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
