import { createElement, StrictMode, useEffect, type FunctionComponent, type ReactNode } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { Books } from './Books';
import { Boundaries } from './Boundaries';
import { Editor } from './Editor';
import { Menus } from './Menus';
import * as ownCases from './own-cases';
import * as places from './Places';
import { Presenting } from './Presenting';
import type { ProbeOptions } from './probe';
import { Probe } from './ProbeCase';
import { Tasks } from './Tasks';

const cases: Record<string, FunctionComponent<ProbeOptions>> = {
  Books,
  Boundaries,
  Editor,
  Menus,
  Presenting,
  Probe,
  Tasks,
  ...places,
  ...ownCases,
};
let root: Root | undefined;

/** Its effect follows those of the case, which give the window its setters. */
function Mounted({ onMounted, children }: { onMounted(): void; children?: ReactNode }): ReactNode {
  useEffect(() => onMounted(), []);
  return children;
}

window.mountCase = async (name, options) => {
  root?.unmount();
  window.log = [];
  root = createRoot(document.querySelector('#app')!);
  await new Promise<void>((resolve) => {
    const app = createElement(Mounted, { onMounted: resolve }, createElement(cases[name], options));
    // Only at the root does StrictMode run the first effects twice.
    root!.render(createElement(StrictMode, null, app));
  });
};
