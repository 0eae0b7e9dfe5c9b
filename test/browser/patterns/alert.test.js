import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const action = (id, role, label = id) =>
  `<button id="${id}" slot="actions" value="${id}" ${role ? `data-role="${role}"` : ''}>${label}</button>`;
const PAY = action('pay', 'default') + action('no', 'Cancel');

async function open(content, attributes = '') {
  const page = await t.mount(
    `<button id="go" class="mid" style="top:60px">Go</button><x-alert id="el" for="go" heading="Sure?" ${attributes}>${content}</x-alert>`,
  );
  await t.openBy(page.go, page.el);
  return page;
}

const visibleActions = (el) =>
  [...el.querySelectorAll('[slot=actions]'), ...t.part(el, 'actions').querySelectorAll('button')]
    .filter((button) => button.offsetWidth)
    .sort((a, b) => t.rectOf(a).y - t.rectOf(b).y || t.rectOf(a).x - t.rectOf(b).x);
const labels = (el) => visibleActions(el).map((button) => button.textContent);

describe('an alert', () => {
  it('gets OK when it has no action, and ignores a press outside', async () => {
    const { el } = await open('');
    await t.click([20, 20]);
    expect(labels(el)).to.eql(['OK']);
    expect(await t.closed(el, () => t.press('Enter'))).to.include({ reason: 'action', value: 'ok' });
  });

  it('answers Escape with the cancel action’s value', async () => {
    const { el } = await open(PAY);
    expect(await t.closed(el, () => t.press('Escape'))).to.include({ reason: 'escape', value: 'no' });
  });

  it('puts two actions that fit in a row, cancel leading', async () => {
    const { el, pay, no } = await open(PAY);
    expect([labels(el), t.rectOf(pay).y]).to.eql([['no', 'pay'], t.rectOf(no).y]);
    expect(t.rectOf(pay).height).to.be.at.least(44);
    el.dir = 'rtl';
    expect(labels(el)).to.eql(['pay', 'no']);
  });

  it('stacks long or many actions, cancel last', async () => {
    const long = await open(action('no', 'cancel') + action('pay', 'default', 'Pay the whole amount'));
    expect(t.rectOf(long.no).top).to.be.at.least(t.rectOf(long.pay).bottom);
    expect(labels((await open(action('no', 'cancel') + action('a') + action('b'))).el)).to.eql(['a', 'b', 'no']);
  });

  it('tabs in the order that is seen', async () => {
    const page = await open(`<input id="field">${PAY}`);
    const steps = [
      ['Tab', 'no'],
      ['Tab', 'pay'],
      ['Tab', 'field'],
      ['Shift+Tab', 'pay'],
      ['Shift+Tab', 'no'],
      ['Shift+Tab', 'field'],
    ];
    for (const [key, id] of steps) {
      await t.press(key);
      t.expectFocus(page[id]);
    }
  });

  for (const [content, id] of [
    [`<input><input id="chosen" autofocus>${PAY}`, 'chosen'],
    [`<a href="#terms">Terms</a><input id="field">${PAY}`, 'field'],
    [action('delete', 'destructive') + PAY, 'no'],
    [action('no', 'cancel') + action('pay', 'default'), 'pay'],
  ]) {
    it(`starts focus on ${id}`, async () => t.expectFocus((await open(content))[id]));
  }

  it('runs the default action for Enter in a field, after validation and outside a composition', async () => {
    const { el, field } = await open(`<input id="field" required>${PAY}`);
    await t.press('Enter');
    field.value = 'a';
    field.dispatchEvent(new KeyboardEvent('keydown', { key: 'Enter', keyCode: 229, bubbles: true }));
    expect(el.open).to.equal(true);
    expect((await t.closed(el, () => t.press('Enter'))).value).to.equal('pay');
  });

  for (const attributes of ['data-role="destructive"', 'data-role="default" data-x-dismiss="yes"']) {
    it(`validates before a lone action with ${attributes}`, async () => {
      const { el, field, yes } = await open(
        `<input id="field" required><button id="yes" slot="actions" ${attributes}>yes</button>`,
      );
      await t.click(yes);
      expect(el.open).to.equal(true);
      field.value = 'a';
      expect((await t.closed(el, () => yes.click())).value).to.equal('yes');
    });
  }

  it('scrolls a long message while the actions stay', async () => {
    const { el, pay } = await open(PAY, `message="${'A long message. '.repeat(200)}"`);
    t.expectWithin(t.rectOf(el));
    expect([t.isOnTop(pay), t.part(el, 'body').scrollHeight > 1000]).to.eql([true, true]);
  });

  it('shows an action as busy, and does not run it twice', async () => {
    const { el, pay } = await open(PAY);
    const answer = t.deferred();
    el.addEventListener('x-dismiss', (event) => event.respondWith(answer.promise));
    const [clicks, asks] = [t.record(pay, ['click']), t.record(el, ['x-dismiss'])];
    await t.click(pay);
    await t.click(pay);
    await t.press('Enter');
    expect([clicks.length, asks.length, pay.getAttribute('aria-busy')]).to.eql([1, 1, 'true']);
    expect((await t.closed(el, () => answer.resolve(true))).value).to.equal('pay');
    expect(pay.hasAttribute('aria-busy')).to.equal(false);
  });

  it('does not run an action again during its exit', async () => {
    const { el, pay } = await open(PAY);
    el.style.setProperty('--x-duration', '60s');
    const clicks = t.record(pay, ['click']);
    await t.press('Enter', 'Enter');
    await t.click(pay);
    expect(clicks).to.have.length(1);
  });

  it('keeps markup in its texts as text', async () => {
    const { el } = await open('', 'message="<img src=x>" label="<b>"');
    el.heading = '<i>Hi</i>';
    await t.frame();
    expect([t.part(el, 'heading').textContent, t.part(el, 'message').textContent]).to.eql(['<i>Hi</i>', '<img src=x>']);
    expect(el.shadowRoot.querySelector('i,img,b')).to.equal(null);
  });
});

t.beyondSlim(describe)('a confirmation dialog', () => {
  const CHOICES = action('keep') + action('delete', 'destructive');

  it('is a bubble with destructive choices first and a way to cancel, and turns into an action sheet', async () => {
    const { el, go } = await open(CHOICES, 'kind="actions"');
    expect([el.presentation, labels(el)]).to.eql(['popover', ['delete', 'keep', 'Cancel']]);
    t.expectBelow(el, t.rectOf(go));
    await t.causing(el, 'x-adapt', () => t.setViewport(560, 600));
    expect([el.presentation, labels(el)]).to.eql(['sheet', ['delete', 'keep', 'Cancel']]);
    t.expectFocus(visibleActions(el)[2]);
    expect(await t.closed(el, () => t.click([20, 20]))).to.include({ reason: 'outside', value: 'cancel' });
  });

  it('is an action sheet when it has no anchor', async () => {
    const { el } = await t.mount(`<x-alert id="el" kind="actions" heading="Sure?">${CHOICES}</x-alert>`);
    await el.show();
    expect(el.presentation).to.equal('sheet');
    expect((await t.closed(el, () => t.press('Tab', 'Enter'))).value).to.equal('delete');
  });
});
