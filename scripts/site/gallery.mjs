import { readdirSync } from 'node:fs';
import { COPY_BUTTON, highlight } from './code.mjs';
import { escape } from './escape.mjs';
import { inRepository, readText } from './repository.mjs';

const SECTIONS = {
  popover: 'Popover',
  lists: 'Tooltips, menus and lists',
  sheet: 'Sheet',
  alert: 'Alert',
  theme: 'Theme',
};

export const linkedHeading = (tag, id, text) =>
  `<div class="heading"><${tag}>${escape(text)}</${tag}><a href="#${id}" aria-label="Link to ${escape(text)}">#</a></div>`;

/** A scene file starts with the comment `Title: description`. The rest both runs and is shown. */
function scene(section, file) {
  const [, title, description, source] = /^<!-- (.*?): (.*?) -->\s*(.*)$/s.exec(
    readText(`demo/scenes/${section}/${file}`),
  );
  const name = file.replace(/^\d+-|\.html$/g, '');
  return `<article id="scene-${name}" data-scene="${name}">
    ${linkedHeading('h3', `scene-${name}`, title)}<p>${escape(description)}</p>
    <div class="scene">
      <div class="stage">${source}</div>
      <div class="source" data-copyable><pre tabindex="0">${highlight(source, 'html')}</pre>${COPY_BUTTON}</div>
    </div>
  </article>`;
}

/** Each scene beside its own source. */
export function gallery() {
  const sections = Object.entries(SECTIONS).map(([id, title]) => {
    const files = readdirSync(inRepository(`demo/scenes/${id}`)).sort((a, b) => parseInt(a) - parseInt(b));
    const scenes = files.map((file) => scene(id, file));
    return `<section id="${id}">${linkedHeading('h2', id, title)}${scenes.join('')}</section>`;
  });
  return sections.join('');
}
