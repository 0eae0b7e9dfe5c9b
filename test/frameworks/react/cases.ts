import { createElement, StrictMode, type FunctionComponent } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { Books } from './Books';
import { Boundaries } from './Boundaries';
import { Editor } from './Editor';
import { Menus } from './Menus';
import { Presenting } from './Presenting';
import type { ProbeOptions } from './probe';
import { Probe } from './ProbeCase';

const cases: Record<string, FunctionComponent<ProbeOptions>> = { Books, Boundaries, Editor, Menus, Presenting, Probe };
let root: Root | undefined;

window.mountCase = (name, options) => {
  root?.unmount();
  window.log = [];
  root = createRoot(document.querySelector('#app')!);
  root.render(createElement(StrictMode, null, createElement(cases[name], options)));
};
