import { next, onCleanup } from './page.js';

export const FRAMEWORKS = {
  Tailwind: '/test/libraries/dist/tailwind.css',
  Bootstrap: '/test/libraries/node_modules/bootstrap/dist/css/bootstrap.css',
  Bulma: '/test/libraries/node_modules/bulma/css/bulma.css',
  'normalize.css': '/test/libraries/node_modules/normalize.css/normalize.css',
};

/** Adds a style sheet for the length of a test. */
export async function useCss(href) {
  const link = document.head.appendChild(Object.assign(document.createElement('link'), { rel: 'stylesheet', href }));
  onCleanup(() => link.remove());
  await next(link, 'load');
}
