import { css } from 'lit';
import { confirmAlert, XAlert } from 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const inSheet = (inner, style = '--x-width:700px;--x-height:500px') =>
  `<x-sheet id="outer" mode="form" style="${style}"><p id="text">Text</p>${inner}</x-sheet>`;
const alert = (more = '') => `<x-alert id="inner" heading="Hi" ${more}></x-alert>`;
const USUAL = 304;

async function widthOfInner(markup) {
  const page = await t.mount(markup);
  await (page.outer.root?.firstChild ?? page.outer).show();
  await page.middle?.show();
  await page.inner.show();
  return t.rectOf(page.inner).width;
}

XAlert.define.call(
  class extends XAlert {
    static styles = [
      XAlert.styles,
      css`
        @layer brand {
          :host {
            --x-width: 250px;
          }
        }
      `,
    ];
  },
  'narrow-alert',
);
t.defineShadow('wrapped-sheet', '<x-sheet mode="form"><slot></slot></x-sheet>');

describe('the sizes of an element', () => {
  for (const [name, markup, width] of [
    ['stop at it', inSheet(alert()), USUAL],
    ['let a value from outside through', `<div style="--x-width:350px">${inSheet(alert())}</div>`, 350],
    ['give way to the inner one’s', inSheet(alert('style="--x-width:200px"')), 200],
    ['give way to the same value on the inner one', inSheet(alert('style="--x-width:700px"')), 700],
    ['give way to a rule for both', `<style>x-sheet,x-alert{--x-width:400px}</style>${inSheet(alert(), '')}`, 400],
    ['give way to an element between', inSheet(`<div style="--x-width:220px">${alert()}</div>`), 220],
    ['give way to the same value between', inSheet(`<div style="--x-width:700px">${alert()}</div>`), 700],
    ['give way to a subclass', inSheet('<narrow-alert id="inner" heading="Hi"></narrow-alert>'), 250],
    ['can be asked for', inSheet(alert('style="--x-width:inherit"')), 700],
    ['stop at any depth', inSheet(`<x-sheet id="middle" style="--x-min-width:500px">${alert()}</x-sheet>`), USUAL],
    [
      'stop when they are on its wrapper',
      `<wrapped-sheet id="outer" style="--x-width:700px">${alert()}</wrapped-sheet>`,
      USUAL,
    ],
  ]) {
    it(name, async () => expect(await widthOfInner(markup)).to.be.closeTo(width, 0.5));
  }

  it('can be read by its content, also while an inner one is open', async () => {
    await widthOfInner(inSheet(alert()));
    expect(getComputedStyle(document.querySelector('#text')).getPropertyValue('--x-width')).to.equal('700px');
  });

  it('do not reach what a function puts into it', async () => {
    const { outer } = await t.mount(inSheet(''));
    await outer.show();
    const answer = confirmAlert({ heading: 'Hi', container: outer });
    await t.until(() => outer.querySelector('x-alert[open]'));
    await t.atRest(outer.lastChild);
    expect(t.rectOf(outer.lastChild).width).to.equal(USUAL);
    await t.press('Escape');
    await answer;
  });

  it('are not remembered by an inner one that has been moved out', async () => {
    await widthOfInner(inSheet(alert()));
    const inner = document.querySelector('#inner');
    await inner.hide();
    document.body.style.setProperty('--x-width', '333px');
    document.body.append(inner);
    await inner.show();
    expect(t.rectOf(inner).width).to.equal(333);
  });
});
