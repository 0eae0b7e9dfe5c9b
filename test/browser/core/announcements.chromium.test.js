// The causes of what `npm run test:speech` hears, checked in the accessibility tree.
import { promptAlert, setStrings } from 'x-popover-kit';
import { createRoot, flushSync, h, sonner } from '../../libraries/dist/react.js';
import * as t from '../../support/page.js';
const { expect } = t;

const GO = '<button id="go" class="mid">Go</button>';
const OPTIONS = ['Apple', 'Apricot', 'Banana'].map((label) => `<div role="option">${label}</div>`).join('');

/** The tree as a screen reader gets it, as a list of nodes that each have their `children` and all their `text`. */
async function exposed() {
  const { nodes } = await t.devtools('Accessibility.getFullAXTree');
  const all = [];
  const visit = (id) => {
    const node = nodes.find(({ nodeId }) => nodeId === id);
    const children = (node.childIds ?? []).flatMap(visit);
    if (node.ignored) return children;
    const [role, name] = [node.role.value, node.name?.value];
    const text = role === 'StaticText' ? name : children.map((child) => child.text).join('');
    const properties = Object.fromEntries(node.properties.map(({ name, value }) => [name, value.value]));
    all.push({ ...properties, id, role, name, text, children });
    return all.at(-1);
  };
  visit(nodes[0].nodeId);
  return all;
}

async function nodeWhere(test) {
  for (const end = performance.now() + 5000; performance.now() < end; await t.frame()) {
    const found = (await exposed()).find(test);
    if (found) return found;
  }
  throw new Error(`No node is: ${test}`);
}

const withRole = async (wanted) => (await exposed()).find(({ role }) => role === wanted);
const announced = (wanted, before) =>
  nodeWhere(({ live, text, id }) => live === 'polite' && text === wanted && id !== before?.id);

describe('a screen reader', () => {
  it('hears the whole count of a virtual list', async () => {
    const { field } = await t.mount(`<input id="field"><x-popover for="field" kind="listbox">
      <div role="option" aria-posinset="1" aria-setsize="10000">Apple</div></x-popover>`);
    field.focus();
    await t.type('a');
    await announced('Results: 10000');
  });

  for (const [control, content] of [
    ['field', '<input id="first">'],
    ['action', '<button id="first" slot="actions">Keep</button>'],
  ]) {
    it(`that takes focus from a new alert’s ${control} gives it back`, async () => {
      const { el, first } = await t.mount(`<x-alert id="el" heading="Rename">${content}</x-alert>`);
      el.show();
      t.expectFocus(first);
      await t.causing(first, 'focus', () => first.blur());
      if (control === 'field') await announced('Rename');
    });
  }

  it('meets no node for a closed element, whose role it would remember', async () => {
    const count = async () => (await exposed()).length;
    await t.mount(GO);
    const without = await count();
    const { el } = await t.mount(
      `${GO}<x-alert id="el" heading="Sure?"></x-alert><x-sheet aria-label="Name"></x-sheet>`,
    );
    expect(await count()).to.equal(without);
    await el.show();
    expect((await withRole('alertdialog')).name).to.equal('Sure?');
    await el.hide();
    expect(await count()).to.equal(without);
  });

  it('meets no blank stop in a sheet, and no CSS length', async () => {
    const { el } = await t.mount('<x-sheet id="el" detents="160px medium 90%"><button>Share</button></x-sheet>');
    await el.show();
    const blank = (await exposed()).filter(({ role, children }) => role === 'generic' && !children.length);
    expect([blank.length, t.part(el, 'handle').ariaValueText]).to.eql([0, '1 of 3']);
  });

  for (const [how, trigger] of Object.entries({
    for: '<label for="go">Size</label><button id="go">Medium</button>',
    around: '<label>Size <button id="go">Medium</button></label>',
    'aria-labelledby': '<i id="size">Size</i><button id="go" aria-labelledby="size go">Medium</button>',
  })) {
    it(`finds a select’s options as its children, and its name in a label (${how})`, async () => {
      const { el } = await t.mount(`${trigger}<x-popover id="el" for="go" kind="listbox">${OPTIONS}</x-popover>`);
      await el.show();
      const { name, children } = await withRole('listbox');
      expect([name, ...children.map(({ role }) => role)]).to.eql(['Size', 'option', 'option', 'option']);
    });
  }

  it('does not get a popover’s text again as the name of what has focus', async () => {
    const { go, el } = await t.mount(`${GO}<x-popover id="el" for="go">Saved.</x-popover>`);
    await t.openBy(go, el);
    expect(await nodeWhere(({ focused, role }) => focused && role === 'generic')).to.include({
      name: '',
      text: 'Saved.',
    });
  });

  it('hears that an answer is awaited, from inside the modal and in its language', async () => {
    setStrings({ busy: 'Moment' }, 'de');
    const { el, pay } = await t.mount(
      '<x-sheet id="el" lang="de"><button id="pay" data-x-dismiss>Pay</button></x-sheet>',
    );
    const answer = t.deferred();
    el.addEventListener('x-dismiss', (event) => event.respondWith(answer.promise));
    await el.show();
    await t.click(pay);
    await announced('Moment');
    expect((await withRole('dialog')).text).to.equal('PayMoment');
    answer.resolve(false);
    await nodeWhere(({ role, text }) => role === 'dialog' && text === 'Pay');
  });

  it('hears a prompt’s message, also when it is the same again', async () => {
    promptAlert({ heading: 'Name', validate: () => 'Taken.' });
    await t.madeAlert();
    await t.press('Enter');
    const first = await announced('Taken.');
    await t.press('Enter');
    expect((await announced('Taken.', first)).id).not.to.equal(first.id);
  });

  for (const [name, markup] of Object.entries({
    suggestions: (list) => `<input id="field"><x-popover id="el" for="field" kind="listbox">${list}</x-popover>`,
    'a palette': (list) =>
      `<x-popover id="el" kind="listbox" backdrop="dim" open><input id="field" slot="header">${list}</x-popover>`,
  })) {
    it(`hears the number of results in ${name}, or the list’s own message`, async () => {
      const { el, field, none } = await t.mount(markup(`${OPTIONS}<p id="none" style="display:none">No results</p>`));
      const options = [...el.querySelectorAll('[role=option]')];
      field.addEventListener('input', () => {
        for (const option of options) option.hidden = !option.textContent.toLowerCase().startsWith(field.value);
        none.style.display = options.every(({ hidden }) => hidden) ? '' : 'none';
      });
      field.focus();
      await t.type('ap');
      await announced('Results: 2');
      await t.type('x');
      await announced('No results');
      expect(document.body.textContent.match(/results/gi)).to.have.length(1);
    });

    it(`hears no number in ${name} until the list is no longer busy`, async () => {
      const { el, field } = await t.mount(markup(OPTIONS));
      field.addEventListener('input', () => el.setAttribute('aria-busy', 'true'));
      field.focus();
      await t.type('ba');
      // Longer than the pause that ends typing, and the wait of a new live region.
      await t.outlast(900);
      expect((await exposed()).filter(({ live }) => live === 'polite')).to.eql([]);
      el.querySelector('[role=option]').remove();
      el.removeAttribute('aria-busy');
      await announced('Results: 2');
    });
  }

  // Without the Popover API a modal is a native dialog, which blocks the page at once and has no guests.
  if (t.engine === 'fallback') return;

  it('is told of focus before the trigger is inert, and of nothing else about the trigger until then', async () => {
    const { go, el, share } = await t.mount(
      `${GO}<x-sheet id="el" for="go"><button id="share">Share</button></x-sheet>`,
    );
    const seen = [];
    const note = () => seen.push([go.ariaExpanded, !!go.closest('[inert]')]);
    share.addEventListener('focus', () => requestAnimationFrame(note));
    go.focus();
    await t.shown(el, () => t.press('Enter'));
    note();
    expect(seen).to.eql([
      ['false', false],
      ['true', true],
    ]);
  });

  it('finds a toast of Sonner in its live region, and is not kept from it', async () => {
    const { el, app } = await t.mount('<x-sheet id="el">Edit</x-sheet><div id="app"></div>');
    const root = createRoot(app);
    t.onCleanup(() => root.unmount());
    flushSync(() => root.render(h(sonner.Toaster)));
    await el.show();
    sonner.toast('Saved');
    await t.until(() => el.ariaModal === null);
    expect((await announced('Saved')).role).to.equal('region');
  });

  it('finds a live region unchanged by its first toast', async () => {
    const { el, region } = await t.mount(
      '<x-sheet id="el">Edit</x-sheet><div id="region" aria-live="polite" style="position:fixed;top:0"></div>',
    );
    await el.show();
    await t.until(() => el.getAttribute('aria-owns') === 'region');
    const before = region.cloneNode().outerHTML;
    region.innerHTML = '<p>Saved</p>';
    await t.until(() => t.takesPress(region));
    await t.idle();
    expect([region.cloneNode().outerHTML, el.getAttribute('aria-owns')]).to.eql([before, 'region']);
  });
});
