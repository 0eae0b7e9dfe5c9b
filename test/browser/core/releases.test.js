// A page with two builds of the kit: this one, and a second copy of it or the release 0.3.0.
import * as t from '../../support/page.js';
const { expect } = t;

const CURRENT = '/dist/cdn/x-popover-kit.iife.js';
const EARLIER = '/test/releases/0.3.0.iife.js';

const MARKUP = `<!doctype html><body style="margin:0;height:2000px"><button id="page">Page</button>
  <button id="remove" data-x-confirm="Sure?">Remove</button>
  ${['first', 'second']
    .map(
      (kit) => `<${kit}-sheet id="${kit}Sheet" history detents="${kit === 'first' ? '40%' : '50%'}" transition="none">
      <button id="${kit}Button">In</button></${kit}-sheet>
      <${kit}-popover id="${kit}Popover" adapt="none" transition="none"><button>In</button></${kit}-popover>`,
    )
    .join('')}`;

/** Loads both, and gives each its own tags. */
async function loadBoth(sources) {
  const view = await t.loadFrame({ src: '/test/pages/blank.html' });
  const kits = {};
  for (const [index, name] of ['first', 'second'].entries()) {
    const script = Object.assign(view.document.createElement('script'), { src: sources[index] });
    await t.causing(script, 'load', () => view.document.head.append(script));
    kits[name] = view.XPopoverKit;
    kits[name].XSheet.define(`${name}-sheet`);
    kits[name].XPopover.define(`${name}-popover`);
  }
  // Tags that are there before they are defined would make 0.3.0 wait for hydration, behind a native dialog.
  view.document.body.outerHTML = MARKUP;
  const page = t.byId(view.document);
  await t.until(() => page.secondSheet.hasUpdated);
  await t.click(page.page);
  return { view, kits, page };
}

const isLocked = (view) => view.getComputedStyle(view.document.documentElement).overflowY === 'hidden';

function expectLivePage(view, page) {
  expect([view.document.querySelectorAll('[inert]').length, isLocked(view), t.isOnTop(page.page)]).to.eql([
    0,
    false,
    true,
  ]);
  t.expectFocus(page.page);
}

for (const [name, sources] of Object.entries({
  'an earlier release, loaded first': [EARLIER, CURRENT],
  'an earlier release, loaded second': [CURRENT, EARLIER],
  'a second copy': [CURRENT, `${CURRENT}?copy`],
})) {
  describe(`beside ${name}`, () => {
    let view, kits, page;
    beforeEach(async () => ({ view, kits, page } = await loadBoth(sources)));

    it('a confirm asks once', async () => {
      let clicks = 0;
      page.remove.addEventListener('click', () => clicks++);
      await t.click(page.remove);
      const alerts = () => [...view.document.querySelectorAll('x-alert')];
      await t.until(() => alerts()[0]?.open);
      await t.atRest(alerts()[0]);
      expect([alerts().length, clicks]).to.eql([1, 0]);
      await t.click(t.buttonIn(alerts()[0], 'OK'));
      await t.until(() => clicks);
      await t.idle(view);
      expect([alerts().length, clicks]).to.eql([0, 1]);
    });

    for (const [below, above] of [
      ['first', 'second'],
      ['second', 'first'],
    ]) {
      describe(`with the ${above} on top`, () => {
        let lower, upper;
        beforeEach(async () => {
          [lower, upper] = [page[`${below}Sheet`], page[`${above}Sheet`]];
          await lower.show();
        });

        for (const [way, close] of Object.entries({
          Escape: () => t.press('Escape'),
          Back: () => view.history.back(),
          'press outside': () => t.click([400, 60]),
          'dismiss() of the other': (inside, other) => expect(other.dismiss(inside)).to.equal(true),
        })) {
          it(`one ${way} closes one thing, and the page is live afterwards`, async () => {
            await upper.show();
            page[`${below}Button`].focus();
            t.expectFocus(page[`${above}Button`]);
            expect([t.isOnTop(upper), isLocked(view)]).to.eql([true, true]);
            const log = t.record(lower, ['x-dismiss']);
            await t.closed(upper, () => close(page[`${above}Button`], kits[below]));
            await t.idle(view);
            expect([log, t.isOnTop(lower), t.takesPress(page.page), isLocked(view)]).to.eql([[], true, false, true]);
            t.expectFocus(page[`${below}Button`]);
            // In a frame in Firefox, a second Back closes nothing, with any release.
            const closeLower = way === 'Back' && t.engine === 'firefox' ? () => t.press('Escape') : close;
            await t.closed(lower, () => closeLower(page[`${below}Button`], kits[above]));
            expectLivePage(view, page);
          });
        }

        it('a popover works in the sheet, and a press outside closes it alone', async () => {
          const popover = page[`${above}Popover`];
          await popover.show({ source: page[`${below}Button`] });
          await t.click(popover.firstChild);
          expect([t.isOnTop(popover), lower.open]).to.eql([true, true]);
          await t.closed(popover, () => t.click([400, 60]));
          await t.idle(view);
          await t.closed(lower, () => t.press('Escape'));
          expectLivePage(view, page);
        });

        it('a popover replaces the other’s, and goes before the sheet that it was opened from', async () => {
          const source = page[`${below}Button`];
          const [earlier, later] = [page[`${below}Popover`], page[`${above}Popover`]];
          await earlier.show({ source });
          expect((await t.closed(earlier, () => later.show({ source }))).reason).to.equal('replaced');
          expect((await t.closed(later, () => lower.hide())).reason).to.equal('parent');
        });

        it('the upper one goes on blocking the page when the lower one closes first', async () => {
          await upper.show();
          await lower.hide();
          page.page.focus();
          t.expectFocus(page[`${above}Button`]);
          expect(isLocked(view)).to.equal(true);
          await t.closed(upper, () => t.press('Escape'));
          expectLivePage(view, page);
        });
      });
    }
  });
}
