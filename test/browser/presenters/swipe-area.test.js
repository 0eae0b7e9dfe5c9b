import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect, mouse } = t;

describe('swipe-area with a mouse', () => {
  const mount = (area) =>
    t.mount(`<div id="bar" style="position:fixed;inset:auto 0 0;height:80px"></div>
      <x-sheet id="el" label="Sheet" swipe-area="${area}" detents="300px">Hi</x-sheet>`);

  it('pulls the sheet in from an element', async () => {
    const { el } = await mount('bar');
    await mouse.pull([400, 560], [400, 340]);
    t.expectExtent(el, 220);
    await t.shown(el, mouse.letGo);
    await t.idle();
    t.expectExtent(el, 300);
  });

  it('closes again when it is given up', async () => {
    const { el } = await mount('bar');
    expect((await t.closed(el, () => mouse.drag([400, 560], [400, 500]))).reason).to.equal('swipe');
  });

  it('leaves the strip to selecting', async () => {
    const { el } = await mount('');
    await mouse.pull([400, 590], [400, 300]);
    expect(el.open).to.equal(false);
  });
});
