import { INERT_BY_KIT } from '../../features/modality/inert.js';
import { isTab, listen, listenWithin, pathOf } from '../../support/listen.js';
import { isScrolledIntoView, reveal } from '../../support/scroll.js';
import { findCandidate, focusQuietly, isTabbable, tabbables } from '../../support/tabbables.js';
import { activeElement, contains, isTextField, viewOf } from '../../support/tree.js';
import { isAfterTouch } from '../input/press.js';
import type { Pattern, SceneView } from '../plan.js';
import { blocks, layerAround, openLayers, stack } from '../stack/stack.js';
import { fitContent } from '../surface/overflow.js';
import { keepSelection } from './selection.js';
import { continueFromFragment, hasFocus, returnFocus, steerTab } from './tab-order.js';

/** Whether focus should be left where it is: by the plan, or in the field that opened these suggestions. */
export function focusStaysOutside({ host, plan, layer }: SceneView): boolean {
  const active = activeElement(host);
  return plan.keepsFocus || (isTextField(active) && layer.invokers([]).includes(active!));
}

/** Decides where a scene's focus goes: on opening, after an interruption, and on closing. */
export class SceneFocus {
  readonly #scene: SceneView;
  readonly #pattern: () => Pattern | undefined;
  readonly #armGuards: (entered: boolean) => void;
  /** The last element in the scene to have focus, for as long as the user has not moved it out. */
  #last?: Element;
  /** The last link in it that was followed to a place in this page. */
  #link?: HTMLAnchorElement;
  readonly #withSelection: (returnFocus: () => void) => void;

  constructor(scene: SceneView, pattern: () => Pattern | undefined, signal: AbortSignal) {
    this.#scene = scene;
    this.#pattern = pattern;
    this.#withSelection = keepSelection(scene.host) ?? ((returnFocus) => returnFocus());
    const stops = (): HTMLElement[] => pattern()?.tabStops?.() ?? tabbables(scene.parts.frame);
    // Tab closes a list, so that has no place in the tab order to be steered to.
    this.#armGuards = steerTab(scene.layer, () => (scene.plan.pattern?.isList ? null : scene.source), stops, signal);
    const focusin = (event: Event): void => {
      const path = pathOf(event);
      if (scene.layer.isFresh && !layerAround(path[0])) {
        stack().page?.sync(true);
        scene.layer.settle!();
      }
      // `inert` cannot go on the element's own ancestors, and has no effect on SVG.
      const isBehind = contains(path[0]!, scene.host.parentNode) || path.some((node) => node.matches(INERT_BY_KIT));
      if (isBehind && scene.layer === openLayers().find((layer) => layer.makesPageInert)) return this.recover();
      if (scene.layer.guests?.some((guest) => path.includes(guest))) return;
      this.#last = path.includes(scene.parts.frame) ? path[0] : undefined;
    };
    const keydown = (event: KeyboardEvent): void => {
      if (isTab(event)) fitContent(scene.parts);
    };
    listen(viewOf(scene.host), { focusin, keydown }, signal, true);
    const click = (event: Event): void => {
      this.#link = pathOf(event).find((element) => element.matches('a[href*="#"]')) as HTMLAnchorElement | undefined;
    };
    listenWithin(scene.parts.frame, { focusin, click }, signal, true);
  }

  /** A modal above it keeps focus, also in its first frame, when nothing is inert yet. */
  get #mayHaveFocus(): boolean {
    const own = this.#scene.layer;
    return openLayers().find((layer) => layer === own || blocks(layer)) === own;
  }

  enter(): void {
    const scene = this.#scene;
    const { surface, body } = scene.parts;
    const takesFocus = blocks(scene.layer) || !!this.#pattern()?.needsFocus || !focusStaysOutside(scene);
    this.#armGuards(takesFocus);
    if (!takesFocus || !this.#mayHaveFocus) return;
    const isControl = (element: Element): boolean => isTabbable(element) && !element.matches('[part=close]');
    const choices = [
      () => scene.host.hasAttribute('autofocus') && focusQuietly(body),
      () => findCandidate(surface, (element) => element.hasAttribute('autofocus') && focusQuietly(element)),
      () => focusQuietly(this.#pattern()?.firstFocus?.()),
      () => {
        const control = findCandidate(surface, isControl);
        // The on-screen keyboard would cover what the user has only just opened.
        if (isAfterTouch() && isTextField(control)) return false;
        // To scroll to a control far down would skip the text before it.
        return control && isScrolledIntoView(control, surface) && focusQuietly(control);
      },
      () => focusQuietly(body),
    ];
    if (choices.some((takeFocus) => takeFocus())) reveal(activeElement(scene.host)!, surface);
    // Out of sight it cannot take focus, so remember to when it comes back.
    else if (!this.#last?.isConnected) this.#last = body;
  }

  /** Puts focus back after a move, a change of level or a time out of sight took it away. */
  recover(): void {
    const scene = this.#scene;
    const active = activeElement(scene.host);
    // A frame keeps focus when it is hidden.
    const isInHiddenFrame = active?.localName === 'iframe' && !isTabbable(active);
    const isLost = !active || isInHiddenFrame || (blocks(scene.layer) && !hasFocus(scene.layer));
    if (this.#mayHaveFocus && isLost && !focusQuietly(this.#last) && (blocks(scene.layer) || this.#last)) this.enter();
    if (blocks(scene.layer) || this.#last) this.#armGuards(true);
  }

  /** Hands focus back, unless the user has moved it elsewhere. */
  leave(): void {
    const scene = this.#scene;
    this.#armGuards(false);
    if (hasFocus(scene.layer) || (!activeElement(scene.host) && (this.#last || !scene.plan.keepsFocus))) {
      if (!continueFromFragment(this.#link, scene.host))
        this.#withSelection(() => returnFocus(scene.layer, scene.source));
    }
  }
}
