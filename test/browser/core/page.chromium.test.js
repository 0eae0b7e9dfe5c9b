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
