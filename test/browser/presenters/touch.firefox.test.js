// The sheet's main gestures with Firefox's own touch events. Its driver starts no native scroll: Chromium's test has that.
import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect, expectExtent, finger } = t;

async function open(detents) {
  const { el } = await t.mount(`<x-sheet id="el" detents="${detents}">${t.rows(60)}</x-sheet>`);
  t.onCleanup(finger.letGo);
  await el.show();
  await t.idle();
  return { el, body: t.part(el, 'body') };
}

describe('a sheet under a finger in Firefox', () => {
  it('follows it, and settles at the nearest detent', async () => {
    const { el } = await open('200px 400px');
    for (const [from, to, held, detent] of [
      [550, 390, 360, '400px'],
      [350, 510, 240, '200px'],
    ]) {
      await finger.pull([400, from], [400, to]);
      expectExtent(el, held);
      expect((await t.causing(el, 'x-detent-change', finger.letGo)).detent).to.equal(detent);
      await t.atRest(el);
      expectExtent(el, parseInt(detent));
    }
  });

  it('is swiped away', async () => {
    const { el } = await open('400px');
    await finger.pull([400, 280], [400, 590]);
    expect((await t.closed(el, finger.letGo)).reason).to.equal('swipe');
  });

  it('scrolls its list past the largest detent, and takes that back before it goes down', async () => {
    const { el, body } = await open('200px 400px');
    await finger.pull([400, 550], [400, 250]);
    expectExtent(el, 400);
    expect(body.scrollTop).to.be.closeTo(100, 1);
    await finger.glide([400, 250], [400, 400]);
    expectExtent(el, 350);
    expect(body.scrollTop).to.equal(0);
  });

  it('leaves the touch to a scrolled list, until that is at its top', async () => {
    const { el, body } = await open('400px');
    const moves = [];
    el.addEventListener('touchmove', (event) => moves.push(event));
    body.scrollTop = 150;
    await finger.pull([400, 300], [400, 400]);
    expectExtent(el, 400);
    expect(moves.map((event) => event.defaultPrevented)).to.eql([false, false, false, false]);
    // This is what the browser's own scroll would come to.
    body.scrollTop = 0;
    await finger.glide([400, 400], [400, 480]);
    expectExtent(el, 320);
  });
});
