import { posix } from 'node:path';

export const isManualPage = (file) => file === 'README.md' || /^docs\/[^/]+\.md$/.test(file);

export const isPicture = (file) => /\.(png|jpe?g|gif|webp|avif|svg)$/i.test(file);

/** Where a file or folder of the repository is found in the site. */
export function addressOf(file) {
  if (file === 'README.md') return 'docs/index.html';
  if (isManualPage(file)) return file.replace(/\.md$/, '.html');
  // Static hosts hide names that start with a dot.
  const visible = file.replace(/(^|\/)\./g, '$1_');
  return isPicture(file) ? `pictures/${visible}` : `source/${visible}.html`;
}

/** Links are relative, so that the site works under any sub-path. */
export const linkBetween = (from, to) => posix.relative(`/${posix.dirname(from)}`, `/${to}`);

/** The repository file that a link in `file` names, with its `#anchor`. Nothing for a link to elsewhere. */
export function targetOf(href, file) {
  if (/^([a-z][a-z\d+.-]*:|\/\/|#|$)/i.test(href)) return undefined;
  const [, path, anchor] = /^([^#]*)(.*)$/.exec(href);
  const folder = path.startsWith('/') ? '.' : posix.dirname(file);
  const target = posix.join(folder, decodeURIComponent(path)).replace(/\/$/, '');
  return { file: target, anchor };
}
