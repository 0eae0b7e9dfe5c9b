import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const nodesWith = async (role) => (await t.accessibilityTree()).filter((node) => node.role === role);

describe('the accessibility tree', () => {
  for (const [source, attributes, content] of [
    ['label', 'label="Name" aria-label="No"', '<h2>No</h2>'],
    ['aria-label', 'aria-label="Name"', '<h2>No</h2>'],
    ['an outside id', 'aria-labelledby="outside"', '<h2>No</h2>'],
    ['the header’s heading', '', '<div slot="header"><h2>Name</h2><button>No</button></div>'],
    ['a slotted heading', '', '<div><h3>Name</h3></div>'],
    ['the trigger', 'for="outside"', 'No'],
  ]) {
    it(`names a popover and a sheet from ${source}`, async () => {
      for (const tag of ['x-popover', 'x-sheet']) {
        const { el } = await t.mount(
          `<button id="outside">Name</button><${tag} id="el" ${attributes}>${content}</${tag}>`,
        );
        await el.show();
        expect((await nodesWith('dialog')).map(({ name, modal }) => [name, modal])).to.eql([
          ['Name', tag === 'x-sheet'],
        ]);
      }
    });
  }

  for (const [source, attributes, content] of [
    ['an outside id', 'aria-labelledby="text"', ''],
    ['the header', '', '<b id="text" slot="header">Step 1</b>'],
    ['a heading', '', '<h2 id="text">Step 1</h2>'],
  ]) {
    it(`follows an edit to the text of ${source}`, async () => {
      const outside = content ? '' : '<p id="text">Step 1</p>';
      const { el, text } = await t.mount(`${outside}<x-popover id="el" ${attributes}>${content}</x-popover>`);
      await el.show();
      text.firstChild.data = 'Step 2';
      expect((await nodesWith('dialog'))[0].name).to.equal('Step 2');
    });
  }

  for (const attributes of ['', 'kind="actions"', 'kind="actions" for="go"']) {
    it(`names and describes an alert with ${attributes || 'no attribute'}`, async () => {
      const { el } = await t.mount(
        `<button id="go">Go</button><x-alert id="el" heading="Delete?" message="For good." ${attributes}></x-alert>`,
      );
      await el.show();
      expect((await nodesWith('alertdialog'))[0]).to.include({ name: 'Delete?', description: 'For good.' });
    });
  }

  it('has a menu with no dialog around it, and a trigger that says so', async () => {
    const { el } = await t.mount(
      '<button id="go">Edit</button><x-popover id="el" for="go" kind="menu"><button>Cut</button></x-popover>',
    );
    await el.show();
    expect([
      (await nodesWith('menu'))[0].name,
      (await nodesWith('menuitem'))[0].name,
      await nodesWith('dialog'),
    ]).to.eql(['Edit', 'Cut', []]);
    expect((await nodesWith('button'))[0]).to.include({ hasPopup: 'menu', expanded: true });
  });

  it('describes a tooltip’s trigger, closed and open', async () => {
    const { el } = await t.mount(
      '<button id="go">Save</button><x-popover id="el" for="go" kind="tooltip">Keeps a copy</x-popover>',
    );
    expect((await nodesWith('button'))[0].description).to.equal('Keeps a copy');
    await el.show();
    expect([(await nodesWith('button'))[0].description, (await nodesWith('tooltip')).length]).to.eql([
      'Keeps a copy',
      1,
    ]);
  });

  it('has the handle as a slider', async () => {
    const { el } = await t.mount('<x-sheet id="el" detents="medium large">Hi</x-sheet>');
    await el.show();
    expect((await nodesWith('slider'))[0]).to.include({ name: 'Resize', valuemin: 1, valuemax: 2 });
  });
});

describe('the user’s settings', () => {
  it('get no motion, and the same events, when they reduce it', async () => {
    await t.emulateMedia({ 'prefers-reduced-motion': 'reduce' });
    const { el } = await t.mount('<x-sheet id="el" detents="medium large" transition="drop">Hi</x-sheet>');
    const log = t.record(el);
    const shown = el.show();
    expect([el.shadowRoot.getAnimations().length, t.extentOf(el)]).to.eql([0, 300]);
    await shown;
    await t.causing(el, 'x-detent-change', () => (el.detent = 'large'));
    await el.hide();
    expect(log).to.eql(['x-show', 'x-after-show', 'x-detent-change', 'x-hide:api', 'x-after-hide']);
  });

  it('get solid glass when they reduce transparency', async () => {
    await t.emulateMedia({ 'prefers-reduced-transparency': 'reduce' });
    const { el } = await t.mount('<x-sheet id="el" material="glass">Hi</x-sheet>');
    await el.show();
    expect(getComputedStyle(t.part(el, 'surface'))).to.include({
      backgroundColor: 'rgb(255, 255, 255)',
      backdropFilter: 'none',
    });
  });

  it('get an outline in forced colours', async () => {
    await t.emulateMedia({ 'forced-colors': 'active' });
    for (const tag of ['x-popover', 'x-alert']) {
      const { el } = await t.mount(
        `<button id="go" class="mid">Go</button><${tag} id="el" for="go" material="glass"><div class="box"></div></${tag}>`,
      );
      await el.show();
      const { left, top, height } = t.rectOf(el);
      const pixelAt = await t.pixels();
      expect([pixelAt(left, top + height / 2), pixelAt(left + 4, top + height / 2)]).to.eql([
        [0, 0, 0],
        [255, 255, 255],
      ]);
    }
  });
});

describe('what only a real keyboard does', () => {
  it('does not answer an alert with the Enter that is still held from opening it', async () => {
    const { go, el } = await t.mount('<button id="go">Go</button><x-alert id="el" for="go" heading="Sure?"></x-alert>');
    go.focus();
    await t.shown(el, () => t.keyDown('Enter'));
    // A key that is pressed again without a release repeats.
    for (let count = 0; count < 3; count++) await t.keyDown('Enter');
    await t.keyUp('Enter');
    expect(el.open).to.equal(true);
    await t.closed(el, () => t.press('Enter'));
  });

  it('does not open an alert again with the Enter that is still held from answering it', async () => {
    const { go, el } = await t.mount('<button id="go">Go</button><x-alert id="el" for="go" heading="Sure?"></x-alert>');
    await t.openBy(go, el);
    await t.closed(el, () => t.keyDown('Enter'));
    await t.keyDown('Enter');
    await t.keyUp('Enter');
    expect(el.open).to.equal(false);
  });

  it('stays open for Escape during a composition', async () => {
    const { el } = await t.mount('<x-sheet id="el"><input></x-sheet>');
    await el.show();
    await t.devtools('Input.imeSetComposition', { text: 'ni', selectionStart: 2, selectionEnd: 2 });
    await t.press('Escape');
    expect(el.open).to.equal(true);
  });

  for (const control of [
    '<select id="control"><option>A<option>B<option>C<option>D</select>',
    '<input id="control" type="date">',
  ]) {
    it(`stays open while the picker of ${control.split(' ')[0]}> is used`, async () => {
      const {
        go,
        el,
        control: field,
      } = await t.mount(`<button id="go" class="mid">Go</button><x-popover id="el" for="go">${control}</x-popover>`);
      await t.openBy(go, el);
      await t.click(t.offsetFrom(field, t.rectOf(field).width / 2 - 9, 0));
      await t.until(() => field.matches(':open'));
      await t.press('Escape');
      await t.until(() => !field.matches(':open'));
      expect(el.open).to.equal(true);
    });
  }
});
