import { expose, nameOf } from './shared.js';

const render = () => (document.querySelector('output').textContent = nameOf(location.pathname));
addEventListener('popstate', render);
expose((path, replaces) => {
  history[replaces ? 'replaceState' : 'pushState']({ path }, '', path);
  render();
});
