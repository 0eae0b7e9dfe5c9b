import { COPY_BUTTON } from './code.mjs';
import { gallery, linkedHeading } from './gallery.mjs';
import { readManual } from './manual.mjs';
import { FAVICON, siteHeader, sitePresentations } from './shell.mjs';

/** What takes the place of each of these comments in `demo/index.html`. */
const PARTS = {
  '<!-- favicon -->': () => FAVICON,
  '<!-- header -->': () => siteHeader(readManual(), 'index.html'),
  '<!-- playground heading -->': () => linkedHeading('h2', 'playground', 'Playground'),
  '<!-- copy button -->': () => COPY_BUTTON,
  '<!-- menu and search -->': () => sitePresentations(readManual(), 'index.html'),
  '<!-- scenes -->': gallery,
};

function fillIn(page, { path }) {
  if (path !== '/index.html') return page;
  return page.replace(/<!-- [a-z ]+ -->/g, (comment) => PARTS[comment]?.() ?? comment);
}

/** A Vite plugin that completes the home page. */
export const homePlugin = () => ({
  name: 'site-home',
  transformIndexHtml: { order: 'pre', handler: fillIn },
  handleHotUpdate({ file, server }) {
    if (file.includes('/scenes/')) server.ws.send({ type: 'full-reload' });
  },
});
