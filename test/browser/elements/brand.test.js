// A design system's look, shipped in a package with no CSS in the page.
import { css } from 'lit';
import { enableConfirmAttribute, enableTooltipAttribute, XAlert, XPopover } from 'x-popover-kit/classes';
import * as t from '../../support/page.js';
const { expect } = t;

class AcmeList extends XPopover {
  static styles = [
    XPopover.styles,
    css`
      :host {
        --x-item-height: 26px;
        --x-item-padding: 2px 20px;
        --x-item-radius: 3px;
        --x-item-hover: rgb(1, 2, 3);
      }
    `,
  ];
}
AcmeList.setDefaults({ kind: 'menu' });
AcmeList.define('acme-list');
for (const tag of ['acme-popover', 'acme-tip', 'acme-hint']) XPopover.define(tag);
for (const tag of ['acme-alert', 'acme-confirm']) XAlert.define(tag);

describe('the items of a list', () => {
  for (const [kind, item] of Object.entries({
    menu: (id) => `<button id="${id}">Item</button>`,
    listbox: (id) => `<div role="option" id="${id}">Item</div>`,
  })) {
    const content = `${item('plain')}<div role="group" aria-label="Group">${item('grouped')}</div>`;

    it(`take the brand's look in a ${kind}, also in a group and as a sheet`, async () => {
      const { el, plain, grouped } = await t.mount(
        `<button id="go" class="mid">Go</button><acme-list id="el" for="go" kind="${kind}">${content}</acme-list>`,
      );
      await el.show();
      for (const compactWidth of [0, 2000]) {
        el.compactWidth = compactWidth;
        await t.atRest(el);
        for (const node of [grouped, plain]) {
          await t.mouse.glide(t.offsetFrom(node, -20, 0), node, 2);
          await t.until(() => getComputedStyle(node).backgroundColor === 'rgb(1, 2, 3)');
          expect(getComputedStyle(node)).to.include({ padding: '2px 20px', borderRadius: '3px' });
          expect(t.rectOf(node).height).to.be.closeTo(26, 0.5);
        }
      }
    });

    it(`take a height alone in a ${kind}`, async () => {
      for (const height of [24, 52]) {
        const { el, grouped } = await t.mount(`<button id="go" class="mid">Go</button>
          <acme-popover id="el" for="go" kind="${kind}" style="--x-item-height:${height}px">${content}</acme-popover>`);
        await el.show();
        expect(t.rectOf(grouped).height).to.be.closeTo(height, 0.5);
      }
    });
  }

  for (const [padding, dir] of ['', '--x-item-padding:2px 4px'].flatMap((style) => [
    [style, 'ltr'],
    [style, 'rtl'],
  ])) {
    it(`keep an option's text clear of its tick, ${dir} ${padding}`, async () => {
      const { el, option, text } = await t.mount(`<button id="go" class="mid">Go</button>
        <acme-popover id="el" for="go" kind="listbox" dir="${dir}" style="${padding}">
          <div role="option" id="option" aria-selected="true"><span id="text">The longest option of them all</span></div>
        </acme-popover>`);
      await el.show();
      const end = dir === 'ltr' ? 'right' : 'left';
      expect(Math.abs(t.rectOf(option)[end] - t.rectOf(text)[end])).to.be.at.least(21);
    });
  }

  it('answer with data-x-value, where value does not compile', async () => {
    const { go, el, option } = await t.mount(`<button id="go" class="mid">Go</button>
      <acme-popover id="el" for="go" kind="listbox"><div role="option" id="option" data-x-value="a">Apple</div></acme-popover>`);
    await t.openBy(go, el);
    expect((await t.closed(el, () => t.click(option))).value).to.equal('a');
  });
});

it('keeps data-x-open on a source until the last of its elements has closed', async () => {
  const { go, first, second } = await t.mount(`<button id="go" class="mid">Go</button>
    <acme-popover id="first" for="go" closedby="none">One</acme-popover><acme-alert id="second" for="go" heading="Two"></acme-alert>`);
  await first.show();
  await second.show();
  await first.hide();
  expect(go.hasAttribute('data-x-open')).to.equal(true);
  await second.hide();
  expect(go.hasAttribute('data-x-open')).to.equal(false);
});

describe('the attributes', () => {
  async function tagShownBy(act) {
    const { go } = await t.mount('<button id="go" class="mid" data-x-tooltip="Tip" data-x-confirm="Sure?">Go</button>');
    await t.mouse.move([5, 5]);
    await act(go);
    await t.until(() => document.querySelector('body > [open]'));
    const element = document.querySelector('body > [open]');
    await t.closed(element, () => t.press('Escape'));
    return element.localName;
  }

  it('show a tooltip with the last tag given, and by default with the first that is no list', async () => {
    enableTooltipAttribute();
    expect(await tagShownBy(t.mouse.move)).to.equal('acme-popover');
    for (const tag of ['acme-tip', 'acme-hint']) {
      enableTooltipAttribute({ tag });
      enableTooltipAttribute();
      expect(await tagShownBy(t.mouse.move)).to.equal(tag);
    }
  });

  it('ask with the last tag given, and with the usual one if that is of no use', async () => {
    enableConfirmAttribute({ tag: 'acme-confirm' });
    enableConfirmAttribute();
    expect(await tagShownBy(t.click)).to.equal('acme-confirm');
    enableConfirmAttribute({ tag: 'acme-tip' });
    expect(await tagShownBy(t.click)).to.equal('acme-alert');
    expect(t.takeWarnings().join()).to.match(/tag.*acme-tip.*alert class/);
  });

  it('refuse what is no tag', () => {
    expect(() => enableConfirmAttribute('acme-confirm')).to.throw(TypeError, /options.*an object/);
    expect(() => enableTooltipAttribute({ tag: 5 })).to.throw(TypeError, /tag.*a string/);
  });
});
