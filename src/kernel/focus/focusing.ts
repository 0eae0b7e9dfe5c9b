import { isTab, listen, listenWithin, pathOf } from '../../support/listen.js';
import { matches } from '../../support/native.js';
import { isScrolledIntoView, reveal } from '../../support/scroll.js';
import {
  findCandidate,
  focusForHand,
  focusQuietly,
  isTabbable,
  tabbableTest,
  tabbables,
} from '../../support/tabbables.js';
import { activeElement, hasLayout, isTextField, viewOf } from '../../support/tree.js';
import { presses } from '../input/press.js';
import { annexesOf, focusStaysOutside, hasFocus } from '../scene/facts.js';
import { answerOf } from '../scene/running-features.js';
import { blocks } from '../stack/rules.js';
import { scenesBeside } from '../stack/stack.js';
import { fitContent } from '../surface/overflow.js';
import type { Feature, Hooks, Scene } from '../types.js';
import { Places } from './places.js';
import { keepSelection } from './selection.js';
import { continueFromFragment, returnFocus, steerTab } from './tab-order.js';

/** Decides where a scene's focus goes: on opening, after an interruption, and on closing. */
function start(scene: Scene, signal: AbortSignal): Hooks {
  const { host, parts } = scene;
  /** The last element in the scene to have focus, for as long as the user has not moved it out. */
  let last: Element | undefined;
  /** The last link in it that was followed to a place in this page. */
  let link: HTMLAnchorElement | undefined;
  let owesEntry = false;
  /** Where focus was when it last entered. */
  let cameFrom: Element[] = [];
  const places = new Places();

  /** A modal above it keeps focus, also in its first frame, when nothing is inert yet. */
  const mayHaveFocus = (): boolean => scenesBeside(scene).find((other) => other === scene || blocks(other)) === scene;

  const withSelection = keepSelection(host) ?? ((returnFocus) => returnFocus());
  const stops = (): HTMLElement[] => answerOf(scene, (hooks) => hooks.tabStops?.()) ?? tabbables(parts.frame);
  const armGuards = steerTab(scene, () => (scene.plan.skipsTabOrder ? null : scene.source), stops, signal);
  const focusin = (event: Event): void => {
    const path = pathOf(event);
    if (path.includes(parts.frame)) last = path[0];
    else if (!blocks(scene) && !annexesOf(scene).some((annexe) => path.includes(annexe))) last = undefined;
  };
  const keydown = (event: KeyboardEvent): void => {
    if (isTab(event)) fitContent(parts);
  };
  listen(viewOf(host), { focusin, keydown }, signal, true);
  const click = (event: Event): void => {
    link = pathOf(event).find((element) => matches(element, 'a[href*="#"]')) as HTMLAnchorElement | undefined;
  };
  listenWithin(parts.frame, { focusin, click }, signal, true);

  function arrive(): void {
    owesEntry = true;
  }

  function focus(): void {
    if (!owesEntry) return recover();
    owesEntry = false;
    const before = activeElement(host);
    const enterUnlessTaken = (): void => {
      const active = activeElement(host);
      const isTakenByContent = active !== before && hasFocus(scene) && !parts.box.contains(active);
      if (isTakenByContent) recover();
      else if (!scene.isClosing) enter();
    };
    if (host.stateOwner) host.stateOwner.afterMount(enterUnlessTaken);
    else enterUnlessTaken();
  }

  function enter(): void {
    const { surface, body } = parts;
    const takesFocus = blocks(scene) || !focusStaysOutside(scene);
    armGuards(takesFocus);
    if (!takesFocus) return giveBackFocus();
    if (!mayHaveFocus()) return;
    cameFrom = scene.opening.openers;
    const isStop = tabbableTest();
    const isControl = (element: Element): boolean => isStop(element) && !matches(element, '[part=close]');
    const take = presses().isAfterTouch || scene.opening.reason === 'swipe' ? focusForHand : focusQuietly;
    const choices = [
      () => host.hasAttribute('autofocus') && take(body),
      () => findCandidate(surface, (element) => matches(element, '[autofocus]') && take(element)),
      () => take(answerOf(scene, (hooks) => hooks.firstFocus?.())),
      () => {
        const control = findCandidate(surface, isControl);
        // The on-screen keyboard would cover what the user has only just opened.
        if (presses().isAfterTouch && isTextField(control)) return false;
        // To scroll to a control far down would skip the text before it.
        return control && isScrolledIntoView(control, surface) && take(control);
      },
      () => take(body),
    ];
    if (choices.some((takeFocus) => takeFocus())) reveal(activeElement(host)!, surface);
    // Out of sight it cannot take focus, so remember to when it comes back.
    else if (!last?.isConnected) last = body;
  }

  /** It has gone on to a request that leaves focus outside, such as a hover. */
  function giveBackFocus(): void {
    const openers = cameFrom;
    cameFrom = [];
    if (hasFocus(scene) && !isTextField(activeElement(host))) openers.some(focusQuietly);
  }

  /** Puts focus back after a move, a change of level or a time out of sight took it away. */
  function recover(): void {
    const active = activeElement(host);
    // A frame keeps focus when it is hidden.
    const isInHiddenFrame = active?.localName === 'iframe' && !isTabbable(active);
    const isLost = !active || isInHiddenFrame || (blocks(scene) && !hasFocus(scene));
    if (mayHaveFocus() && isLost && !focusQuietly(last) && (blocks(scene) || last)) enter();
    if (blocks(scene) || last) armGuards(true);
  }

  /** Hands focus back, unless the user has moved it elsewhere. */
  function leave(): void {
    armGuards(false);
    if (hasFocus(scene) || (!activeElement(host) && (last || scene.plan.focus !== 'stay'))) {
      if (!continueFromFragment(link, host)) withSelection(goBack);
    }
  }

  function goBack(): void {
    const hasReturned = returnFocus(scene, scene.source);
    if (!hasReturned && scene.opening.openers.length && hasLayout()) places.resumeKeys(host);
  }

  const settle = (): unknown => hasLayout() && places.note(scene.opening.openers);

  return { arrive, focus, settle, leave };
}

export const focusing: Feature = { start };
