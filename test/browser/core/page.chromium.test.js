import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

it('dims the scrollbar’s gutter like the page beside it', async () => {
  const { el } = await t.mount('<style>body { height: 2000px; background: #fdd }</style><x-sheet id="el">Hi</x-sheet>');
  expect(innerWidth).to.be.above(document.documentElement.clientWidth);
  await el.show();
  const pixelAt = await t.pixels();
  pixelAt(795, 50).forEach((channel, index) => expect(channel).to.be.closeTo(pixelAt(400, 50)[index], 2));
  expect(pixelAt(400, 50)[0]).to.be.below(200);
  await el.hide();
  expect(getComputedStyle(document.documentElement).backgroundImage).to.equal('none');
});

for (const tag of ['x-sheet', 'x-popover', 'x-alert']) {
  it(`prints the whole content of ${tag}, and no dimmed page`, async () => {
    const { el, page } = await t.mount(`<p id="page">Page</p><${tag} id="el" detents="medium">${t.rows(60)}</${tag}>`);
    await el.show();
    await t.devtools('Emulation.setEmulatedMedia', { media: 'print' });
    t.onCleanup(() => t.devtools('Emulation.setEmulatedMedia', { media: '' }));
    await t.until(() => t.rectOf(el).height >= 2400);
    const replacesPage = tag !== 'x-popover' && t.engine !== 'fallback';
    expect([t.part(el, 'backdrop').checkVisibility(), page.checkVisibility()]).to.eql([false, !replacesPage]);
  });
}
