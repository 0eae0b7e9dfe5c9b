import { announce } from '../../common/announce.js';
import { TYPING_PAUSE } from '../../kernel/index.js';
import type { Scene } from '../../kernel/types.js';
import { afterDelay, Replaceable } from '../../support/listen.js';
import { matches } from '../../support/native.js';
import { stringsFor } from '../../support/strings.js';
import { textOf } from '../../support/text.js';
import { isRendered } from '../../support/tree.js';

/** Its options are about to be replaced. */
export const isBusy = (listbox: Element): boolean => listbox.getAttribute('aria-busy') === 'true';

/** What a list with no options says instead, such as "No results". A group's label is no message. */
function messageIn(body: Element): string {
  const isShown = (node: Element): boolean => isRendered(node) || getComputedStyle(node).display === 'contents';
  return textOf(body, { skip: (node) => matches(node, '[role=group]') || !isShown(node), seenOnly: true });
}

/** Gives the function to call when the text or the options may have changed. It tells the result once typing pauses. */
export function announceResults(
  scene: Scene,
  countOptions: () => number,
  signal: AbortSignal,
): (field: HTMLInputElement) => void {
  const {
    host,
    parts: { body },
  } = scene;
  const waiting = new Replaceable(signal);
  const saying = new Replaceable(signal);
  let told: string | undefined;
  let isSayingCount = false;

  function tell(field: HTMLInputElement): void {
    const query = field.value ?? field.textContent;
    const count = countOptions();
    const message = count ? '' : messageIn(body);
    const text = message || stringsFor(body).results.replace('{count}', `${count}`);
    const isUntouched = !query && told === undefined;
    if (scene.isClosing || isUntouched || told === query + text || (!message && isBusy(host))) return;
    told = query + text;
    isSayingCount = !message;
    saying.restart((stopped) => announce(text, body, stopped));
  }

  return (field) => {
    if (isSayingCount && isBusy(host)) {
      saying.stop();
      told = '';
    }
    waiting.restart((stopped) => afterDelay(TYPING_PAUSE, () => tell(field), stopped));
  };
}
