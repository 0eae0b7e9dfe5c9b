// Serves /<router>/<order>/<page>: one page, with that router loaded before or after the kit.
import { once } from 'node:events';
import { readdirSync, readFileSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { root } from '../../scripts/run.mjs';

const apps = join(root, 'test/routers/dist');
const scripts = Object.fromEntries(readdirSync(apps).map((file) => [file, readFileSync(join(apps, file))]));
scripts['kit.js'] = readFileSync(join(root, 'dist/cdn/x-popover-kit.iife.js'));

function page(router, order, name) {
  const tags = [router, 'kit'].map((script) => `<script defer src="/${script}.js"></script>`);
  const isRendered = !router.endsWith('-router');
  return `<!doctype html><html lang="en"><head><title>${router}</title>
    <style>:root { --x-duration: 0s } body { height: 3000px } nav { position: fixed; top: 40px }</style>
    <script>
      Object.assign(window, { errors: [], traversals: 0, refusals: 0, loadedAt: Date.now() });
      addEventListener('error', ({ message }) => errors.push(message));
      addEventListener('popstate', () => traversals++);
      if (${name === 'unasked'}) {
        // Safari may have the Navigation API too, which WebKitGTK lacks.
        Object.defineProperty(navigator, 'vendor', { value: 'Apple Computer, Inc.' });
        addEventListener('DOMContentLoaded', () => sheet.show());
      }
    </script>
    ${(order === 'router-first' ? tags : tags.reverse()).join('')}</head><body>
    <div id="view">${isRendered ? `<output>${name}</output>` : ''}</div>
    <nav><input id="field" aria-label="Field" /><button id="open">Open</button></nav>
    <x-sheet id="sheet" for="open" history transition="none">
      <p id="links">${isRendered ? '<a id="link" href="slow" data-x-dismiss>Slow</a>' : ''}</p>
    </x-sheet>
    <x-alert id="alert" history heading="Sure?" transition="none"></x-alert></body></html>`;
}

export async function startServer() {
  const server = createServer(({ url }, response) => {
    const [first, order, name] = url.slice(1).split('/');
    response.setHeader('content-type', scripts[first] ? 'text/javascript' : 'text/html; charset=utf-8');
    if (scripts[first]) response.setHeader('cache-control', 'max-age=600');
    setTimeout(() => response.end(scripts[first] ?? page(first, order, name)), name === 'slow' ? 400 : 0);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  return { origin: `http://127.0.0.1:${server.address().port}`, stop: () => server.closeAllConnections() };
}
