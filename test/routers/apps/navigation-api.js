import { expose, load, nameOf, refuses } from './shared.js';

navigation.addEventListener('navigate', (event) => {
  if (!event.canIntercept || event.navigationType === 'reload') return;
  if (event.cancelable && refuses()) return event.preventDefault();
  const handler = async () => {
    await load(event.destination.url);
    if (!event.signal.aborted) document.querySelector('output').textContent = nameOf(event.destination.url);
  };
  event.intercept({ handler });
});
expose((path, replaces) => navigation.navigate(path, { history: replaces ? 'replace' : 'push', state: path }));
