import { hasFocus, returnFocus, steerTab } from '../layer/focus.js';
import { blocks } from '../layer/stack.js';
import { firstTabbable, focusQuietly, tabbables, tabCandidates } from '../layer/tabbables.js';
import { setAttribute } from '../support/attributes.js';
import { isTab, listen, pathOf } from '../support/listen.js';
import { activeElement, isTextField } from '../support/tree.js';
import type { Pattern, SceneView } from './plan.js';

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

  constructor(scene: SceneView, pattern: () => Pattern | undefined, signal: AbortSignal) {
    this.#scene = scene;
    this.#pattern = pattern;
    const stops = (): HTMLElement[] => pattern()?.tabStops?.() ?? tabbables(scene.parts.frame);
    // Tab closes a list, so that has no place in the tab order to be steered to.
    this.#armGuards = steerTab(scene.layer, () => (scene.plan.pattern?.isList ? null : scene.source), stops, signal);
    const focusin = (event: Event): void => {
      const path = pathOf(event);
      this.#last = path.includes(scene.parts.frame) ? path[0] : undefined;
    };
    const keydown = (event: KeyboardEvent): void => {
      if (isTab(event)) this.offerScrolling();
      // A list whose focused item was rendered anew would hear no more keys.
      else if (scene.plan.pattern?.isList && this.#last?.isConnected === false) this.recover();
    };
    listen(window, { focusin, keydown }, signal, true);
    listen(scene.parts.frame, { focusin }, signal);
  }

  /** A body that scrolls and holds no control needs a tab stop of its own. */
  offerScrolling(): void {
    const { body } = this.#scene.parts;
    const scrolls = body.scrollHeight > body.clientHeight + 1 || body.scrollWidth > body.clientWidth + 1;
    setAttribute(body, 'tabindex', scrolls && !firstTabbable(tabCandidates(body)) ? 0 : -1);
  }

  enter(): void {
    const scene = this.#scene;
    const { surface, body } = scene.parts;
    const takesFocus = blocks(scene.layer) || !focusStaysOutside(scene);
    this.#armGuards(takesFocus);
    if (!takesFocus) return;
    const candidates = tabCandidates(surface).filter((element) => !element.matches('[part=close]'));
    const choices = [
      () => (scene.host.hasAttribute('autofocus') ? body : undefined),
      ...candidates.filter((element) => element.hasAttribute('autofocus')).map((element) => () => element),
      () => this.#pattern()?.firstFocus?.(),
      () => firstTabbable(candidates),
      () => body,
    ];
    // Out of sight it cannot take focus, so remember to when it comes back.
    if (!choices.some((choice) => focusQuietly(choice())) && !this.#last?.isConnected) this.#last = body;
  }

  /** Puts focus back after a move, a change of level or a time out of sight took it away. */
  recover(): void {
    const scene = this.#scene;
    const isLost = !activeElement(scene.host) || (blocks(scene.layer) && !hasFocus(scene.layer));
    if (!scene.layer.closing && isLost && !focusQuietly(this.#last) && (blocks(scene.layer) || this.#last))
      this.enter();
    if (blocks(scene.layer) || this.#last) this.#armGuards(true);
  }

  /** Hands focus back, unless the user has moved it elsewhere. */
  leave(): void {
    const scene = this.#scene;
    this.#armGuards(false);
    if (hasFocus(scene.layer) || (!activeElement(scene.host) && (this.#last || !scene.plan.keepsFocus))) {
      returnFocus(scene.layer, scene.source);
    }
  }
}
