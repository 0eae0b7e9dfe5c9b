import { linkBetween } from './addresses.mjs';
import { escape } from './escape.mjs';
import { FAVICON, navigation, siteHeader, sitePresentations } from './shell.mjs';

function outline(sections = []) {
  const listed = sections.filter(({ level }) => level === 2 || level === 3);
  if (listed.length < 2) return '';
  const items = listed.map(
    ({ id, heading, level }) => `<li data-level="${level}"><a href="#${escape(id)}">${escape(heading)}</a></li>`,
  );
  return `<nav class="outline" aria-label="On this page"><p>On this page</p><ul>${items.join('')}</ul></nav>`;
}

function neighbours(page, manual) {
  const index = manual.indexOf(page);
  if (index < 0) return '';
  const link = (other, rel, direction) =>
    other
      ? `<a rel="${rel}" href="${escape(linkBetween(page.address, other.address))}">
          <small>${direction}</small> ${escape(other.label)}</a>`
      : '';
  const links = link(manual[index - 1], 'prev', 'Previous') + link(manual[index + 1], 'next', 'Next');
  return `<nav class="neighbours" aria-label="Previous and next page">${links}</nav>`;
}

/** The whole document of a manual page or a source page. */
export const layOut = (page, manual) => `<!doctype html>
<html lang="en">
<head>
  <meta charset="utf-8" />
  <meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover" />
  <title>${escape(page.label)} · x-popover-kit</title>
  ${FAVICON}
  <link rel="stylesheet" href="/manual/manual.css" />
  <script type="module" src="/manual/manual.js"></script>
</head>
<body data-example-frame="${linkBetween(page.address, 'example.html')}">
  ${siteHeader(manual, page.address)}
  <div class="columns"${page.examples?.length ? ' data-examples' : ''}>
    <div class="sidebar">
      <nav class="pages" aria-label="Manual">${navigation(manual, page.address)}</nav>
      ${outline(page.sections)}
    </div>
    <main id="site-content"><article>${page.content}</article>${neighbours(page, manual)}</main>
  </div>
  ${sitePresentations(manual, page.address)}
</body>
</html>`;
