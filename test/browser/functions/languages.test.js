import { confirmAlert, presentAlert, presentSheet, promptAlert, setStrings } from 'x-popover-kit';
import * as t from '../../support/page.js';
const { expect } = t;

const labelsOf = (alert) => [...alert.querySelectorAll('button')].map((button) => button.textContent);
const builtIn = (alert) => alert.shadowRoot?.querySelector('[value=ok]')?.textContent;
const shared = () => document.querySelector('body > x-popover');

describe('words for a language', () => {
  before(() => {
    setStrings({ ok: 'Gut', cancel: 'Abbrechen', close: 'Zu' }, 'de');
    setStrings({ ok: 'Passt' }, 'de-AT');
    setStrings({ ok: 'نعم', cancel: 'لا' }, 'ar');
  });

  it('are picked by the nearest lang, and fall back word by word', async () => {
    t.defineShadow('own-alert', '<x-alert heading="?"></x-alert>');
    const page = await t.mount(`<div lang="DE-at">
      <x-alert id="austrian" heading="?"></x-alert><x-alert id="swiss" lang="de-CH" heading="?"></x-alert>
      <x-alert id="other" lang="constructor" heading="?"></x-alert><x-alert id="unknown" lang="" heading="?"></x-alert>
      <own-alert id="own"></own-alert><x-sheet id="sheet" close-button="always">.</x-sheet></div>`);
    const said = [];
    for (const alert of [page.austrian, page.swiss, page.other, page.unknown, page.own.root.firstChild]) {
      await alert.show();
      said.push(builtIn(alert));
      await alert.hide();
    }
    await page.sheet.show();
    expect([...said, t.part(page.sheet, 'close').ariaLabel]).to.eql(['Passt', 'Gut', 'OK', 'OK', 'Passt', 'Zu']);
  });

  it('are refused with a clear message', () => {
    for (const lang of ['', 'de AT', 7]) expect(() => setStrings({}, lang)).to.throw(TypeError, 'a language tag');
    expect(() => setStrings('de', {})).to.throw(TypeError, 'words="de"');
  });

  it('follow the container of a function with no source', async () => {
    const { box } = await t.mount('<div id="box" lang="de"></div>');
    presentAlert({ heading: '?', container: box });
    await t.until(() => box.firstChild);
    expect(labelsOf(box.firstChild)).to.eql(['Gut']);
  });

  const ARABIC = `<div dir="rtl" lang="ar"><button id="go" class="mid" data-x-tooltip="تلميح">.</button>
    <button id="ask" data-x-confirm="؟">.</button><form data-x-confirm="؟"><input id="field"></form></div>
    <button id="plain" data-x-tooltip="Tip">.</button>`;

  for (const [name, ask] of Object.entries({
    confirmAlert: ({ go }) => void confirmAlert({ heading: '؟', source: go }),
    promptAlert: ({ go }) => void promptAlert({ heading: '؟', source: go }),
    'data-x-confirm': ({ ask }) => t.click(ask),
    'data-x-confirm, for Enter in a field,': ({ field }) => (field.focus(), t.press('Enter')),
  })) {
    it(`${name} takes dir and lang from its source`, async () => {
      await ask(await t.mount(ARABIC));
      const alert = await t.madeAlert();
      expect([alert.lang, ...labelsOf(alert)]).to.eql(['ar', 'لا', 'نعم']);
      expect(t.rectOf(t.buttonIn(alert, 'نعم')).left).to.be.below(t.rectOf(t.buttonIn(alert, 'لا')).left);
      expect(alert.querySelector('[aria-invalid]') === null).to.equal(true);
    });
  }

  it('presentSheet and the shared tooltip take them too', async () => {
    const { go, plain } = await t.mount(ARABIC);
    await t.mouse.move(go);
    expect([shared().lang, shared().dir]).to.eql(['ar', 'rtl']);
    await t.mouse.move(plain);
    expect([shared().lang, shared().dir]).to.eql(['en', 'ltr']);
    presentSheet({ content: '.', source: go });
    expect(document.querySelector('x-sheet')).to.include({ lang: 'ar', dir: 'rtl' });
  });
});

describe('the translations', () => {
  const script = (name, type = '') => `<script type="${type}" src="/dist/cdn/x-popover-kit.${name}"></script>`;
  const pairs = {
    module: [script('js', 'module'), script('translations.js', 'module')],
    classic: [script('iife.js'), script('translations.js')],
    loader: [script('lazy.js', 'module'), script('translations.js', 'module')],
  };
  for (const [name, pair] of Object.entries(pairs)) {
    for (const scripts of [pair, [...pair].reverse()]) {
      it(`work ${scripts === pair ? 'after' : 'before'} the ${name} file`, async () => {
        const view = await t.loadFrame({
          srcdoc: `<x-alert lang="es-MX" heading="?" open></x-alert>${scripts.join('')}`,
        });
        const alert = view.document.querySelector('x-alert');
        await t.until(() => builtIn(alert) === 'Aceptar');
      });
    }
  }

  it('reach what is open already', async () => {
    const view = await t.loadFrame({ srcdoc: `<x-alert lang="es" heading="?" open></x-alert>${pairs.classic[0]}` });
    const alert = view.document.querySelector('x-alert');
    await t.until(() => builtIn(alert) === 'OK');
    await t.atRest(alert);
    view.document.body.append(view.document.createRange().createContextualFragment(pairs.classic[1]));
    await t.until(() => builtIn(alert) === 'Aceptar');
  });

  it('give way to words that the page has set, and tell the scripts of Chinese apart', async () => {
    setStrings({ cancel: 'Retour' }, 'fr');
    await import('x-popover-kit/translations');
    const { el } = await t.mount('<x-alert id="el" kind="actions" heading="?" close-button="always"></x-alert>');
    const said = [];
    for (el.lang of ['fr', 'zh-CN', 'zh-TW', 'zh-Hans-HK', 'en']) {
      await el.show();
      said.push(`${el.shadowRoot.querySelector('[value=cancel]').textContent.trim()} ${t.part(el, 'close').ariaLabel}`);
      await el.hide();
    }
    expect(said).to.eql(['Retour Fermer', '取消 关闭', '取消 關閉', '取消 关闭', 'Cancel Close']);
  });
});
