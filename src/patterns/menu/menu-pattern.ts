import { linkDescription } from '../tooltip/description.js';
import { linger } from '../../input/close-on-leave.js';
import { isMenuItem, runMenu } from './menu-items.js';
import type { TriggerRules } from '../../input/triggers.js';
import { modalsIn } from '../../layer/foreign.js';
import { descendsFrom, layerAround, openLayers, type Layer } from '../../layer/stack.js';
import type { XHideEvent } from '../../core/events.js';
import type { Scene } from '../../core/scene.js';
import { listen, onAbort } from '../../support/listen.js';
import { contains, rootOf } from '../../support/tree.js';

const isMenu = (layer: Layer): boolean => (layer as Scene).plan.role === 'menu';
const isSubmenu = (layer: Layer): boolean => isMenuItem((layer as Scene).source);

/** Starts what an open popover does by its kind and by how it was opened. */
export function runPopover(scene: Scene, rules: () => TriggerRules, signal: AbortSignal): void {
  const { host, frame, source, parts, plan } = scene;

  if (rules().gestures.some((gesture) => gesture === 'hover' || gesture === 'focus')) {
    const invocation = () => ({ ...scene.opening, source: scene.source });
    const owns = (node: Element | null | undefined): boolean => descendsFrom(layerAround(node), scene);
    linger({ frame, rules, invocation, owns, leave: () => scene.ask('trigger') }, signal);
  }

  if (plan.role === 'tooltip' && source && rootOf(source) === rootOf(host))
    onAbort(signal, linkDescription(source, host));

  if (plan.role !== 'menu') return;
  // A submenu's choice also ends the menu that it came from, where a listener then hears the value too.
  const passUp = ({ reason, value }: XHideEvent): void => {
    if (reason === 'action' && isSubmenu(scene)) scene.parent?.ask(reason, value);
  };
  listen(host, { 'x-hide': passUp }, signal);

  // An item may open something that needs the menu, to point at or to be shown in. The choice then waits for its answer.
  function choose(value: string): void {
    const needsMenu = (layer: Layer): boolean => !!(layer as Scene).plan.bubble || contains(host, layer.host);
    const child = openLayers().find((layer) => layer.parent === scene && !layer.rules.isHint && needsMenu(layer));
    const answered = ({ reason }: XHideEvent): void => void (reason === 'action' && scene.ask(reason, value));
    const [dialog] = modalsIn(scene);
    if (dialog) listen(dialog, { close: () => scene.ask('action', value) }, signal, { once: true });
    else if (child && !isMenu(child)) listen(child.host, { 'x-hide': answered }, signal, { once: true });
    else scene.ask('action', value);
  }

  runMenu(
    {
      frame,
      list: parts.body,
      isSubmenu: () => isSubmenu(scene),
      back: () => scene.ask('escape'),
      choose,
      // Focus goes back to the trigger at once, so the browser's own Tab moves on from there.
      tab() {
        let menu: Layer | undefined = scene.plan.bubble && scene.plan.closedby !== 'none' ? scene : undefined;
        while (menu?.ask('outside') && isSubmenu(menu)) menu = menu.parent;
      },
    },
    signal,
  );
}
