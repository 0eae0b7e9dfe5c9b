import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const start = location.href;
const untilAt = (page) => t.until(() => history.state?.page === page && !history.state.xPopoverKit);
const go = (page) => history.pushState({ page }, '', `${start}&page=${page}`);

describe('history', () => {
  let page;
  beforeEach(async () => {
    go('before');
    go('here');
    page = await t.mount('<x-sheet id="el" history>Hi</x-sheet><x-alert id="alert" history heading="Hi"></x-alert>');
    await page.el.show();
  });
  afterEach(() => history.replaceState(null, '', start));

  async function expectNoDeadEntry() {
    await untilAt('here');
    history.back();
    await untilAt('before');
  }

  it('closes one presentation for each Back, and stays on the page', async () => {
    await page.alert.show();
    expect((await t.closed(page.alert, () => history.back())).reason).to.equal('escape');
    expect(page.el.open).to.equal(true);
    await t.closed(page.el, () => history.back());
    await expectNoDeadEntry();
  });

  for (const [name, close] of [
    ['Escape', () => t.press('Escape')],
    ['removal', () => page.el.remove()],
    ['two closing together', () => page.alert.show().then(() => [page.el.hide(), page.alert.hide()])],
    ['one opening as the other closes', () => (page.el.hide(), page.alert.show().then(() => page.alert.hide()))],
  ]) {
    it(`leaves no dead entry after ${name}`, async () => {
      await close();
      await expectNoDeadEntry();
    });
  }

  it('keeps the state that a router wrote meanwhile, and does not tell it of the way back', async () => {
    const heard = t.record(window, ['popstate']);
    history.replaceState({ ...history.state, page: 'replaced' }, '');
    await page.el.hide();
    await untilAt('replaced');
    expect(heard).to.eql([]);
    history.back();
    await untilAt('before');
  });

  it('tells a router of a Back that undoes what the router wrote meanwhile', async () => {
    const heard = t.record(window, ['popstate']);
    history.replaceState({ ...history.state, page: 'replaced' }, '');
    await t.closed(page.el, () => history.back());
    expect([heard.length, history.state.page]).to.eql([1, 'here']);
  });

  if (window.navigation) {
    it('keeps a Back that only closes from the router, and no other', async () => {
      const heard = t.record(window, ['popstate']);
      await page.alert.show();
      const { id } = navigation.currentEntry;
      await page.alert.hide();
      await t.until(() => navigation.currentEntry.id !== id);
      await t.closed(page.el, () => history.back());
      expect(heard).to.eql([]);
      dispatchEvent(new PopStateEvent('popstate'));
      await expectNoDeadEntry();
      expect(heard.length).to.equal(2);
    });
  }

  it('gives the next Back to a confirmation that a Back has brought up', async () => {
    page.el.addEventListener('x-dismiss', (event) => event.respondWith(page.alert.present().then(() => false)), {
      once: true,
    });
    await t.shown(page.alert, () => history.back());
    await t.closed(page.alert, () => history.back());
    await t.closed(page.el, () => history.back());
    await expectNoDeadEntry();
  });

  it('obeys a veto, and hears the next Back', async () => {
    page.el.addEventListener('x-dismiss', (event) => event.preventDefault(), { once: true });
    await t.causing(page.el, 'x-dismiss', () => history.back());
    await t.closed(page.el, () => history.back());
    await expectNoDeadEntry();
  });

  it('lets a router move on as it closes, and steps over its entry both ways', async () => {
    const hidden = page.el.hide();
    go('next');
    await hidden;
    await t.frames();
    expect(history.state.page).to.equal('next');
    for (const [step, name] of [
      [-1, 'here'],
      [1, 'next'],
      [-1, 'here'],
    ]) {
      history.go(step);
      await untilAt(name);
    }
    await expectNoDeadEntry();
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
