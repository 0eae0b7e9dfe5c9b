// Popups that another library places inside the content, with no portal.
import 'x-popover-kit';
import { autoUpdate, computePosition, createRoot, DatePicker, h } from '../../libraries/dist/inline-popups.js';
import { usable, useCss } from '../../support/libraries.js';
import * as t from '../../support/page.js';
const { expect } = t;

const PRESENTATIONS = {
  'a sheet': ['x-sheet', ''],
  'a form sheet': ['x-sheet', 'mode="form"'],
  'a bubble': ['x-popover', ''],
  'an alert': ['x-alert', 'style="--x-width:400px"'],
};
const FIELD = '<button id="field" style="display:block;margin:20px;width:100px">Field</button>';
const popup = (position, more = 'hidden') =>
  `<div id="${position}" class="popup ${position}" ${more}></div><style>
    .popup { top: 0; left: 0; width: 80px; height: 30px; background: red } .${position} { position: ${position} }</style>`;

async function place(field, box) {
  const strategy = getComputedStyle(box).position;
  box.hidden = false;
  const { x, y } = await computePosition(field, box, { strategy, placement: 'bottom-start' });
  Object.assign(box.style, { left: `${x}px`, top: `${y}px` });
}

function expectBeside(field, box) {
  expect(t.rectOf(box).left, 'left').to.be.closeTo(t.rectOf(field).left, 1);
  expect(t.rectOf(box).top, 'top').to.be.closeTo(t.rectOf(field).bottom, 1);
}

t.defineShadow('shadow-picker', FIELD + popup('absolute'));

for (const [name, [tag, attributes]] of Object.entries(PRESENTATIONS)) {
  describe(`in ${name}`, () => {
    async function open(content) {
      const page = await t.mount(`<button id="go" class="mid" style="top:10px">Go</button>
        <${tag} id="el" for="go" ${attributes}><b slot="header">Title</b>${content}</${tag}>`);
      await page.el.show();
      return page;
    }

    it('react-datepicker opens beside its field', async () => {
      await useCss('/test/libraries/dist/inline-popups.css');
      const { app, el } = await open('<div id="app" style="width:340px;height:360px;padding-left:60px"></div>');
      const root = createRoot(app);
      const chosen = [];
      t.onCleanup(() => root.unmount());
      root.render(h(DatePicker, { onChange: (date) => chosen.push(date) }));
      await t.click(await usable('#app input'));
      const today = await usable('.react-datepicker__day--today');
      const [field, calendar] = ['input', '.react-datepicker'].map((selector) => t.rectOf(app.querySelector(selector)));
      expect(calendar.top - field.bottom).to.be.within(0, 14);
      expect(t.centreOf(calendar).x).to.be.closeTo(t.centreOf(field).x, 2);
      await t.click(today);
      expect([chosen.length, el.open]).to.eql([1, true]);
    });

    it('absolute and fixed popups take turns, and what else is out of the flow stays', async () => {
      const others = `<i id="corner" style="position:absolute;top:0;right:0;padding:9px"></i>
        <i id="pinned" style="position:fixed;top:0;left:0;padding:9px"></i>`;
      const page = await open(
        `${FIELD}${popup('absolute')}${popup('fixed')}<form style="height:60px">${others}</form>`,
      );
      for (const box of [page.absolute, page.fixed, page.absolute]) {
        await place(page.field, box);
        expectBeside(page.field, box);
        expect(t.isOnTop(box)).to.equal(true);
        expect(t.rectOf(page.corner).top).to.be.closeTo(t.rectOf(page.el, 'body').top, 0.5);
        expect(t.rectOf(page.pinned)).to.include({ x: 0, y: 0 });
        box.hidden = true;
        await t.frame();
      }
    });

    for (const position of ['absolute', 'fixed']) {
      it(`a popup that is ${position} and always shows follows its field through a scroll`, async () => {
        const page = await open(`${t.rows(2)}${FIELD}${popup(position, '')}${t.rows(30)}`);
        const box = page[position];
        await place(page.field, box);
        expectBeside(page.field, box);
        t.onCleanup(autoUpdate(page.field, box, () => place(page.field, box)));
        await t.causing(t.part(page.el, 'body'), 'scroll', () => t.part(page.el, 'body').scrollBy(0, 50));
        await t.frame();
        expectBeside(page.field, box);
      });
    }

    for (const position of ['absolute', 'fixed']) {
      it(`a popup that is ${position} and shown by a rule is right beside a bar that moves`, async () => {
        const page = await open(`<i id="bar" style="position:absolute;top:0;padding:2px 9px"></i>${FIELD}
          <div id="holder" style="height:60px">${popup(position, '')}</div>
          <style>#holder:not([data-show]) > * { display: none }</style>`);
        page.holder.dataset.show = '';
        for (const left of ['10px', '20px']) {
          const { x, y } = await computePosition(page.field, page[position], {
            strategy: position,
            placement: 'bottom-start',
          });
          Object.assign(page[position].style, { left: `${x}px`, top: `${y}px` });
          expectBeside(page.field, page[position]);
          page.bar.style.left = left;
          await t.frame();
        }
      });
    }

    it('popups that are hidden by visibility take turns', async () => {
      const page = await open(
        FIELD + popup('absolute', 'style="visibility:hidden"') + popup('fixed', 'style="visibility:hidden"'),
      );
      for (const box of [page.fixed, page.absolute, page.fixed]) {
        box.style.visibility = '';
        await place(page.field, box);
        expectBeside(page.field, box);
        box.style.visibility = 'hidden';
        await t.frame();
      }
    });

    it('a fixed popup is not clipped', async () => {
      const { field, fixed, el } = await open(FIELD + popup('fixed'));
      fixed.style.width = '700px';
      await place(field, fixed);
      const [x, y] = [t.rectOf(el).right + 10, t.rectOf(fixed).top + 5];
      expect(document.elementFromPoint(x, y)?.id).to.equal('fixed');
    });

    it('a popup in a component’s shadow root lands beside its control', async () => {
      const { picker } = await open('<shadow-picker id="picker" style="display:block;height:120px"></shadow-picker>');
      const { field, absolute } = t.byId(picker.root);
      await t.click(field);
      await place(field, absolute);
      expectBeside(field, absolute);
    });
  });
}
