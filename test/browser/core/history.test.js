import { confirmAlert } from 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const start = location.href;
const untilAt = (page) => t.until(() => history.state?.page === page);
const go = (page) => history.pushState({ page }, '', `${start}&page=${page}`);

// The tests with routers, reloads and the browser's own button are in test/routers.
// WebKit allows a page 100 writes to its history in ten seconds, and these use most of them.
describe('history', () => {
  let page;
  beforeEach(async () => {
    go('before');
    go('here');
    page = await t.mount('<x-sheet id="el" history>Hi</x-sheet><x-alert id="alert" history heading="Hi"></x-alert>');
    await page.el.show();
  });
  after(() => history.replaceState(null, '', start));

  async function expectOneBackToLeave() {
    await untilAt('here');
    await t.causing(window, 'popstate', () => history.back());
    // Without the Navigation API, a full history costs one more press.
    if (!window.navigation && history.length >= 50 && history.state.page === 'here') history.back();
    await untilAt('before');
  }

  it('closes one presentation for each Back, and stays on the page', async () => {
    await page.alert.show();
    expect((await t.closed(page.alert, () => history.back())).reason).to.equal('escape');
    expect(page.el.open).to.equal(true);
    await t.closed(page.el, () => history.back());
    await expectOneBackToLeave();
  });

  for (const [name, close] of [
    ['Escape', () => t.press('Escape')],
    ['removal', () => page.el.remove()],
    ['two closing together', () => page.alert.show().then(() => [page.el.hide(), page.alert.hide()])],
    ['one opening as the other closes', () => (page.el.hide(), page.alert.show().then(() => page.alert.hide()))],
  ]) {
    it(`lets one Back leave the page after ${name}`, async () => {
      await close();
      await expectOneBackToLeave();
    });
  }

  it('gives Back to the question that it is waiting for, and to nothing else above it', async () => {
    const answers = [];
    const ask = () => confirmAlert('Discard?').then((answer) => (answers.push(answer), answer));
    page.el.addEventListener('x-dismiss', (event) => event.respondWith(ask()), { once: true });
    history.back();
    expect((await t.closed(await t.madeAlert(), () => history.back())).reason).to.equal('escape');
    await t.until(() => answers.length);
    expect([answers, page.el.open]).to.eql([[false], true]);

    page.alert.history = false;
    await page.alert.show();
    await t.closed(page.el, () => history.back());
    expect([page.alert.open, history.state.page]).to.eql([true, 'here']);
  });

  it('ignores Back while an alert above waits for its answer, which is not lost', async () => {
    const { el, alert } = page;
    const payment = t.deferred();
    el.append(Object.assign(alert, { history: false }));
    alert.addEventListener('x-dismiss', (event) => event.respondWith(payment.promise));
    const result = alert.present();
    await t.atRest(alert);
    await t.causing(alert, 'x-dismiss', () => t.click(t.buttonIn(alert.shadowRoot, 'OK')));
    await t.causing(window.navigation ?? window, window.navigation ? 'navigate' : 'popstate', () => history.back());
    await t.idle();
    expect([el.open, alert.open]).to.eql([true, true]);
    payment.resolve(true);
    expect((await result).reason).to.equal('action');
  });

  it('keeps the state that a router wrote meanwhile, and does not navigate on closing', async () => {
    const heard = t.record(window, ['popstate']);
    history.replaceState({ ...history.state, page: 'replaced' }, '');
    await page.el.hide();
    expect([heard, history.state]).to.eql([[], { page: 'replaced' }]);
    history.back();
    await untilAt('before');
  });

  it('keeps what a router wrote through a Back that closes, or else tells the router', async () => {
    const heard = t.record(window, ['popstate']);
    history.replaceState({ ...history.state, page: 'replaced' }, '');
    await t.closed(page.el, () => history.back());
    expect([heard.length, history.state]).to.eql(window.navigation ? [0, { page: 'replaced' }] : [1, { page: 'here' }]);
  });

  if (window.navigation) {
    it('keeps a Back that only closes from the router, and no other', async () => {
      const heard = t.record(window, ['popstate']);
      await page.alert.show();
      await page.alert.hide();
      await t.closed(page.el, () => history.back());
      expect(heard).to.eql([]);
      dispatchEvent(new PopStateEvent('popstate'));
      await expectOneBackToLeave();
      expect(heard.length).to.equal(2);
    });
  }

  it('lets a listener navigate as Back closes it', async () => {
    page.el.addEventListener('x-hide', () => go('next'));
    await t.closed(page.el, () => history.back());
    expect(history.state.page).to.equal('next');
    history.back();
    await untilAt('here');
  });

  it('gives the next Back to a confirmation that a Back has brought up', async () => {
    page.el.addEventListener('x-dismiss', (event) => event.respondWith(page.alert.present().then(() => false)), {
      once: true,
    });
    await t.shown(page.alert, () => history.back());
    await t.closed(page.alert, () => history.back());
    await t.closed(page.el, () => history.back());
    await expectOneBackToLeave();
  });

  it('obeys a veto, and hears the next Back', async () => {
    page.el.addEventListener('x-dismiss', (event) => event.preventDefault(), { once: true });
    await t.causing(page.el, 'x-dismiss', () => history.back());
    await t.closed(page.el, () => history.back());
    await expectOneBackToLeave();
  });

  it('lets a router move on as it closes, and goes back and forward from there', async () => {
    const hidden = page.el.hide();
    go('next');
    await hidden;
    await t.idle();
    expect(history.state.page).to.equal('next');
    for (const [step, name] of [
      [-1, 'here'],
      [1, 'next'],
      [-1, 'here'],
    ]) {
      history.go(step);
      await untilAt(name);
    }
    // Without the Navigation API, an entry that a router has moved on from costs one more press.
    if (!window.navigation) await t.causing(window, 'popstate', () => history.back());
    await expectOneBackToLeave();
  });

  it('stays open for a link to a fragment', async () => {
    await t.causing(window, 'hashchange', () => (location.hash = 'part'));
    expect(page.el.open).to.equal(true);
  });
});

it('closes for Back in a page that has a global named navigation', async () => {
  const view = await t.loadFrame({ src: '/test/pages/own-navigation.html' });
  const { go, el } = t.byId(view.document);
  await t.openBy(go, el);
  expect((await t.closed(el, () => view.history.back())).reason).to.equal('escape');
});
