import { isPrintable, isShortcut, itemForKey, itemValue, Typeahead, useKey } from '../../common/list-keys.js';
import { dressList } from '../../common/list-look.js';
import { followPointer } from '../../common/list-pointer.js';
import { repeatsClick } from '../../kernel/input/press.js';
import type { Answer } from '../../kernel/input/triggers.js';
import type { Pattern, PatternPlan, SceneView } from '../../kernel/plan.js';
import { modalsIn } from '../../kernel/stack/foreign.js';
import { openLayers, type Layer } from '../../kernel/stack/stack.js';
import type { XHideEvent } from '../../support/events.js';
import { isSameItem } from '../../support/items.js';
import {
  asAnswer,
  cancelEvent,
  isComposing,
  isTab,
  listen,
  listenWithin,
  pathOf,
  pathWithin,
} from '../../support/listen.js';
import { activeElement, contains, isDisabled, isDisabledOn, isRtl, isTextField, viewOf } from '../../support/tree.js';
import { MenuFocus } from './menu-focus.js';
import { checkOnClick, isMenuItem, menuItems, reachableItems } from './menu-items.js';
import { whenDialogIsAnswered, whenLayerIsAnswered } from './menu-question.js';

const isSubmenu = (layer: Layer): boolean => isMenuItem(layer.source);

/** The keys and the pointer behaviour of the ARIA menu pattern. */
class MenuPattern implements Pattern {
  readonly #scene: SceneView;
  readonly #signal: AbortSignal;
  readonly #focus: MenuFocus;
  readonly #typeahead = new Typeahead();

  constructor(scene: SceneView, signal: AbortSignal) {
    const { host, layer, parts } = scene;
    this.#scene = scene;
    this.#signal = signal;
    this.#focus = new MenuFocus(scene, signal);
    // A submenu's choice also ends the menu that it came from, where a listener then hears the value too.
    const passUp = ({ reason, value }: XHideEvent): void => {
      if (reason === 'action' && isSubmenu(layer)) layer.parent?.ask(reason, value);
    };
    listen(host, { 'x-hide': passUp }, signal);
    listenWithin(parts.frame, { keydown: (event) => this.#keydown(event) }, signal);
    listenWithin(parts.frame, { click: (event) => this.#click(event) }, signal, true);
    followPointer(scene, { itemOf: (event) => this.#itemOf(event), point: (item) => this.#focus.point(item) }, signal);
    behaveAsContextMenu(scene, signal);
  }

  arrange(): void {
    const { body } = this.#scene.parts;
    dressList(this.#scene, menuItems(body));
    this.#focus.itemsChanged(reachableItems(body));
  }

  firstFocus(): Element | undefined {
    const enabled = reachableItems(this.#scene.parts.body).filter((item) => !isDisabled(item));
    return enabled.at(this.#scene.opening.key === 'ArrowUp' ? -1 : 0);
  }

  answers(): Element[] {
    return menuItems(this.#scene.parts.body);
  }

  #itemOf(event: Event): HTMLElement | undefined {
    return pathWithin(event, this.#scene.parts.frame).find(isMenuItem) as HTMLElement | undefined;
  }

  #keydown(event: KeyboardEvent): void {
    const { layer, parts } = this.#scene;
    let [target] = pathWithin(event, parts.frame);
    const { key } = event;
    if (!target || event.defaultPrevented || isComposing(event) || isShortcut(event)) return;
    if (isTab(event) || key === 'Escape') {
      event.stopPropagation();
      if (isTab(event)) void this.#tab();
      return;
    }
    if (isTextField(target) && key !== 'ArrowDown' && key !== 'ArrowUp') return;

    let item = this.#itemOf(event);
    // No observer sees what a component renders in its own shadow root.
    if (this.#focus.isStale) {
      this.arrange();
      target = activeElement(parts.body)!;
      item = menuItems(parts.body).find((other) => contains(other, target));
    }
    const items = reachableItems(parts.body);
    const index = this.#focus.indexIn(items);
    const next = itemForKey(key, items, index, parts.body, true);
    const chooses = key === 'Enter' || (key === ' ' && !this.#typeahead.isMidWord);
    if (next) this.#focus.moveTo(next);
    else if (key === (isRtl(parts.body) ? 'ArrowRight' : 'ArrowLeft') && isSubmenu(layer)) this.#scene.ask('escape');
    else if (!item && target !== parts.body && (chooses || key.startsWith('Arrow'))) return;
    else if (chooses) item?.click();
    else if (isPrintable(event)) this.#focus.moveTo(this.#typeahead.find(key, items, Math.floor(index)));
    else if (!key.startsWith('Arrow') || event.altKey) return;
    useKey(event);
  }

  /** Focus goes back to the trigger at once, so the browser's own Tab moves on from there. */
  async #tab(): Promise<void> {
    const { plan, layer } = this.#scene;
    let menu = plan.isAnchored && plan.closedby !== 'none' ? layer : undefined;
    while (menu) {
      menu.ask('outside');
      if (menu.reply) await menu.reply;
      menu = menu.closing && isSubmenu(menu) ? menu.parent : undefined;
    }
  }

  #click(event: MouseEvent): void {
    const { body, frame } = this.#scene.parts;
    // Items may have been added in this very task.
    menuItems(body);
    const item = this.#itemOf(event);
    if (!item) return;
    if (isDisabledOn(pathWithin(event, frame), item)) return cancelEvent(event);
    if (item.getAttribute('aria-haspopup') === 'menu' || repeatsClick(event, item)) return;
    checkOnClick(event, item, body);
    // A checkbox leaves the menu open, and `data-x-dismiss` closes it by itself.
    const stays = item.matches('[role=menuitemcheckbox]');
    if (stays) this.#focus.noteToggle(item);
    const chooses = !stays && !item.hasAttribute('data-x-dismiss');
    // The item's handler may focus the page, as it could from a bubble.
    for (let menu: Layer | undefined = this.#scene.layer; !stays && menu?.rules.role === 'menu'; menu = menu.parent)
      menu.yieldPage?.();
    asAnswer(event, () => chooses && this.#choose(itemValue(item), { control: item, click: event }), item);
  }

  /** An item may open something that needs the menu, to point at or to be shown in. The choice then waits for its answer. */
  #choose(value: string, answer: Answer): void {
    const scene = this.#scene;
    const needsMenu = (other: Layer): boolean => !!other.rules.isAnchored || contains(scene.host, other.host);
    const child = openLayers().find((other) => other.parent === scene.layer && !other.rules.isHint && needsMenu(other));
    const { item } = scene;
    const answered = (): unknown => isSameItem(item, scene.item) && scene.ask('action', value);
    const [dialog] = modalsIn(scene.layer);
    if (dialog) whenDialogIsAnswered(dialog, answered, this.#signal);
    else if (child && child.rules.role !== 'menu') whenLayerIsAnswered(child, answered, this.#signal);
    else scene.ask('action', value, answer);
  }
}

/** Like the system's, a context menu has none of its own, and goes when the window or what it points at does. */
function behaveAsContextMenu(scene: SceneView, signal: AbortSignal): void {
  const close = (): unknown => scene.opening.via === 'contextmenu' && scene.plan.isAnchored && scene.ask('outside');
  const contextmenu = (event: Event): void => {
    if (scene.opening.via === 'contextmenu' && !isTextField(pathOf(event)[0])) event.preventDefault();
  };
  // It follows its area, but not what scrolls inside that.
  const scroll = (event: Event): unknown => !contains(scene.host, event.target as Node) && close();
  listenWithin(scene.parts.frame, { contextmenu }, signal);
  listen(scene.source, { scroll }, signal, true);
  listen(viewOf(scene.host), { blur: close }, signal);
}

export const menuPattern: PatternPlan = { start: (scene, signal) => new MenuPattern(scene, signal), isList: true };
