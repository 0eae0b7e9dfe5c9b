// What every page has around its content: the header, the menu and the search.
import { linkBetween } from './addresses.mjs';
import { escape } from './escape.mjs';
import { icon, LOGO } from './icons.mjs';

const TRY_IT = [
  { label: 'Gallery', address: 'index.html', anchor: '#popover' },
  { label: 'Playground', address: 'index.html', anchor: '#playground' },
];

export const FAVICON = `<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(LOGO)}" />`;

function linkTo({ address, anchor = '', label }, from) {
  const current = address === from && !anchor ? ' aria-current="page"' : '';
  return `<a href="${escape(linkBetween(from, address))}${anchor}"${current}>${escape(label)}</a>`;
}

function linkList(title, pages, from) {
  const items = pages.map((page) => `<li>${linkTo(page, from)}</li>`);
  return `<p>${escape(title)}</p><ul>${items.join('')}</ul>`;
}

export function navigation(manual, from) {
  const groups = [...new Set(manual.map(({ group }) => group))];
  const pagesIn = (name) => manual.filter(({ group }) => group === name);
  return groups.map((name) => linkList(name, pagesIn(name), from)).join('') + linkList('Try it', TRY_IT, from);
}

export function siteHeader(manual, from) {
  const links = [{ ...manual[0], label: 'Manual' }, ...TRY_IT].map((page) => linkTo(page, from));
  return `<header class="site-header"><div>
  <a class="skip" href="#site-content">Skip to the content</a>
  <a class="brand" href="${linkBetween(from, 'index.html')}">${LOGO}x-popover-kit</a>
  <nav aria-label="Site">${links.join('')}</nav>
  <button id="site-search-button" class="tool" aria-label="Search" aria-keyshortcuts="/ Control+K Meta+K">
    ${icon('search')}<span>Search</span><kbd aria-hidden="true">/</kbd>
  </button>
  <button id="site-menu-button" class="tool" aria-label="Menu">${icon('menu')}</button>
</div></header>`;
}

export const sitePresentations = (manual, from) => `
<x-sheet id="site-menu" for="site-menu-button" edge="end" handle="never" label="Menu">
  <strong slot="header">Menu</strong>
  <nav class="pages" aria-label="All pages">${navigation(manual, from)}</nav>
</x-sheet>
<x-sheet id="site-search" for="site-search-button" mode="form" detents="large" label="Search"
  data-home="${linkBetween(from, 'index.html')}">
  <div slot="header" class="search-field">
    ${icon('search')}
    <input role="combobox" aria-label="Search the manual" aria-controls="site-results" aria-expanded="false"
      aria-autocomplete="list" placeholder="Search the manual" enterkeyhint="go" autocomplete="off" autocapitalize="off"
      spellcheck="false" autofocus />
  </div>
  <p role="status"></p>
  <div id="site-results" role="listbox" aria-label="Results" hidden></div>
</x-sheet>
<x-popover id="site-copied" kind="tooltip" trigger="manual" placement="top"></x-popover>`;
