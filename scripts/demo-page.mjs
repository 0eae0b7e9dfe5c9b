import { readdirSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const folder = fileURLToPath(new URL('../demo/scenes/', import.meta.url));
const SECTIONS = { popover: 'Popover', sheet: 'Sheet', alert: 'Alert', theme: 'Theme' };

const escape = (text) => text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

const highlight = (source) =>
  escape(source).replace(/(&lt;\/?[a-z][\w-]*)|("[^"\n]*"|'[^'\n]*')|(\/\/ .*)/g, (token, tag, string) => {
    return `<span class="${tag ? 'tag' : string ? 'string' : 'comment'}">${token}</span>`;
  });

/** A scene file starts with the comment `Title: description`. The rest both runs and is shown. */
function scene(section, file) {
  const [, title, description, source] = /^<!-- (.*?): (.*?) -->\s*(.*)$/s.exec(
    readFileSync(`${folder}${section}/${file}`, 'utf8'),
  );
  return `<article data-scene="${file.replace(/^\d+-|\.html$/g, '')}">
    <h3>${escape(title)}</h3><p>${escape(description)}</p>
    <div class="scene">
      <div class="stage">${source}</div>
      <div class="source"><pre tabindex="0">${highlight(source)}</pre><button class="copy">Copy</button></div>
    </div>
  </article>`;
}

const sections = () =>
  Object.entries(SECTIONS).map(([id, title]) => {
    const scenes = readdirSync(folder + id)
      .sort()
      .map((file) => scene(id, file));
    return `<section id="${id}"><h2>${title}</h2>${scenes.join('')}</section>`;
  });

/** A Vite plugin that puts each scene into the demo page beside its own source. */
export const demoPage = () => ({
  name: 'demo-page',
  transformIndexHtml: { order: 'pre', handler: (page) => page.replace('<!-- scenes -->', () => sections().join('')) },
  handleHotUpdate({ file, server }) {
    if (file.includes('/scenes/')) server.ws.send({ type: 'full-reload' });
  },
});
