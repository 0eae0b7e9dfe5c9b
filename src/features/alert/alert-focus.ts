import { ensureFocusIn, SeenItem } from '../../common/item-identity.js';
import type { SceneView } from '../../kernel/plan.js';
import { listenWithin, pathOf } from '../../support/listen.js';
import { focusQuietly } from '../../support/tabbables.js';

/** Keeps focus with its action through a new rendering. Gives the function to call with the actions after each. */
export function followFocusedAction(scene: SceneView, signal: AbortSignal): (actions: HTMLElement[]) => void {
  let seen: SeenItem | undefined;
  let before: HTMLElement[] = [];
  const focusin = (event: Event): void => {
    const action = before.find((other) => pathOf(event).includes(other));
    seen = action && new SeenItem(action);
  };
  listenWithin(scene.parts.frame, { focusin }, signal);

  return (actions) => {
    const hadFocus = seen?.hasHadFocus(scene.host);
    const found = seen?.findIn(actions, before);
    before = actions;
    if (!hadFocus || ensureFocusIn(found)) return;
    // In a list of choices another has taken its place. A plain alert's button may only have gone from Next to Done.
    if (scene.plan.presentation !== 'alert') focusQuietly(scene.parts.body);
  };
}
