/** Every app has the same routes: any path, of which one loads slowly. `window.isGuarded` forbids leaving. */
export const base = location.pathname.replace(/[^/]*$/, '');
export const nameOf = (path) => path.split('/').at(-1);
export const load = (path) => (nameOf(path) === 'slow' ? new Promise((done) => setTimeout(done, 400, null)) : null);
export const [view, links] = ['#view', '#links'].map((selector) => document.querySelector(selector));

export function refuses() {
  if (window.isGuarded) window.refusals++;
  return Boolean(window.isGuarded);
}

export function expose(navigate) {
  window.app = {
    push: (name) => void navigate(base + name, false),
    replace: (name) => void navigate(base + name, true),
  };
}
