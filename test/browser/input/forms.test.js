import { presentSheet } from 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

/** Records submissions, and keeps the page from navigating. */
function submissionsIn(element) {
  element.addEventListener('submit', (event) => event.preventDefault());
  return t.record(element, ['submit']);
}

describe('a form in content that goes with no exit', () => {
  for (const [name, attributes, marker] of [
    ['data-x-dismiss', '', 'data-x-dismiss'],
    ['a menu item', 'kind="menu"', ''],
    ['the page’s own click handler', '', 'onclick="this.closest(\'x-popover\').hide()"'],
  ]) {
    it(`is still submitted by a button that closes it through ${name}`, async () => {
      const { el } = await t.mount(`<x-popover id="el" transition="none" ${attributes}>
        <template><form><button type="submit" ${marker}>Save</button></form></template></x-popover>`);
      const submissions = submissionsIn(el);
      await el.show();
      await t.closed(el, () => t.click(el.querySelector('button')));
      expect(submissions).to.have.length(1);
    });
  }

  it('is still submitted from presentSheet', async () => {
    const { form, save } = await t.mount(
      '<form id="form"><button id="save" type="submit" data-x-dismiss>Save</button></form>',
    );
    const submissions = submissionsIn(form);
    const result = presentSheet({ content: form, transition: 'none' });
    await t.click(save);
    await result;
    expect(submissions).to.have.length(1);
  });

  it('still reports a change', async () => {
    const { el } = await t.mount(`<x-popover id="el" transition="none">
      <template><label data-x-dismiss><input type="radio"> <span>Newest</span></label></template></x-popover>`);
    const log = t.record(el, ['x-dismiss', 'change']);
    await el.show();
    await t.closed(el, () => t.click(el.querySelector('span')));
    expect(log).to.eql(['x-dismiss:action', 'change']);
  });
});

it('keeps an invalid form open for a submit button outside it, unless that has formnovalidate', async () => {
  const { el, save, draft } = await t.mount(`<x-sheet id="el"><form id="form"><input required></form><p slot="footer">
    <button id="save" type="submit" form="form" data-x-dismiss>Save</button>
    <button id="draft" type="submit" form="form" formnovalidate data-x-dismiss style="margin-left:400px">Draft</button></p></x-sheet>`);
  const submissions = submissionsIn(el);
  await el.show();
  await t.click(save);
  expect([el.open, submissions.length]).to.eql([true, 0]);
  await t.closed(el, () => t.click(draft));
  expect(submissions).to.have.length(1);
});

it('closes for a submit button outside an invalid form that has novalidate', async () => {
  const { el, save } = await t.mount(`<x-sheet id="el"><form id="form" novalidate><input required></form>
    <button id="save" slot="footer" type="submit" form="form" data-x-dismiss>Save</button></x-sheet>`);
  submissionsIn(el);
  await el.show();
  await t.closed(el, () => t.click(save));
});

it('is gone before the next frame of the click that hid it, so that the page can move focus', async () => {
  const { el, done, next } = await t.mount(
    '<input id="next"><x-sheet id="el" transition="none"><form><button id="done" type="button">Done</button></form></x-sheet>',
  );
  done.addEventListener('click', () => (el.hide(), requestAnimationFrame(() => next.focus())));
  await el.show();
  await t.closed(el, () => t.click(done));
  await t.frame();
  t.expectFocus(next);
});

describe('a label, whose click the browser repeats on its control', () => {
  for (const [name, markup] of [
    ['is the trigger', '<label id="go"><span id="text">Date</span> <input readonly></label>'],
    ['is for the trigger', '<label id="text" for="go">Colour</label> <button id="go">Red</button>'],
  ]) {
    it(`opens once and closes once when it ${name}`, async () => {
      const { el, text } = await t.mount(`${markup}<x-popover id="el" for="go">Hi</x-popover>`);
      const log = t.record(el, ['x-show', 'x-hide']);
      await t.openBy(text, el);
      await t.closed(el, () => t.click(text));
      expect(log).to.eql(['x-show', 'x-hide:trigger']);
    });
  }

  it('opens a popover that is declared in it and holds its control', async () => {
    const { el, text } = await t.mount(
      '<label id="go"><span id="text">Name</span><x-popover id="el" for="go"><input></x-popover></label>',
    );
    await t.openBy(text, el);
    expect(t.isOnTop(el)).to.equal(true);
  });

  it('checks a menu item once', async () => {
    const { el, item, text, box } = await t.mount(`<x-popover id="el" kind="menu">
      <label id="item" role="menuitemcheckbox"><input id="box" type="checkbox"> <span id="text">Wrap</span></label></x-popover>`);
    await el.show();
    await t.click(text);
    expect([item.getAttribute('aria-checked'), box.checked]).to.eql(['true', true]);
  });
});
