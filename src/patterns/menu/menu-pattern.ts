import type { XHideEvent } from '../../core/events.js';
import type { Pattern, PatternPlan, SceneView } from '../../core/plan.js';
import { popupRules } from '../../input/trigger-aria.js';
import type { Answer, TriggerRules } from '../../input/triggers.js';
import { modalsIn } from '../../layer/foreign.js';
import { openLayers, type Layer } from '../../layer/stack.js';
import type { BubbleOptions } from '../../presenters/bubble/bubble-presenter.js';
import { listen } from '../../support/listen.js';
import { contains } from '../../support/tree.js';
import type { Gesture } from '../../support/vocabulary.js';
import { enabledItems, isMenuItem, menuItems, runMenu } from './menu-items.js';

const SUBMENU_DELAY = 150;

const isSubmenu = (layer: Layer): boolean => isMenuItem(layer.source);

function start(scene: SceneView, signal: AbortSignal): Pattern {
  const { host, layer, parts } = scene;
  // A submenu's choice also ends the menu that it came from, where a listener then hears the value too.
  const passUp = ({ reason, value }: XHideEvent): void => {
    if (reason === 'action' && isSubmenu(layer)) layer.parent?.ask(reason, value);
  };
  listen(host, { 'x-hide': passUp }, signal);

  // An item may open something that needs the menu, to point at or to be shown in. The choice then waits for its answer.
  function choose(value: string, answer: Answer): void {
    const needsMenu = (other: Layer): boolean => !!other.rules.isAnchored || contains(host, other.host);
    const child = openLayers().find((other) => other.parent === layer && !other.rules.isHint && needsMenu(other));
    const answered = ({ reason }: XHideEvent): void => {
      if (reason === 'action') scene.ask(reason, value);
    };
    const [dialog] = modalsIn(layer);
    if (dialog) listen(dialog, { close: () => scene.ask('action', value) }, signal, { once: true });
    else if (child && child.rules.role !== 'menu') listen(child.host, { 'x-hide': answered }, signal, { once: true });
    else scene.ask('action', value, answer);
  }

  // Focus goes back to the trigger at once, so the browser's own Tab moves on from there.
  function tab(): void {
    let menu = scene.plan.isAnchored && scene.plan.closedby !== 'none' ? layer : undefined;
    while (menu?.ask('outside') && isSubmenu(menu)) menu = menu.parent;
  }

  const back = (): boolean => scene.ask('escape');
  runMenu({ frame: parts.frame, list: parts.body, isSubmenu: () => isSubmenu(layer), back, choose, tab }, signal);
  return {
    arrange: () => menuItems(parts.body),
    firstFocus: () => enabledItems(parts.body).at(scene.opening.fromEnd ? -1 : 0),
  };
}

export const menuPattern: PatternPlan = { start, isList: true };

export function menuRules(trigger: Element | null, gestures?: Gesture[]): TriggerRules {
  const usual: Gesture[] = isMenuItem(trigger) ? ['click', 'hover'] : ['click'];
  return { ...popupRules('menu', gestures ?? usual), hoverDelay: SUBMENU_DELAY };
}

/** Submenus and context menus hang from a corner, as the system's do. */
export function menuPlacement(options: BubbleOptions, source: Element | null, via?: Gesture): BubbleOptions {
  const isNested = isMenuItem(source);
  if (!isNested && via !== 'contextmenu') return options;
  const corner = isNested ? 'end-start' : 'bottom-start';
  return {
    ...options,
    noArrow: true,
    placement: options.placement === 'auto' ? corner : options.placement,
    offset: options.offset ?? (isNested ? [2, -6] : [2]),
  };
}
