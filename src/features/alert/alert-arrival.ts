import { announce, SETTLING } from '../../common/announce.js';
import { pressId } from '../../kernel/input/press.js';
import type { SceneView } from '../../kernel/plan.js';
import { openLayers } from '../../kernel/stack/stack.js';
import { languageOf } from '../../support/language.js';
import { afterDelay, listenWithin, pathOf } from '../../support/listen.js';
import { focusQuietly, isKitFocusing } from '../../support/tabbables.js';
import { activeElement, isTextField } from '../../support/tree.js';

/** For this many milliseconds after opening, a move of the caret is no reading by the user. No event tells them apart. */
const ARRIVAL = 1000;

/**
 * A screen reader that meets a new alert puts the caret at its start, which takes focus from the field or the action.
 * Focus goes back once the screen reader has seen it leave, so that it then names the control.
 */
export function keepFocusOnArrival({ host, parts, layer }: SceneView, signal: AbortSignal): void {
  const openedAt = performance.now();
  const press = pressId();
  const bringBack = (control: Element): void => {
    const active = activeElement(host);
    const isAdrift = !active || active === parts.frame || active === parts.body;
    if (!isAdrift || press !== pressId() || layer !== openLayers()[0]) return;
    focusQuietly(control);
    // Orca can follow the caret into a field in silence, and has then not said what is asked.
    if (isTextField(control)) announce(host.getAttribute('aria-label') ?? '', languageOf(host), signal);
  };
  const focusout = (event: FocusEvent): void => {
    const control = pathOf(event)[0]!;
    const isEarly = event.timeStamp - openedAt < ARRIVAL;
    if (isEarly && !isKitFocusing()) afterDelay(SETTLING, () => bringBack(control), signal);
  };
  listenWithin(parts.frame, { focusout }, signal);
}
