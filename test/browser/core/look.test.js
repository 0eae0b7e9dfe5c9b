import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const markup = (tag, attributes) =>
  `<button id="go" class="mid">Go</button><${tag} id="el" for="go" ${attributes}><div class="box"></div></${tag}>`;

describe('transitions', () => {
  for (const tag of ['x-popover', 'x-sheet', 'x-alert']) {
    it(`each look different half-way and end in the same place, on <${tag}>`, async () => {
      const { el } = await t.mount(markup(tag, 'transition="none" style="--x-duration:60s;--x-easing:linear"'));
      await el.show();
      const look = () => {
        const { opacity, clipPath } = getComputedStyle(t.part(el, 'surface').parentElement);
        const { x, y, width } = t.rectOf(el);
        return [Math.round(x), Math.round(y), Math.round(width), Number(opacity).toFixed(1), clipPath].join();
      };
      const atRest = look();
      await el.hide();

      const halfWay = new Set([atRest]);
      const names = ['scale', 'fade', 'slide', 'drop', 'flip', 'curl', 'zoom'];
      for (const name of names) {
        el.transition = name;
        const shown = el.show();
        for (const animation of el.shadowRoot.getAnimations()) animation.currentTime = 30_000;
        halfWay.add(look());
        for (const animation of el.shadowRoot.getAnimations()) animation.finish();
        await shown;
        expect(look(), name).to.equal(atRest);
        const hidden = el.hide();
        for (const animation of el.shadowRoot.getAnimations()) animation.finish();
        await hidden;
      }
      expect(halfWay.size).to.equal(names.length + 1);
    });
  }

  it('scales out of the arrow’s tip, and zooms out of the source', async () => {
    const { el, go } = await t.mount(markup('x-popover', 'style="--x-duration:60s"'));
    el.show();
    expect(t.rectOf(el, 'arrow').top).to.be.closeTo(t.rectOf(go).bottom + 3, 1);
    const sheet = await t.mount(markup('x-sheet', 'transition="zoom" style="--x-duration:60s"'));
    sheet.el.show();
    for (const side of ['left', 'top', 'right'])
      expect(t.rectOf(sheet.el)[side]).to.be.closeTo(t.rectOf(sheet.go)[side], 1.5);
  });
});

describe('backdrops and materials', () => {
  for (const tag of ['x-popover', 'x-sheet', 'x-alert']) {
    it(`block, dim and blur the page as named, on <${tag}>`, async () => {
      const { el, far } = await t.mount(`<button id="far">Far</button>${markup(tag, '')}`);
      await el.show();
      const seen = [];
      for (const backdrop of ['none', 'clear', 'dim', 'blur', 'none']) {
        el.backdrop = backdrop;
        await t.frame();
        const style = getComputedStyle(t.part(el, 'backdrop'));
        seen.push(
          [!t.isOnTop(far), style.backgroundColor !== 'rgba(0, 0, 0, 0)', style.backdropFilter !== 'none'].filter(
            Boolean,
          ).length,
        );
        expect(t.isOnTop(el)).to.equal(true);
      }
      expect(seen).to.eql([0, 1, 2, 3, 0]);
    });
  }

  it('are translucent and blurring, except solid', async () => {
    const { el } = await t.mount(markup('x-alert', ''));
    await el.show();
    for (const material of ['solid', 'thin', 'regular', 'glass']) {
      el.material = material;
      await t.frame();
      const { backgroundColor, backdropFilter } = getComputedStyle(t.part(el, 'surface'));
      expect([backgroundColor.startsWith('rgba'), backdropFilter.includes('blur')]).to.eql(
        Array(2).fill(material !== 'solid'),
      );
    }
  });
});

describe('theming', () => {
  it('follows the page’s colour scheme', async () => {
    const { el } = await t.mount(markup('x-sheet', ''));
    await el.show();
    const fill = () => getComputedStyle(t.part(el, 'surface')).backgroundColor;
    expect(fill()).to.equal('rgb(255, 255, 255)');
    document.documentElement.style.colorScheme = 'dark';
    expect(fill()).to.equal('rgb(42, 42, 46)');
  });

  it('inherits custom properties from any ancestor', async () => {
    const theme = '--x-fill:rgb(1,2,3);--x-color:rgb(4,5,6);--x-radius:3px;--x-padding:7px;--x-arrow-size:1.25rem';
    const { el, go } = await t.mount(`<div style="${theme}">${markup('x-popover', '')}</div>`);
    await el.show();
    t.expectBelow(el, t.rectOf(go), 23);
    expect(t.rectOf(el).width).to.equal(134);
    el.noArrow = true;
    await t.frame();
    expect(getComputedStyle(t.part(el, 'surface'))).to.include({
      backgroundColor: 'rgb(1, 2, 3)',
      color: 'rgb(4, 5, 6)',
      borderTopLeftRadius: '3px',
    });
  });

  it('paints a gradient through box and arrow with no seam', async () => {
    const style = '--x-fill:linear-gradient(90deg,#f00,#00f);--x-fill-secondary:#00ff0040;--x-border-color:#000';
    const { el } = await t.mount(markup('x-popover', `style="${style}"`));
    await el.show();
    const { x } = t.centreOf(t.rectOf(el, 'arrow'));
    const { top, left } = t.rectOf(el);
    const pixelAt = await t.pixels();
    const inside = pixelAt(x, top + 20);
    expect(inside[1], 'the secondary fill').to.be.closeTo(64, 4);
    for (let y = top - 5; y < top + 4; y++)
      pixelAt(x, y).forEach((channel, i) => expect(channel).to.be.closeTo(inside[i], 3));
    expect(pixelAt(left + 30, top), 'the border beside the arrow').to.eql([0, 0, 0]);
  });
});
