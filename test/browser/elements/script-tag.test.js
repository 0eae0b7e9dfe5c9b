import * as t from '../../support/page.js';
const { expect } = t;

const source = await (await fetch('/test/pages/script-tag.html')).text();
const classic = source.replace(/<script.*?>/, '<script src="/dist/cdn/x-popover-kit.iife.js">');
const pages = { module: { src: '/test/pages/script-tag.html' }, classic: { srcdoc: classic } };

for (const [kind, attributes] of t.sample(Object.entries(pages))) {
  describe(`a page with one ${kind} script tag`, () => {
    let page, view;
    beforeEach(async () => {
      view = await t.loadFrame(attributes);
      page = t.byId(view.document);
    });

    it('runs with the Popover API only where the configuration has it', () => {
      expect('showPopover' in view.HTMLElement.prototype).to.equal(t.engine !== 'fallback');
      expect(typeof view.XPopoverKit?.confirmAlert).to.equal(kind === 'classic' ? 'function' : 'undefined');
    });

    it('marks its trigger and anchors its popover', async () => {
      await t.until(() => page.pick.getAttribute('aria-expanded') === 'false');
      await t.openBy(page.pick, page.popover);
      t.expectBelow(page.popover, t.rectOf(page.pick));
    });

    const flows = [
      ['pick', 'popover', 'pizza', 'pizza'],
      ['details', 'sheet', 'done', 'done'],
      ['pay', 'alert', 'yes', 'yes'],
    ];
    for (const [trigger, name, action, value] of flows) {
      it(`answers its ${name} by mouse, then by keyboard, then escapes`, async () => {
        const element = page[name];
        await t.openBy(page[trigger], element);
        expect(t.isOnTop(element)).to.equal(true);
        expect(await t.closed(element, () => t.click(page[action]))).to.include({ reason: 'action', value });

        t.expectFocus(page[trigger]);
        await t.shown(element, () => t.press('Enter'));
        t.expectFocus(page[action]);
        expect(await t.closed(element, () => t.press('Enter'))).to.include({ reason: 'action', value });

        await t.shown(element, () => t.press('Enter'));
        expect(await t.closed(element, () => t.press('Escape'))).to.include({ reason: 'escape' });
        expect(t.isOnTop(page[trigger])).to.equal(true);
      });

      if (t.isChromium) {
        it(`answers its ${name} by touch`, async () => {
          await t.emulatePhone();
          await t.shown(page[name], () => t.touch.tap(page[trigger]));
          expect(await t.closed(page[name], () => t.touch.tap(page[action]))).to.include({ value });
        });
      }
    }

    it('swipes its sheet away', async () => {
      await t.openBy(page.details, page.sheet);
      const hide = await t.closed(page.sheet, () => t.mouse.drag(page.title, t.offsetFrom(page.title, 0, 190)));
      expect(hide.reason).to.equal('swipe');
    });
  });
}
