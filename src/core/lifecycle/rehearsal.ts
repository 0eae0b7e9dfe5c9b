import { stack } from '../../layer/stack.js';
import { whenIdle } from '../../support/page-load.js';
import { hasLayout, isRendered } from '../../support/tree.js';
import { unwarned } from '../../support/warn.js';
import type { Plan } from '../scene/plan.js';
import { Lifecycle } from './lifecycle.js';
import type { Presentable } from './presentable.js';

/** With these it takes no focus, blocks nothing and closes nothing. */
const HARMLESS: Partial<Plan> = {
  isRehearsal: true,
  backdrop: 'none',
  closedby: 'none',
  keepsFocus: true,
  history: false,
};

/** The kinds of element that have had their rehearsal, or are waiting for it. */
const rehearsed = new Set<string>();

/** Opens and closes a stand-in with the element's plan. It is in the element's shadow root, where the page hears nothing of it. */
function playStandIn(host: Presentable, anchor: Element): void {
  const root = host.renderRoot as ShadowRoot;
  const element = document.createElement('div');
  const standIn = Object.assign(element, {
    open: false,
    item: null,
    returnValue: undefined,
    renderRoot: element.attachShadow({ mode: 'open' }),
    planPresentation: (...given: Parameters<Presentable['planPresentation']>) => ({
      ...host.planPresentation(...given),
      ...HARMLESS,
    }),
    readTriggerRules: () => host.readTriggerRules(),
    attributesMorphed() {},
    presentationEnded() {},
  });
  standIn.renderRoot.adoptedStyleSheets = [...root.adoptedStyleSheets];
  for (const slot of ['', 'actions'])
    standIn.append(Object.assign(document.createElement('button'), { slot, textContent: '.' }));
  unwarned.add(standIn);
  root.append(standIn);
  const lifecycle = new Lifecycle(standIn, () => {});
  try {
    void lifecycle.show({ anchor });
    lifecycle.scene?.rehearse();
  } finally {
    void lifecycle.hide(undefined, 'api');
    lifecycle.finishExit();
    standIn.remove();
  }
}

/** False when it cannot be done now, or in this place. */
function rehearse(host: Presentable): boolean {
  const root = host.renderRoot as ShadowRoot;
  if (host.open || stack().layers.length) return false;
  if (host.ownerDocument !== document || !root.adoptedStyleSheets) return false;
  const anchor = document.createElement('div');
  anchor.style.cssText = 'position:fixed;top:0;left:50%;width:1px;height:1px';
  root.append(anchor);
  try {
    // The host has no box of its own to ask.
    if (!isRendered(anchor)) return false;
    playStandIn(host, anchor);
    return true;
  } finally {
    anchor.remove();
  }
}

/** Most of a first opening is the engine compiling the kit. So that is done when the page is idle, once for each kind. */
export function rehearseWhenIdle(host: Presentable): void {
  const kind = `${host.localName} ${host.getAttribute('kind')}`;
  if (rehearsed.has(kind) || !hasLayout()) return;
  rehearsed.add(kind);
  const held = new WeakRef(host);
  whenIdle(() => {
    const element = held.deref();
    if (!element || !rehearse(element)) rehearsed.delete(kind);
  });
}
