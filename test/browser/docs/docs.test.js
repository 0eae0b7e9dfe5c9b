// Runs each HTML example of the README and the docs.
import 'x-popover-kit';
import * as t from '../../support/page.js';
import { examples, openExample } from './examples.js';
const { expect } = t;

for (const { name, markup } of examples) {
  it(`${name} opens what it shows`, async () => {
    const root = await t.mountWithScripts(markup);
    expect(await openExample(root, markup)).to.have.length(1);
    await t.press('Escape');
  });
}
