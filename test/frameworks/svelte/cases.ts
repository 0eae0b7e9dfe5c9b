import { mount, unmount, type Component } from 'svelte';
import Attached from './Attached.svelte';
import Books from './Books.svelte';
import Editor from './Editor.svelte';
import Mounted from './Mounted.svelte';
import type { ProbeOptions } from './probe';
import Probe from './ProbeCase.svelte';

const cases = { Attached, Books, Editor, Mounted, Probe } as unknown as Record<
  string,
  Component<{ options: ProbeOptions }>
>;
let app: object | undefined;

window.mountCase = (name, options) => {
  if (app) void unmount(app);
  window.log = [];
  app = mount(cases[name], { target: document.querySelector('#app')!, props: { options } });
};
