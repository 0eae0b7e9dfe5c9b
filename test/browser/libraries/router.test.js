import 'x-popover-kit';
import { createRoot, flushSync, h, router } from '../../libraries/dist/react.js';
import * as t from '../../support/page.js';
const { expect } = t;

const { createBrowserRouter, Link, RouterProvider, useLocation } = router;

function Page() {
  const link = h(Link, { id: 'link', to: '/second' }, 'Second');
  const { pathname } = useLocation();
  return h(
    'div',
    { key: pathname },
    h('output', null, pathname),
    h('button', { id: 'go' }, 'Go'),
    h('x-sheet', { id: 'el', for: 'go', history: true }, link),
  );
}

it('shares the history with React Router', async () => {
  const { app } = await t.mount('<div id="app"></div>');
  const [start, first] = [location.href, location.pathname];
  const routes = createBrowserRouter([{ path: '*', Component: Page }]);
  const root = createRoot(app);
  flushSync(() => root.render(h(RouterProvider, { router: routes })));
  t.onCleanup(() => (root.unmount(), routes.dispose(), history.replaceState(null, '', start)));
  const untilAt = (path) => t.until(() => app.querySelector('output').textContent === path);
  await routes.navigate('/home');
  await untilAt('/home');

  await t.openBy(t.byId(app).go, t.byId(app).el);
  await t.closed(t.byId(app).el, () => history.back());
  await untilAt('/home');

  await t.openBy(t.byId(app).go, t.byId(app).el);
  await t.click(t.byId(app).link);
  await untilAt('/second');
  for (const [step, path] of [
    [-1, '/home'],
    [1, '/second'],
    [-1, '/home'],
    [-1, first],
  ]) {
    // Without the Navigation API, an entry that a router has moved on from costs one more press.
    if (path === first && !window.navigation) await t.causing(window, 'popstate', () => history.back());
    history.go(step);
    await untilAt(path);
    expect(location.pathname).to.equal(path);
  }
});
