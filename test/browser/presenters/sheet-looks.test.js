import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect, mouse } = t;

async function open(attributes, content = t.rows(40), tag = 'x-sheet') {
  const page = await t.mount(`<${tag} id="el" ${attributes}><b id="head" slot="header">Title</b>${content}</${tag}>`);
  await page.el.show();
  return page;
}

function gapsOf(el) {
  const { top, right, bottom, left } = t.rectOf(el);
  return [top, innerWidth - right, innerHeight - bottom, left].map(Math.round);
}

function radiiOf(el) {
  const style = getComputedStyle(t.part(el, 'surface'));
  return ['TopLeft', 'TopRight', 'BottomRight', 'BottomLeft'].map((corner) => parseInt(style[`border${corner}Radius`]));
}

describe('--x-inset', () => {
  const INSET = '--x-inset:12px;--x-max-width:100%';
  const SAFE = ['top:40', 'right:30', 'bottom:34', 'left:20'].map((side) => `--safe-area-inset-${side}px`).join(';');

  for (const [attributes, gaps, safeGaps] of [
    ['detents="200px"', [388, 12, 12, 12], [366, 30, 34, 20]],
    ['detents="large"', [24, 12, 12, 12], [64, 30, 34, 20]],
    ['edge="top" detents="200px"', [12, 12, 388, 12], [40, 30, 360, 20]],
    ['edge="top" detents="large"', [12, 12, 24, 12], [40, 30, 58, 20]],
    ['edge="start" detents="200px"', [12, 588, 12, 12], [40, 580, 34, 20]],
    ['edge="end" detents="200px"', [12, 12, 12, 588], [40, 30, 34, 570]],
    ['edge="end" detents="large"', [12, 12, 12, 24], [40, 30, 34, 44]],
  ]) {
    it(`floats a sheet with ${attributes}, within the safe area`, async () => {
      const { el } = await open(`${attributes} style="${INSET}"`);
      expect([gapsOf(el), radiiOf(el)]).to.eql([gaps, [24, 24, 24, 24]]);
      el.style.cssText += SAFE;
      expect(gapsOf(el)).to.eql(safeGaps);
    });
  }

  it('floats an adapted popover and an action sheet', async () => {
    await t.setViewport(500, 600);
    for (const [tag, attributes] of [
      ['x-popover', ''],
      ['x-alert', 'kind="actions"'],
    ]) {
      const { el } = await open(`${attributes} style="${INSET}"`, 'Hi', tag);
      expect(gapsOf(el).slice(1), tag).to.eql([12, 12, 12]);
    }
  });

  it('keeps its end and its footer afloat between detents, and slides away below them', async () => {
    const { el, head, foot } = await open(
      `detents="200px 500px" style="${INSET}"`,
      `${t.rows(40)}<i id="foot" slot="footer">Foot</i>`,
    );
    const { top } = foot.getBoundingClientRect();
    await mouse.pull(head, t.offsetFrom(head, 0, -200));
    expect([gapsOf(el), foot.getBoundingClientRect().top]).to.eql([[188, 12, 12, 12], top]);
    await t.causing(el, 'x-detent-change', mouse.letGo);
    expect(gapsOf(el)).to.eql([88, 12, 12, 12]);
    await mouse.pull(head, t.offsetFrom(head, 0, 450));
    expect(gapsOf(el)).to.eql([538, 12, -138, 12]);
    expect((await t.closed(el, mouse.letGo)).reason).to.equal('swipe');
  });

  it('can change while it is open', async () => {
    const { el } = await open('detents="200px" style="--x-max-width:100%"');
    el.style.setProperty('--x-inset', '1rem');
    await t.until(() => gapsOf(el).join() === '384,16,16,16');
    el.style.setProperty('--x-inset', '0');
    await t.until(() => gapsOf(el).join() === '400,0,-1,0');
    expect(radiiOf(el)).to.eql([24, 24, 0, 0]);
  });

  it('warns of what is no length, and stays at the edge', async () => {
    const { el } = await open('detents="200px" style="--x-inset:12"');
    t.expectExtent(el, 200);
    expect(t.takeWarnings().join()).to.contain('cannot use --x-inset: 12.');
  });
});

describe('a footer during a drag', () => {
  const RED = '<div style="height:2000px;background:red"></div><div slot="footer" style="height:30px"></div>';

  /** A screenshot can be frames behind the layout, so this waits for one in which the body is where it is laid out. */
  async function pictureOfBody(el) {
    const y = el.edge === 'top' ? t.rectOf(el, 'footer').top - 6 : t.rectOf(el, 'header').bottom + 26;
    const start = performance.now();
    while (performance.now() - start < 5000) {
      const colourAt = await t.pixels();
      if (colourAt(400, y).join() === '255,0,0') return colourAt;
    }
    throw new Error('The body was never painted where it is laid out.');
  }

  for (const attributes of [
    '',
    'material="regular"',
    'material="glass" edge="top"',
    'style="--x-fill:rgb(0 0 255 / 0.5)"',
    'style="--x-fill-secondary:rgb(0 0 255 / 0.2)"',
    'style="--safe-area-inset-bottom:34px"',
    'class="own"',
  ]) {
    it(`looks as it does at rest, with ${attributes || 'the default fill'}`, async () => {
      const { el, head } = await open(
        `detents="250px 500px" ${attributes}`,
        `${RED}<style>.own::part(surface) { background: #cfc }</style>`,
      );
      const isTop = el.edge === 'top';
      const freeEdge = () => Math.round(t.rectOf(el)[isTop ? 'bottom' : 'top']);
      const footerIn = (colourAt) => {
        const { top, bottom } = t.rectOf(el, 'footer');
        const heights = [top + 10, Math.min(bottom, innerHeight) - 6, ...(isTop ? [] : [innerHeight - 4])];
        return heights.flatMap((y) => colourAt(400, y));
      };
      const atRest = footerIn(await pictureOfBody(el));
      const travel = isTop ? 100 : -100;
      const goal = freeEdge() + travel;
      await mouse.pull(head, t.offsetFrom(head, 0, travel));
      await t.until(() => freeEdge() === goal);
      const dragged = footerIn(await pictureOfBody(el));
      for (const [index, channel] of dragged.entries()) expect(channel).to.be.closeTo(atRest[index], 6);
    });
  }
});

describe('the colour for Safari’s toolbar', () => {
  /** What WebKit looks for: a fixed box over the middle of the edge, nearly as wide as the window but not as high. */
  function colourAtEdge(el, y) {
    const isCandidate = (node) => {
      const { top, bottom, width, height } = node.getBoundingClientRect();
      const isBar = width > 0.9 * innerWidth && height > 10 && height < 0.9 * innerHeight;
      return getComputedStyle(node).position === 'fixed' && isBar && top <= y && y < bottom;
    };
    const found = [...el.shadowRoot.querySelectorAll('*')].find(isCandidate);
    return found && getComputedStyle(found).backgroundColor;
  }

  const BLUE = 'rgb(0, 0, 255)';
  for (const [attributes, style, colours] of [
    ['detents="large"', '', [undefined, BLUE]],
    ['edge="top"', '', [BLUE, undefined]],
    ['mode="fullscreen"', '', [BLUE, BLUE]],
    ['', '--x-inset:8px', [undefined, undefined]],
  ]) {
    it(`is stated at the edges that a sheet with ${attributes || style} lies on`, async () => {
      await t.setViewport(500, 600);
      const { el } = await open(`${attributes} style="--x-fill:blue;${style}"`);
      expect([colourAtEdge(el, 4), colourAtEdge(el, innerHeight - 4)]).to.eql(colours);
    });
  }
});

it('gives the kit’s own fields text that iOS does not zoom in on', async () => {
  document.documentElement.style.fontSize = '12px';
  const { alert, list, name, search } = await t.mount(`<x-alert id="alert" heading="Name"><input id="name"></x-alert>
    <button id="go">Go</button><x-popover id="list" for="go" kind="listbox">
      <input id="search" slot="header" type="search"><div role="option">One</div></x-popover>`);
  await list.show();
  await alert.show();
  const sizes = () => [name, search].map((field) => getComputedStyle(field).fontSize);
  expect(sizes()).to.eql(['16px', '16px']);
  document.documentElement.style.fontSize = '20px';
  await t.until(() => sizes().join() === '20px,20px');
});
