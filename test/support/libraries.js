import { next, onCleanup, takesPress, until } from './page.js';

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

/** Waits until something that matches takes presses and has stopped moving. */
export async function usable(selector) {
  let found, before;
  await until(() => {
    found = [...document.querySelectorAll(selector)].find((node) => node.offsetWidth && takesPress(node));
    const now = found && JSON.stringify(found.getBoundingClientRect());
    const isStill =
      now &&
      now === before &&
      !document
        .getAnimations()
        .some((animation) => animation.playState === 'running' && animation.effect.getTiming().duration < 1000);
    before = now;
    return isStill;
  });
  return found;
}

export const untilGone = (node) => until(() => !node.isConnected || !takesPress(node));
