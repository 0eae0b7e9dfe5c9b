import { blocks, isForeignDialog, openScenes } from '../kernel/index.js';
import { languageOf } from '../support/language.js';
import { afterDelay, onAbort } from '../support/listen.js';
import { matches, native } from '../support/native.js';
import { activeElement, hasLayout, lineage } from '../support/tree.js';

/** How long a screen reader takes to learn of a change, such as a new live region. No event tells when it has. */
export const SETTLING = 250;
const LIFETIME = 5000;
const UNSEEN = 'position:fixed;top:0;left:0;width:1px;height:1px;overflow:hidden;clip-path:inset(50%);white-space:pre';

/** A screen reader hears nothing from outside the modal that the user is in. */
const audiblePlace = (page: Document): Element =>
  lineage(activeElement(page)).find(
    (element) => matches(element, '[data-x-layer=modal],dialog,[aria-modal=true]') || isForeignDialog(element),
  ) ??
  openScenes().find((scene) => blocks(scene) && scene.host.ownerDocument === page)?.parts.box ??
  page.body;

/** Has a screen reader say the text for an element shortly, unless `signal` aborts first. Each call speaks, also for the same text. */
export function announce(text: string, speaker: Element, signal: AbortSignal): void {
  if (!hasLayout()) return;
  const holder = document.createElement('span');
  const region = Object.assign(document.createElement('div'), { lang: languageOf(speaker) ?? '' });
  region.setAttribute('aria-live', 'polite');
  holder.style.cssText = UNSEEN;
  // The root is closed, or an app's tests would find the text twice.
  holder.attachShadow({ mode: 'closed' }).append(region);
  native(audiblePlace(speaker.ownerDocument)).append(holder);
  afterDelay(SETTLING, () => region.append(text), signal);
  afterDelay(LIFETIME, () => holder.remove(), signal);
  onAbort(signal, () => holder.remove());
}
