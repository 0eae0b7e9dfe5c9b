import assert from 'node:assert/strict';
import { mock, test } from 'node:test';
import fc from 'fast-check';
import { XAlert, XPopover, XSheet } from '../../dist/classes.js';
import { detents } from '../../dist/presenters/sheet/detents.js';
import { readValue } from '../../dist/support/parse.js';

const readers = [XPopover, XSheet, XAlert].flatMap((kind) => Object.entries(kind.readers));
const fragment = fc.constantFrom(
  'top',
  'start',
  '-',
  ' ',
  ',',
  '1',
  '.',
  'px',
  '%',
  '(',
  ')',
  'large',
  '__proto__',
  'constructor',
  '1e999',
);
const text = fc.oneof(
  fc.string({ unit: 'binary' }),
  fc.array(fragment).map((parts) => parts.join('')),
);

test('any string gives a value or one clear warning, and never a throw', () => {
  const warn = mock.method(console, 'warn', () => {});
  const check = ([name, reader], value) => {
    warn.mock.resetCalls();
    const element = { localName: 'x-test', id: '' };
    const [read] = [0, 1].map(() => readValue(element, name, value, reader));
    const expected =
      read === undefined && value.trim()
        ? [`<x-test> cannot use ${name}="${value}". Accepted: ${reader.accepts}.`]
        : [];
    assert.deepEqual(
      warn.mock.calls.map((call) => call.arguments[0]),
      expected,
    );
    assert.ok([read].flat().every((part) => typeof part !== 'number' || Number.isFinite(part)));
  };
  fc.assert(fc.property(fc.constantFrom(...readers), text, check), { seed: 1, numRuns: 20_000 });
});

test('letter case, spaces and commas change nothing', () => {
  const space = fc.stringMatching(/^[ \t\r\n]{0,3}$/);
  const check = (words, before, between) => {
    const typed = before + words.join(`${between},${before}`) + between;
    assert.deepEqual(
      XPopover.readers.trigger.parse(typed),
      words.map((word) => word.toLowerCase()),
    );
  };
  const word = fc.mixedCase(fc.constantFrom('click', 'hover', 'contextmenu'));
  fc.assert(fc.property(fc.array(word, { minLength: 1 }), space, space, check), { seed: 1 });
});

test('a percentage and a fraction are the same detent', () => {
  const check = (percent) => {
    const [a, b] = detents.parse(`${percent}% ${percent / 100}`);
    assert.ok(Math.abs(a.size - b.size) < 1e-9 && a.size <= 1);
  };
  fc.assert(fc.property(fc.integer({ min: 1, max: 100 }), check), { seed: 1 });
});

test('32 detents are read and 33 are not', () => {
  assert.equal(detents.parse('medium '.repeat(32)).length, 32);
  assert.equal(detents.parse('medium '.repeat(33)), undefined);
});
