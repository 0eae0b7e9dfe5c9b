import { createApp, h, Teleport } from 'vue';
import { createRouter, createWebHistory, RouterLink, RouterView } from 'vue-router';
import { base, expose, links, load, nameOf, refuses, view } from './shared.js';

const link = () => h(RouterLink, { id: 'link', to: `${base}slow`, 'data-x-dismiss': '' }, () => 'Slow');
const component = {
  render: () => [h('output', nameOf(router.currentRoute.value.path)), h(Teleport, { to: links }, [link()])],
};
const router = createRouter({ history: createWebHistory(), routes: [{ path: '/:path(.*)', component }] });
router.beforeEach(async (to) => !refuses() && (await load(to.path), true));
createApp(RouterView).use(router).mount(view);
expose((path, replace) => router.push({ path, replace }));
