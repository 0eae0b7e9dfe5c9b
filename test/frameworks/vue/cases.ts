import { createApp, type App, type Component } from 'vue';
import Books from './Books.vue';
import Drafts from './Drafts.vue';
import Editor from './Editor.vue';
import Kept from './Kept.vue';
import Probe from './ProbeCase.vue';

const cases: Record<string, Component> = { Books, Drafts, Editor, Kept, Probe };
let app: App | undefined;

window.mountCase = (name, options) => {
  app?.unmount();
  window.log = [];
  app = createApp(cases[name], name === 'Probe' ? { options } : {});
  app.mount('#app');
};
