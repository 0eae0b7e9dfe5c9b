import { promptAlert } from 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

describe('a range', () => {
  const mount = (content) =>
    t.mount(
      `<div id="text" contenteditable style="margin:100px 200px;width:300px">${content}</div><x-popover id="el">Hi</x-popover>`,
    );

  for (const content of ['<p><br></p>', '<p style="height:20px"></p>']) {
    it(`is pointed at as a caret in ${content}`, async () => {
      const { text, el } = await mount(content);
      const caret = new Range();
      caret.setStart(text.firstChild, 0);
      await el.show({ anchor: caret });
      expect(t.centreOf(t.rectOf(el)).x).to.be.closeTo(200, 2);
      expect(t.rectOf(el).top - t.rectOf(text).bottom).to.be.closeTo(t.GAP, 3);
    });
  }

  it('is pointed at by its text when it holds a whole block', async () => {
    const { text, el } = await mount('<p><span>Short</span></p>');
    const range = new Range();
    range.selectNodeContents(text);
    await el.show({ anchor: range });
    t.expectBelow(el, t.rectOf(text.querySelector('span')));
  });

  for (const [name, change, wanted] of [
    ['comes back', () => {}, 'two'],
    ['stays as the page has changed it', (node) => getSelection().setBaseAndExtent(node, 0, node, 3), 'one'],
  ]) {
    it(`that was selected before a prompt ${name}`, async () => {
      const { text } = await mount('one two three');
      text.focus();
      getSelection().setBaseAndExtent(text.firstChild, 4, text.firstChild, 7);
      const answer = promptAlert('Link');
      const alert = await t.madeAlert();
      await t.type('ab');
      alert.addEventListener('x-hide', () => change(text.firstChild));
      await t.press('Enter');
      await answer;
      expect(getSelection().toString()).to.equal(wanted);
    });
  }
});
