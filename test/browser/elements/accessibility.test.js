import 'x-popover-kit';
import { axeViolations } from '../../support/axe.js';
import * as t from '../../support/page.js';
const { expect } = t;

const ACTIONS =
  '<button slot="actions" data-role="destructive">Delete</button><button slot="actions" data-role="default">Keep</button>';
const MENU = `<button>Cut</button><hr><button role="menuitemcheckbox" aria-checked="true">Wrap</button><button data-role="destructive">Delete</button>
  <button id="more">More</button><x-popover id="sub" for="more" kind="menu"><button>Mail</button></x-popover>`;
const cases = {
  popover: ['x-popover', '', '<p>Text</p>'],
  'adapted popover': ['x-popover', 'compact-width="900"', '<p>Text</p>'],
  menu: ['x-popover', 'kind="menu"', MENU],
  'adapted menu': ['x-popover', 'kind="menu" compact-width="900"', MENU],
  tooltip: ['x-popover', 'kind="tooltip"', 'Text'],
  sheet: ['x-sheet', 'detents="medium large"', `<h2 slot="header">Title</h2>${t.rows(30)}`],
  'form sheet': ['x-sheet', 'mode="form"', '<p>Text</p>'],
  cover: ['x-sheet', 'mode="fullscreen"', '<p>Text</p>'],
  alert: ['x-alert', 'heading="Delete?" message="For good."', `<input aria-label="Reason">${ACTIONS}`],
  'confirmation bubble': ['x-alert', 'kind="actions" heading="Delete?"', ACTIONS],
  'action sheet': ['x-alert', 'kind="actions" compact-width="900" heading="Delete?"', ACTIONS],
};

async function open([tag, attributes, content]) {
  const page = await t.mount(
    `<button id="go" class="mid" style="top:40px;color:CanvasText;background:Canvas">Go</button><${tag} id="el" for="go" ${attributes}>${content}</${tag}>`,
  );
  await page.el.show();
  await page.sub?.show();
  return page;
}

describe('accessibility', () => {
  for (const [name, markup] of Object.entries(cases)) {
    it(`has no axe violation in a ${name}, light or dark`, async () => {
      const { el } = await open(markup);
      for (const scheme of ['light', 'dark']) {
        document.documentElement.style.cssText += `color-scheme:${scheme};background:Canvas`;
        expect(await axeViolations(el.parentElement)).to.eql([]);
      }
    });
  }

  it('wraps long words and Chinese at 200% text size, in every presentation', async () => {
    document.documentElement.style.fontSize = '200%';
    const text = `${'Donaudampfschifffahrt'.repeat(4)} ${'删除这张照片'.repeat(10)}`;
    for (const [tag, attributes, content] of Object.values(cases).filter(
      ([, attributes]) => !attributes.includes('menu'),
    )) {
      const { el } = await open([tag, attributes, `<p>${text}</p>${content.replace('Keep', text.slice(0, 30))}`]);
      t.expectWithin(t.rectOf(el));
      for (const box of el.shadowRoot.querySelectorAll('[part=body],[part=actions]'))
        expect(box.scrollWidth, attributes).to.equal(box.clientWidth);
    }
  });
});
