import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import * as classes from 'x-popover-kit/classes';
import { elementsOf } from '../../scripts/manifest.mjs';
import { publicNames, releasedNames } from '../../scripts/public-surface.mjs';

const [current, released] = [publicNames(), releasedNames()];
const without = (names, others) => names.filter((name) => !others.includes(name));
const elements = elementsOf(JSON.parse(readFileSync('custom-elements.json', 'utf8')));

test('no released name has gone', () => assert.deepEqual(without(released, current), []));

test('every public name is in the snapshot (npm run snapshot adds it)', () =>
  assert.deepEqual(without(current, released), []));

test('the manifest has the attributes that the elements observe', () => {
  for (const { name, attributes } of elements) {
    assert.deepEqual(attributes.map((attribute) => attribute.name).sort(), classes[name].observedAttributes.sort());
  }
});

test('the manifest has the custom properties that the styles read, each with a default', () => {
  for (const { name, cssProperties } of elements) {
    const read = new Set(classes[name].elementStyles.join('').match(/--x-[\w-]+/g));
    assert.deepEqual(
      without(
        [...read],
        cssProperties.filter((property) => property.default).map((property) => property.name),
      ),
      [],
    );
  }
});
