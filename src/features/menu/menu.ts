import { rearrangeOnChange } from '../../common/content-changes.js';
import { repeatsClick } from '../../common/label-clicks.js';
import { isPrintable, isShortcut, itemForKey, itemValue, neighbourForKey, useKey } from '../../common/list-keys.js';
import { listStyles } from '../../common/list-css.js';
import { dressList } from '../../common/list-look.js';
import { followPointer } from '../../common/list-pointer.js';
import { describeList, planList, startList } from '../../common/list.js';
import { isItemTrigger, isMenuItem } from '../../common/menu-item.js';
import { closeUpwards, fromCorner, isSubmenu, planFromItem, sideKeys } from '../../common/submenu.js';
import { Typeahead } from '../../common/typeahead.js';
import { blocks, isBubble, modalsIn, openScenes, sourceIn, type Answer, type Request } from '../../kernel/index.js';
import type { Draft, Feature, Hooks, Scene, Situation } from '../../kernel/types.js';
import { bubbleOptionsOf, bubblePresenter } from '../../presenters/bubble/bubble-presenter.js';
import { afterEvent, asAnswer } from '../../support/after-event.js';
import { isSameItem, type Attributes } from '../../support/attributes.js';
import type { XHideEvent } from '../../support/events.js';
import { cancelEvent, isComposing, isTab, listen, listenWithin, pathOf, pathWithin } from '../../support/listen.js';
import { matches } from '../../support/native.js';
import { activeElement, contains, isDisabled, isDisabledOn, isTextField, viewOf } from '../../support/tree.js';
import { MenuFocus } from './menu-focus.js';
import { checkOnClick, hasSubmenu, markSubmenus, menuItems, reachableItems } from './menu-items.js';
import { menuRules, menuTriggers } from './menu-trigger.js';

const ONCE = { once: true };

/** Calls back if what an item has opened closes with an answer. Its close button and Cancel are none. */
function whenSceneIsAnswered(scene: Scene, answered: () => void, signal: AbortSignal): void {
  const isDeclined = ({ stage, wish }: Partial<Request> = {}): unknown =>
    stage === 'accepted' && matches(wish!.answer?.control, '[part=close],[data-role=cancel]');
  const hide = ({ reason }: XHideEvent): unknown => reason === 'action' && !isDeclined(scene.asked) && answered();
  listen(scene.host, { 'x-hide': hide }, signal, ONCE);
}

/** The same for a native dialog, which tells only whether a close request, such as Escape, has ended it. */
function whenDialogIsAnswered(dialog: HTMLDialogElement, answered: () => void, signal: AbortSignal): void {
  let request: Event | undefined;
  const cancel = (event: Event): void => {
    if (event.target === dialog) request = event;
  };
  const close = (): unknown => (!request || request.defaultPrevented) && answered();
  listen(dialog, { cancel }, signal);
  listen(dialog, { close }, signal, ONCE);
}

/** The keys and the pointer behaviour of the ARIA menu pattern. */
function start(scene: Scene, signal: AbortSignal): Hooks {
  const { host, parts } = scene;
  const typeahead = new Typeahead(host);

  const describe = (attributes: Attributes): void => describeList(scene, attributes);
  /** It may have been opened again during the exit that it yielded for. */
  const arrive = (): void => scene.adjust({ yields: undefined }, 'layer');
  const itemOf = (event: Event): HTMLElement | undefined =>
    pathWithin(event, parts.frame).find(isMenuItem) as HTMLElement | undefined;

  const focus = new MenuFocus(scene, signal);
  const noteArranged = rearrangeOnChange(scene, signal);
  startList(scene, signal);

  listenWithin(parts.frame, { keydown }, signal);
  listenWithin(parts.frame, { click }, signal, true);
  followPointer(scene, { itemOf, point: (item) => focus.point(item) }, signal);
  behaveAsContextMenu(scene, signal);

  /** Before their first layout, which would otherwise be made twice. */
  function content(): void {
    if (!scene.level) dressList(scene, menuItems(parts.body));
  }

  function arrange(): void {
    const { body } = parts;
    const items = menuItems(body);
    markSubmenus(items);
    dressList(scene, items);
    noteArranged();
    focus.itemsChanged(reachableItems(body));
  }

  function firstFocus(): Element | undefined {
    const enabled = reachableItems(parts.body).filter((item) => !isDisabled(item));
    return enabled.at(scene.opening.key === 'ArrowUp' ? -1 : 0);
  }

  function keydown(event: KeyboardEvent): void {
    let [target] = pathWithin(event, parts.frame);
    const { key } = event;
    if (!target || event.defaultPrevented || isComposing(event) || isShortcut(event)) return;
    if (isTab(event) || key === 'Escape') {
      event.stopPropagation();
      if (isTab(event) && isBubble(scene) && scene.plan.closedby !== 'none') closeUpwards(scene);
      return;
    }
    if (isTextField(target) && key !== 'ArrowDown' && key !== 'ArrowUp') return;

    let item = itemOf(event);
    // No observer sees what a component renders in its own shadow root.
    if (focus.isStale) {
      scene.invalidate('arrange');
      target = activeElement(parts.body)!;
      item = menuItems(parts.body).find((other) => contains(other, target));
    }
    const neighbour = neighbourForKey(key, focus.current, parts.body, reachableItems);
    const items = neighbour ? [] : reachableItems(parts.body);
    const index = focus.indexIn(items);
    const next = neighbour ?? itemForKey(key, items, index, parts.body, true);
    const chooses = key === 'Enter' || (key === ' ' && !typeahead.isMidWord);
    if (next) focus.moveTo(next);
    else if (key === sideKeys(parts.body)[1] && isSubmenu(scene)) scene.request('escape');
    else if (!item && target !== parts.body && (chooses || key.startsWith('Arrow'))) return;
    else if (chooses) item?.click();
    else if (isPrintable(event)) focus.moveTo(typeahead.find(key, items, Math.floor(index)));
    else if (!key.startsWith('Arrow') || event.altKey) return;
    useKey(event);
  }

  function click(event: MouseEvent): void {
    const { body, frame } = parts;
    // Items may have been added in this very task.
    menuItems(body);
    const item = itemOf(event);
    if (!item) return;
    if (isDisabledOn(pathWithin(event, frame), item)) return cancelEvent(event);
    if (hasSubmenu(item) || repeatsClick(event, item)) return;
    checkOnClick(event, item, body);
    // A checkbox leaves the menu open, and `data-x-dismiss` closes it by itself.
    const stays = matches(item, '[role=menuitemcheckbox]');
    if (stays) focus.noteToggle(item);
    const chooses = !stays && !item.hasAttribute('data-x-dismiss');
    // The item's handler may focus the page, as it could from a bubble.
    for (let menu: Scene | undefined = scene; !stays && menu?.plan.role === 'menu'; menu = menu.parent)
      yieldPage(menu, event);
    asAnswer(event, () => chooses && choose(itemValue(item), { control: item, click: event }), item);
  }

  /** An item may open something that needs the menu, to point at or to be shown in. The choice then waits for its answer. */
  function choose(value: string, answer: Answer): void {
    const needsMenu = (other: Scene): boolean => isBubble(other) || contains(host, other.host);
    const child = openScenes().find(
      (other) => other.parent === scene && other.plan.group !== 'hint' && needsMenu(other),
    );
    const { item } = host;
    const answered = (): unknown => isSameItem(item, host.item) && scene.request('action', value);
    const [dialog] = modalsIn(scene);
    if (dialog) whenDialogIsAnswered(dialog, answered, signal);
    else if (child && child.plan.role !== 'menu' && !isSubmenu(child)) whenSceneIsAnswered(child, answered, signal);
    else scene.request('action', value, answer);
  }

  return { content, arrange, firstFocus, describe, arrive };
}

/** Lets the page take focus until the click is over, or to the end of the exit if one has begun by then. */
function yieldPage(menu: Scene, click: Event): void {
  if (!blocks(menu)) return;
  menu.adjust({ yields: true }, 'layer');
  afterEvent(click, () => menu.isClosing || menu.adjust({ yields: undefined }, 'layer'), 'default');
}

/** Like the system's, a context menu has none of its own, and goes when the window or what it points at does. */
function behaveAsContextMenu(scene: Scene, signal: AbortSignal): void {
  const close = (): unknown => scene.opening.via === 'contextmenu' && isBubble(scene) && scene.request('outside');
  const contextmenu = (event: Event): void => {
    if (scene.opening.via === 'contextmenu' && !isTextField(pathOf(event)[0])) event.preventDefault();
  };
  // It follows its area, but not what scrolls inside that.
  const scroll = (event: Event): unknown => !contains(scene.host, event.target as Node) && close();
  listenWithin(scene.parts.frame, { contextmenu }, signal);
  listen(scene.source, { scroll }, signal, true);
  listen(viewOf(scene.host), { blur: close }, signal);
}

function plan(draft: Draft, situation: Situation): void {
  planList(draft, 'menu', '[role^=menuitem]');
  if (isItemTrigger(sourceIn(situation))) return planFromItem(draft, situation);
  const isAtPointer = situation.opening.via === 'contextmenu';
  const options = isAtPointer ? fromCorner(situation, 'bottom-start') : bubbleOptionsOf(situation);
  // Also one that a hover has opened is no hint.
  draft.group = 'auto';
  draft.presenter = bubblePresenter({ ...options, goesWithAnchor: true });
}

export const menu: Feature = {
  kind: 'menu',
  styles: listStyles,
  triggers: menuTriggers,
  rules: menuRules,
  plan,
  start,
};
