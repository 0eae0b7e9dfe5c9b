import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const useMedia = (media) => t.devtools('Emulation.setEmulatedMedia', { media });
afterEach(() => useMedia(''));

/** Really prints, which sends `beforeprint` and `afterprint`. Gives the number of pages. */
async function print() {
  const { data } = await t.devtools('Page.printToPDF');
  return atob(data).match(/\/Type \/Page\b/g).length;
}

for (const tag of ['x-sheet', 'x-popover', 'x-alert']) {
  it(`prints the whole content of ${tag}, and no dimmed page`, async () => {
    const { el, page } = await t.mount(`<p id="page">Page</p><${tag} id="el" detents="medium">${t.rows(60)}</${tag}>`);
    await el.show();
    await useMedia('print');
    await t.until(() => t.rectOf(el).height >= 2400);
    const replacesPage = tag !== 'x-popover' && t.engine !== 'fallback';
    expect([t.part(el, 'backdrop').checkVisibility(), page.checkVisibility()]).to.eql([false, !replacesPage]);
  });
}

for (const [name, tag, attributes] of [
  ['a bubble', 'x-popover', ''],
  ['a sheet that leaves the page live', 'x-sheet', 'backdrop="none" detents="medium"'],
]) {
  async function open() {
    const page = await t.mount(`<button id="go" class="mid">Go</button><p id="before">Before</p>
      <${tag} id="el" for="go" ${attributes}>${t.rows(60)}</${tag}><p id="after" style="height:500px">After</p>`);
    await t.openBy(page.go, page.el);
    return page;
  }

  it(`prints ${name} between its neighbours`, async () => {
    const { el, before, after } = await open();
    // A script can measure the layout for paper only while it is emulated.
    await useMedia('print');
    let onPaper;
    addEventListener('beforeprint', () => (onPaper = [before, el, after].map((node) => t.rectOf(node))), {
      once: true,
    });
    await print();
    const [above, own, below] = onPaper;
    expect(own.height).to.be.at.least(2400);
    expect(own.top).to.be.at.least(above.bottom);
    expect(below.top).to.be.at.least(own.bottom);
  });

  it(`prints ${name} over several pages, and puts it back on top`, async () => {
    const { el } = await open();
    const onScreen = t.rectOf(el).toJSON();
    expect(await print()).to.be.at.least(3);
    await t.idle();
    expect([t.rectOf(el).toJSON(), t.isOnTop(el)]).to.eql([onScreen, true]);
    await t.closed(el, () => t.press('Escape'));
  });
}
