import 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const CLASSIC = `${location.origin}/dist/cdn/x-popover-kit.iife.js`;

describe('host pages', () => {
  it('may have a strict CSP with Trusted Types', async () => {
    const policy = `default-src 'none'; script-src ${location.origin}; require-trusted-types-for 'script'; trusted-types lit-html`;
    const view = await t.loadFrame({
      srcdoc: `<meta http-equiv="Content-Security-Policy" content="${policy}"><body><button id="go">Go</button>
        <x-popover id="popover" for="go">Hi</x-popover><x-sheet id="sheet" detents="medium large">Hi</x-sheet>
        <x-alert id="alert" heading="Hi"></x-alert><script src="${CLASSIC}"></script>`,
    });
    const violations = [];
    view.addEventListener('securitypolicyviolation', (event) => violations.push(event.effectiveDirective), true);
    const { popover, sheet, alert } = t.byId(view.document);
    for (const element of [popover, sheet, alert]) {
      await element.show();
      expect(t.isOnTop(element)).to.equal(true);
      await element.hide();
    }
    // Violations are reported in order, so one made on purpose ends the wait and shows that the policy is in force.
    view.document.body.append(Object.assign(view.document.createElement('img'), { src: '/none.png' }));
    await t.until(() => violations.includes('img-src'));
    expect(violations).to.eql(['img-src']);
  });

  it('may load two copies, which share one stack and one lock', async () => {
    const copy = await import('/dist/cdn/x-popover-kit.js');
    copy.XSheet.define('other-sheet');
    const { first, second, inner } = await t.mount(
      '<x-sheet id="first">A</x-sheet><other-sheet id="second"><b id="inner">B</b></other-sheet>',
    );
    expect(second instanceof customElements.get('x-sheet')).to.equal(false);
    await first.show();
    await second.show();
    await t.closed(second, () => t.press('Escape'));
    expect([first.open, t.isLocked()]).to.eql([true, true]);
    await second.show();
    await first.hide();
    expect(t.isLocked()).to.equal(true);
    await t.closed(second, async () => (await import('x-popover-kit')).dismiss(inner));
    expect(t.isLocked()).to.equal(false);
  });

  const ascii = (text) => [...text].map((char) => char.charCodeAt(0));
  const before = `<!DOCTYPE HTML>\r\n<SCRIPT SRC="${CLASSIC}"></SCRIPT>\r\n<X-ALERT ID="el" OPEN\r\nCLOSEDBY="ANY\r\n" HEADING="`;
  const after = '">\r\n</X-ALERT>\r\n';
  const utf16 = (text) => [0xff, 0xfe, ...ascii(text).flatMap((code) => [code & 0xff, code >> 8])];
  for (const [encoding, heading, bytes] of [
    ['windows-1252', 'Café €', [...ascii(before), ...ascii('Caf'), 0xe9, 0x20, 0x80, ...ascii(after)]],
    ['gbk', '删除', [...ascii(before), 0xc9, 0xbe, 0xb3, 0xfd, ...ascii(after)]],
    ['utf-16le', '删除 €', utf16(`${before}删除 €${after}`)],
  ]) {
    it(`may be saved as ${encoding}, with CRLF and upper-case markup`, async () => {
      const src = URL.createObjectURL(new Blob([new Uint8Array(bytes)], { type: `text/html;charset=${encoding}` }));
      const { document: page } = await t.loadFrame({ src });
      const el = page.getElementById('el');
      await t.until(() => el.presentation && t.isOnTop(el));
      expect([page.characterSet.toLowerCase(), t.part(el, 'heading').textContent]).to.eql([encoding, heading]);
      await t.closed(el, () => t.click([20, 20]));
    });
  }

  it('may stop every event from reaching the document', async () => {
    const { app, go, el } = await t.mount(
      '<div id="app" style="height:600px"><button id="go" class="mid">Go</button><x-popover id="el" for="go">Hi</x-popover></div>',
    );
    for (const type of ['click', 'pointerdown', 'pointerup', 'keydown'])
      app.addEventListener(type, (event) => event.stopImmediatePropagation());
    for (const close of [() => t.click([20, 20]), () => t.press('Escape')]) {
      await t.openBy(go, el);
      await t.closed(el, close);
    }
  });

  it('may declare everything inside a form, which only a submit button then submits', async () => {
    const { form, go, menu, item, alert, yes } = await t.mount(`<form id="form"><button id="go">Go</button>
      <x-popover id="menu" for="go" kind="menu"><button id="item" commandfor="alert" command="--show">Ask</button></x-popover>
      <x-alert id="alert" heading="Sure?"><button id="yes" slot="actions">Yes</button></x-alert></form>`);
    let submissions = 0;
    form.addEventListener('submit', (event) => (event.preventDefault(), submissions++));
    await t.openBy(go, menu);
    await t.openBy(item, alert);
    await t.closed(alert, () => t.click(yes));
    expect([menu.open, submissions]).to.eql([false, 0]);
    yes.type = 'submit';
    await alert.show();
    await t.closed(alert, () => t.click(yes));
    expect(submissions).to.equal(1);
  });

  it('may submit a form with Enter, without pressing a trigger or an action', async () => {
    const page = await t.mount(`<form id="form"><input id="field"><button id="go">Go</button>
      <x-alert id="el" for="go" heading="Sure?"><input><button slot="actions" data-role="destructive">Delete</button></x-alert>
      <button id="save">Save</button></form>`);
    const submitters = [];
    page.form.addEventListener('submit', (event) => (event.preventDefault(), submitters.push(event.submitter.id)));
    await t.click(page.field);
    await t.press('Enter');
    expect([submitters, page.el.open]).to.eql([['save'], false]);
    await t.openBy(page.go, page.el);
    await t.press('Enter');
    expect([submitters, page.el.open]).to.eql([['save'], true]);
  });

  it('can hide content until the elements are defined', async () => {
    const view = await t.loadFrame({
      srcdoc: '<link rel="stylesheet" href="/dist/cloak.css"><x-sheet><p>Hi</p></x-sheet>',
    });
    expect(view.document.querySelector('p').offsetHeight).to.equal(0);
  });
});
