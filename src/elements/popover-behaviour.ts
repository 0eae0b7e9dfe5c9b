import { linkDescription } from '../input/description.js';
import { linger } from '../input/linger.js';
import { isMenuItem, runMenu } from '../input/menu.js';
import type { TriggerRules } from '../input/triggers.js';
import { descendsFrom, layerAround, type Layer } from '../layer/stack.js';
import type { Scene } from '../presentation/scene.js';
import { onAbort } from '../support/listen.js';
import { rootOf } from '../support/tree.js';

const isSubmenu = (layer: Layer): boolean => isMenuItem((layer as Scene).source);

/** Starts what an open popover does by its kind and by how it was opened. */
export function runPopover(scene: Scene, rules: () => TriggerRules, signal: AbortSignal): void {
  const { host, frame, source, parts, plan } = scene;
  const { via } = scene.opening;

  if (via === 'hover' || via === 'focus') {
    const invocation = () => ({ ...scene.opening, source: scene.source });
    const owns = (node: Element | null | undefined): boolean => descendsFrom(layerAround(node), scene);
    linger({ frame, rules, invocation, owns, leave: () => scene.ask('trigger') }, signal);
  }

  if (plan.role === 'tooltip' && source && rootOf(source) === rootOf(host)) onAbort(signal, linkDescription(source, host));

  if (plan.role !== 'menu') return;
  // Each menu up to the first is asked in turn, so that a listener on any of them hears the choice.
  const finish = (reason: 'action' | 'outside', value?: unknown): void => {
    let menu: Layer | undefined = scene;
    while (menu?.ask(reason, value) && isSubmenu(menu)) menu = menu.parent;
  };
  runMenu(
    {
      frame,
      list: parts.body,
      finish,
      isSubmenu: () => isSubmenu(scene),
      back: () => scene.ask('escape'),
      leavesOnTab: () => scene.plan.presentation === 'popover' && scene.plan.closedby !== 'none',
    },
    signal,
  );
}
