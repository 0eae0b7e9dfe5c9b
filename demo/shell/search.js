import { render } from 'lit';
import { followFrom, isPlainClick } from './follow.js';
import { searchResult } from './search-result.js';

const sheet = document.querySelector('#site-search');
const field = sheet.querySelector('input');
const status = sheet.querySelector('[role=status]');
const list = sheet.querySelector('[role=listbox]');
const home = new URL(sheet.dataset.home, location.href);

// A browser does not fetch a module again that has failed once.
const FAILURE = 'The search could not be loaded. Check your connection, and reload the page.';

const activeOption = () => list.querySelector('[aria-selected=true]');

function activate(option) {
  for (const other of list.children) other.setAttribute('aria-selected', other === option);
  if (option) field.setAttribute('aria-activedescendant', option.id);
  else field.removeAttribute('aria-activedescendant');
}

function step(distance) {
  const options = [...list.children];
  const option = options.at((options.indexOf(activeOption()) + distance) % options.length);
  activate(option);
  option?.scrollIntoView({ block: 'nearest' });
}

function summary(query, count) {
  if (!query) return 'Type a task, an attribute or an event.';
  if (!count) return `Nothing matches “${query}”.`;
  return count === 1 ? '1 result' : `${count} results`;
}

async function showResults() {
  const index = await import('./search-index.js').catch(() => undefined);
  const query = field.value.trim();
  const results = index?.search(query) ?? [];
  const options = results.map((result, index) =>
    searchResult(result, { id: `site-result-${index}`, href: new URL(result.address, home).href }),
  );
  render(options, list);
  list.hidden = !results.length;
  field.setAttribute('aria-expanded', !list.hidden);
  status.textContent = index ? summary(query, results.length) : FAILURE;
  status.scrollIntoView({ block: 'nearest' });
  activate(list.firstElementChild);
}

function isShortcut(event) {
  if (event.key === 'k') return event.ctrlKey || event.metaKey;
  const [target] = event.composedPath();
  return event.key === '/' && !target.isContentEditable && !target.matches('input, textarea, select');
}

const KEYS = {
  ArrowDown: () => step(1),
  ArrowUp: () => step(-1),
  Enter: () => activeOption()?.click(),
};

sheet.addEventListener('x-show', () => {
  field.select();
  showResults();
});
field.addEventListener('input', showResults);
field.addEventListener('keydown', (event) => {
  if (event.isComposing || !KEYS[event.key]) return;
  event.preventDefault();
  KEYS[event.key]();
});
list.addEventListener('pointermove', ({ target }) => activate(target.closest('a') ?? activeOption()));
list.addEventListener('click', (event) => {
  const link = event.target.closest('a');
  if (link && isPlainClick(event)) followFrom(sheet, link, event);
});
addEventListener('keydown', (event) => {
  if (event.defaultPrevented || !isShortcut(event)) return;
  event.preventDefault();
  sheet.show();
});
