import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

describe('an anchor that scrolls out of view', () => {
  const mount = (kind) =>
    t.mount(`<div id="list" style="height:200px;overflow:auto"><div style="height:2000px"><button id="go">Row</button></div></div>
      <x-popover id="el" for="go" kind="${kind}"><button role="${kind === 'listbox' ? 'option' : 'menuitem'}">Delete</button></x-popover>`);

  for (const kind of ['menu', 'listbox']) {
    it(`closes a ${kind}, also if the list reuses the row at once`, async () => {
      const { list, go, el } = await mount(kind);
      list.addEventListener('scroll', () => (go.style.translate = `0 ${list.scrollTop}px`));
      await t.openBy(go, el);
      expect((await t.closed(el, () => (list.scrollTop = 600))).reason).to.equal('anchor-lost');
    });
  }
});

it('takes a tooltip away when the wheel moves its trigger from under the pointer', async () => {
  const { go, el } = await t.mount(`<div style="height:2000px"></div><button id="go" class="mid">Go</button>
    <x-popover id="el" for="go" kind="tooltip" placement="bottom" show-delay="0">A tip</x-popover>`);
  await t.shown(el, () => t.mouse.move(go));
  await t.closed(el, () => t.mouse.wheel(go, 42));
});
