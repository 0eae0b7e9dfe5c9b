import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

(document.startViewTransition ? describe : describe.skip)('a view transition', () => {
  const changes = {
    removes: (sheet) => sheet.remove(),
    hides: (sheet) => sheet.hide(),
    'rewrites the root, as Astro does, and removes': (sheet) => {
      document.documentElement.removeAttribute('style');
      sheet.remove();
      t.rectOf(document.body);
    },
  };
  for (const [name, change] of Object.entries(changes)) {
    it(`runs when it ${name} a sheet on a scrolled page`, async () => {
      const { el, go } =
        await t.mount(`<div style="height:3000px"><button id="go" style="margin-top:1100px">Go</button></div>
        <x-sheet id="el" for="go" transition="none"><a href="#next">Next</a></x-sheet>`);
      scrollTo(0, 1000);
      await t.openBy(go, el);
      const transition = document.startViewTransition(() => change(el));
      await transition.ready;
      transition.skipTransition();
      await transition.finished;
      expect([t.isLocked(), scrollY]).to.eql([false, 1000]);
    });
  }
});
