import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { test } from 'node:test';

const read = (path) => readFileSync(path, 'utf8');
const squeeze = (text) => text.replace(/\s+/g, '');

test('the framework snippets are the code of the tested apps', () => {
  const snippets = [
    ...read('docs/frameworks.md').matchAll(/\(\.\.\/(test\/frameworks\/[^)]+)\):\s+```[\w-]+\s(.*?)```/gs),
  ];
  assert.equal(snippets.length, read('docs/frameworks.md').match(/^```\w/gm).length);
  for (const [, path, code] of snippets)
    assert.ok(squeeze(read(path)).includes(squeeze(code)), `${path} lacks:\n${code}`);
});

test('every page is linked from the README, and every link leads somewhere', () => {
  const pages = readdirSync('docs')
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`);
  for (const page of pages) assert.ok(read('README.md').includes(`(${page})`), page);
  for (const page of ['README.md', ...pages]) {
    for (const [, target] of read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g))
      assert.ok(existsSync(join(dirname(page), target)), `${page}: ${target}`);
  }
});
