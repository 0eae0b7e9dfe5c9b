import * as tanstack from '@tanstack/react-router';
import { createElement as h } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { base, expose, links, load, nameOf, refuses, view } from './shared.js';

function Page() {
  tanstack.useBlocker({ shouldBlockFn: refuses, enableBeforeUnload: false });
  const link = h(tanstack.Link, { id: 'link', to: `${base}slow`, 'data-x-dismiss': '' }, 'Slow');
  return h('output', null, nameOf(route.useParams()._splat), createPortal(link, links));
}

const root = tanstack.createRootRoute();
const route = tanstack.createRoute({
  getParentRoute: () => root,
  path: '$',
  component: Page,
  loader: ({ location }) => load(location.pathname),
});
const router = tanstack.createRouter({ routeTree: root.addChildren([route]) });
createRoot(view).render(h(tanstack.RouterProvider, { router }));
expose((to, replace) => router.navigate({ to, replace }));
