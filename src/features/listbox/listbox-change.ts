import { listen, pathOf, Replaceable } from '../../support/listen.js';
import { activeElement, rootOf, viewOf } from '../../support/tree.js';

/** Only one field has focus. */
const watching = /* @__PURE__ */ new Replaceable();

/**
 * The kit is about to report a choice as a `change`. Chromium does not count that, and goes on comparing the text with
 * what the field had before the user typed. This makes the field's next `change` count from the choice instead.
 */
export function countChangesFrom(field: HTMLInputElement, chosen: string): void {
  watching.stop();
  if (field.isContentEditable || field !== activeElement(field)) return;
  /** The text that the user began to edit. The page may have rewritten the choice by then. */
  let unedited: string | undefined;
  const hasChanged = (): boolean => unedited !== undefined && field.value !== unedited;
  const isUsers = (event: Event): boolean => event.isTrusted && pathOf(event)[0] === field;

  const beforeinput = (event: Event): void => {
    if (isUsers(event)) unedited ??= field.value;
  };
  // Autofill sends this alone.
  const input = (event: Event): void => {
    if (isUsers(event)) unedited ??= chosen;
  };
  const change = (event: Event): void => {
    if (!isUsers(event)) return;
    watching.stop();
    if (!hasChanged()) event.stopImmediatePropagation();
  };
  const focusout = (): void => {
    watching.stop();
    if (hasChanged()) field.dispatchEvent(new Event('change', { bubbles: true }));
  };
  // `change` does not leave a shadow root.
  const top = rootOf(field) === field.ownerDocument ? viewOf(field) : rootOf(field);
  watching.startOnce((signal) => listen(top, { beforeinput, input, change, focusout }, signal, true));
}
