// Runs each HTML example of the README and the docs.
import 'x-popover-kit';
import * as t from '../../support/page.js';
import { examples, openExample } from './examples.js';
const { expect } = t;

/** The reason that the example closes with, if Escape closes it at all. */
function answerToEscape(element, markup) {
  if (element.getAttribute('closedby') !== 'none') return 'escape';
  const hasOwnListener = markup.includes("'Escape'");
  return hasOwnListener ? 'api' : undefined;
}

for (const { name, markup } of examples) {
  it(`${name} opens what it shows, and answers Escape as it says`, async () => {
    const root = await t.mountWithScripts(markup);
    const opened = await openExample(root, markup);
    expect(opened).to.have.length(1);
    const [element] = opened;
    const reason = answerToEscape(element, markup);
    if (reason) {
      expect((await t.closed(element, () => t.press('Escape'))).reason).to.equal(reason);
    } else {
      await t.causing(window, 'keyup', () => t.press('Escape'));
      await t.idle();
      expect([element.open, t.isOnTop(element)]).to.eql([true, true]);
    }
  });
}
