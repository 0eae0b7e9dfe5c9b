import { extname } from 'node:path';
import { readContents } from './contents.mjs';
import { inRepository } from './repository.mjs';
import { searchEntries } from './search-entries.mjs';

const SITE_ROOT = inRepository('demo/');
const SEARCH_ENTRIES = 'virtual:search-entries';

const pictureType = (address) => `image/${extname(address).slice(1).replace('svg', 'svg+xml')}`;

/** Answers for the pages and pictures, which are no files under Vite's root. */
async function respond(server, request, response, next) {
  const path = decodeURI(request.url.split('?')[0]);
  if (!/^\/(docs|source|pictures)\//.test(path)) return next();
  const address = path.slice(1).replace(/\/$/, '/index.html');
  const { pages, pictures } = readContents();
  if (pictures.has(address)) {
    response.setHeader('Content-Type', pictureType(address));
    return response.end(pictures.get(address));
  }
  if (!pages.has(address)) return next();
  const page = await server.transformIndexHtml(`/${address}`, pages.get(address));
  response.setHeader('Content-Type', 'text/html; charset=utf-8');
  response.end(page);
}

function reloadOnMarkdownChange(server) {
  server.watcher.add([inRepository('README.md'), inRepository('docs')]);
  server.watcher.on('all', (change, file) => {
    if (!file.endsWith('.md')) return;
    server.moduleGraph.invalidateAll();
    server.ws.send({ type: 'full-reload' });
  });
}

/** A Vite plugin that adds the manual: its pages, their pictures and what the search looks through. */
export function manualPlugin() {
  let built;
  const builtPage = (id) => (id.startsWith(SITE_ROOT) ? built?.pages.get(id.slice(SITE_ROOT.length)) : undefined);

  return {
    name: 'site-manual',
    enforce: 'pre',
    config(config, { command }) {
      if (command !== 'build') return;
      built = readContents();
      return { build: { rolldownOptions: { input: [...built.pages.keys()].map((address) => SITE_ROOT + address) } } };
    },
    configureServer(server) {
      reloadOnMarkdownChange(server);
      server.middlewares.use((request, response, next) => respond(server, request, response, next).catch(next));
    },
    resolveId(id) {
      if (id === SEARCH_ENTRIES) return `\0${id}`;
      if (builtPage(id)) return id;
    },
    load(id) {
      if (id !== `\0${SEARCH_ENTRIES}`) return builtPage(id);
      const { manual } = built ?? readContents();
      return `export default ${JSON.stringify(searchEntries(manual))};`;
    },
    generateBundle() {
      for (const [fileName, source] of built.pictures) this.emitFile({ type: 'asset', fileName, source });
    },
  };
}
