import { html } from 'lit';
import { scopeOf } from '../../anchor/scope.js';
import { isListRole, opensSideways } from '../../common/menu-item.js';
import { stagePresenter } from '../../common/stage-presenter.js';
import { getState, hasFocus, isBubble, sceneAround, sourceIn } from '../../kernel/index.js';
import type { Draft, Feature, Hooks, Page, Scene, Situation } from '../../kernel/types.js';
import { setAttribute } from '../../support/attributes.js';
import { listen, listenWithin, onAbort, pathWithin } from '../../support/listen.js';
import { matches } from '../../support/native.js';
import { hasOwnSetting } from '../../support/stored-settings.js';
import { stringsFor } from '../../support/strings.js';
import { focusQuietly } from '../../support/tabbables.js';
import { isRtl } from '../../support/tree.js';
import { drillDownCss } from './drill-down-css.js';
import { finishMotion, slide } from './slide.js';

const adaptationIn = (settings: Situation['settings']): string => String(settings.adapt ?? 'auto');

/** The menu whose place a submenu takes: one that is no bubble, unless the submenu is to adapt in a way of its own. */
function menuToContinue(situation: Situation): Scene | undefined {
  const { host, settings } = situation;
  const source = sourceIn(situation);
  const menu = isListRole(settings.kind) ? sceneAround(source) : undefined;
  if (menu?.plan.role !== 'menu' || menu.host === host || isBubble(menu) || !opensSideways(host, source)) return;
  const follows = ['auto', menu.plan.presentation, adaptationIn(menu.plan.settings)].includes(adaptationIn(settings));
  return follows && scopeOf(host) === menu.plan.scope ? menu : undefined;
}

function plan(draft: Draft, situation: Situation): void {
  if (menuToContinue(situation)) draft.adapts = 'never';
}

/** The sheet stays as the menu had it, in all that the submenu has not set for itself. */
function present(draft: Draft, situation: Situation): void {
  const { host, settings } = situation;
  const menu = menuToContinue(situation)?.plan;
  if (!menu) return;
  draft.continuesParent = true;
  draft.presenter = stagePresenter(menu.presentation, settings);
  draft.lead = html`<button part="back" type="button" aria-label=${stringsFor(host).back}></button>`;
  draft.backdrop ??= menu.backdrop;
  if (!hasOwnSetting(host, 'material')) draft.material = menu.material;
  if (!hasOwnSetting(host, 'closeButton')) draft.closeButton = menu.closeButton ? 'always' : 'never';
  if (!hasOwnSetting(host, 'transition') && menu.transition === 'none') draft.transition = 'none';
}

/** Whether the user has closed the whole sheet through this level, and not just gone up from it. */
function leavesSheet({ asked, isClosing }: Scene): boolean {
  if (!isClosing || (asked?.stage !== 'accepted' && asked?.stage !== 'done')) return false;
  const { details, answer } = asked.wish;
  return details.reason === 'escape' ? matches(answer?.control, '[part=close]') : details.reason !== 'trigger';
}

/** Hides each level that a later one stands in for. One that closes with that one stays hidden. */
function coverLevels({ scenes }: Page): void {
  const continuing = scenes.filter(({ plan }) => plan.continuesParent);
  for (const level of scenes) {
    const { box } = level.parts;
    const later = continuing.filter(({ parent }) => parent === level);
    const isCovered = level.host.open
      ? later.some(({ isClosing }) => !isClosing)
      : box.hasAttribute('data-covered') || later.some(leavesSheet);
    box.toggleAttribute('data-covered', isCovered);
  }
}

/** Asks the menu to close as its submenu was asked, if it could have been asked so itself. A choice goes up anyway. */
function passUp(submenu: Scene, menu: Scene): void {
  if (!leavesSheet(submenu)) return;
  const { details, answer } = submenu.asked!.wish;
  const { reason } = details;
  const { closeButton, closedby } = menu.plan;
  if (reason === 'escape' && closeButton) menu.request(reason, undefined, answer);
  // A press beside a sheet that is not modal reaches each level by itself.
  const endsHere = reason === 'swipe' || (reason === 'outside' && submenu.level === 'modal');
  if (endsHere && closedby === 'any') menu.request(reason);
}

/** The submenu's part while it shows in place of its menu. */
function continueMenu(scene: Scene, menu: Scene, signal: AbortSignal): Hooks {
  const { frame, box } = scene.parts;
  let isSlidingBack = false;

  const goesBack = (): boolean => menu.host.open && !leavesSheet(scene);

  function click(event: MouseEvent): void {
    const control = pathWithin(event, frame).find((node) => matches(node, '[part=back]'));
    if (control) scene.request('escape', undefined, { control });
  }

  /** The menu is usable at once, so its keys do not wait for the end of the slide. */
  function hide(): void {
    if (goesBack() && hasFocus(scene)) focusQuietly(scene.source);
    passUp(scene, menu);
  }

  /** An exit would turn a running entry round, which is right only for going back. */
  function settle(): void {
    isSlidingBack = scene.isClosing && goesBack();
    if (scene.isClosing && !isSlidingBack && getState(scene.host, 'motion') === 'entering') finishMotion(scene);
  }

  function animate(entering: boolean): Animation[] | undefined {
    const slides = menu.isPainted && /auto|slide/.test(scene.plan.transition!) && (entering || goesBack());
    return slides ? slide(menu, scene, entering) : undefined;
  }

  setAttribute(box, 'data-drilled', isRtl(scene.host) ? 'rtl' : 'ltr');
  onAbort(signal, () => box.removeAttribute('data-drilled'));
  listenWithin(frame, { click }, signal);
  listen(scene.host, { 'x-hide': hide }, signal);
  // Its content would be left in mid-air.
  listen(menu.host, { 'x-hide': () => isSlidingBack && finishMotion(scene) }, signal);
  return { settle, animate };
}

const menuContinuedBy = ({ plan, parent }: Scene): Scene | undefined => (plan.continuesParent ? parent : undefined);

function start(scene: Scene, signal: AbortSignal): Hooks | void {
  const menu = menuContinuedBy(scene);
  // A submenu follows its menu, also where that adapts at another width.
  listen(scene.parent?.host, { 'x-adapt': () => scene.invalidate('plan') }, signal);
  onAbort(signal, () => scene.parts.box.removeAttribute('data-covered'));
  if (menu) return continueMenu(scene, menu, signal);
}

/** In a sheet, a submenu takes the place of its menu, and has a button that leads back. */
export const drillDown: Feature = {
  name: 'drill-down',
  styles: drillDownCss,
  plan,
  present,
  when: (scene) => menuContinuedBy(scene) ?? isListRole(scene.plan.role),
  start,
  startPage: (page) => ({ block: () => coverLevels(page) }),
};
