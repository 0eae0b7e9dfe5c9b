import { createElement as h, useEffect } from 'react';
import { createPortal } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { createBrowserRouter, Link, RouterProvider, useBlocker, useLocation } from 'react-router';
import { base, expose, links, load, nameOf, refuses, view } from './shared.js';

function Page() {
  const blocker = useBlocker(refuses);
  useEffect(() => blocker.reset?.(), [blocker]);
  const link = h(Link, { id: 'link', to: `${base}slow`, 'data-x-dismiss': '' }, 'Slow');
  return h('output', null, nameOf(useLocation().pathname), createPortal(link, links));
}

const router = createBrowserRouter([{ path: '*', Component: Page, loader: ({ request }) => load(request.url) }]);
createRoot(view).render(h(RouterProvider, { router }));
expose((path, replace) => router.navigate(path, { replace }));
