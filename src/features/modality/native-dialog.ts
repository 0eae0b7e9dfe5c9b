import { annexesOf, hearCloseRequest, isModal, stack, watchesForClose } from '../../kernel/index.js';
import type { Scene } from '../../kernel/types.js';
import { listen, onAbort } from '../../support/listen.js';
import { matches, native, selectIn } from '../../support/native.js';
import { hasPopoverApi } from '../../support/popover-api.js';
import { contains, lineage, rootOf, type Root } from '../../support/tree.js';
import { INERT_BY_PAGE } from './inert-mark.js';

/** Where a modal dialog is up, in any root, this is its backdrop. */
function elementInCorner(root: Root): Element | null {
  const hit = root.elementFromPoint(0, 0);
  const inner = native(hit)?.shadowRoot;
  return (inner && inner !== root && elementInCorner(inner)) || hit;
}

const POPUP = '[role$=dialog],[role=listbox],[role=menu],:focus-within';

/** Whether the page has made the scene's place inert. Another library's popup above it does so only while it is open. */
export const isStranded = (scene: Scene): boolean =>
  lineage(scene.host).some((element) => matches(element, INERT_BY_PAGE)) &&
  !annexesOf(scene).some((annexe) => selectIn(annexe, POPUP)[0]);

/** Whether a modal dialog or a fullscreen element is up, or something has made the scene's place inert. */
export function needsNativeDialog(scene: Scene): boolean {
  const { host, opening } = scene;
  const home = host.ownerDocument;
  const isInDialog = (other: Scene): boolean => other !== scene && other.parts.dialog?.ownerDocument === home;
  return (
    !hasPopoverApi() ||
    !!home.fullscreenElement ||
    stack().scenes.some(isInDialog) ||
    [...home.querySelectorAll('dialog[open]')].some(isModal) ||
    [host, ...opening.openers, elementInCorner(home)].flatMap(lineage).some(isModal) ||
    isStranded(scene)
  );
}

/** As `showModal()` does, closes the page's light-dismiss popovers, but for those around the scene. */
export function hidePagePopovers({ host, opening }: Scene): void {
  const roots = new Set([host.ownerDocument, ...opening.openers.map(rootOf)]);
  for (const popover of [...roots].flatMap((root) => [...root.querySelectorAll<HTMLElement>('[popover]')])) {
    if (watchesForClose(popover) && !contains(popover, host)) popover.hidePopover();
  }
}

/** Puts the box into a native modal dialog until `signal` aborts. */
export function showInDialog(scene: Scene, signal: AbortSignal): void {
  const { host, parts } = scene;
  const dialog = document.createElement('dialog');
  const cancel = (event: Event): void => {
    // A file input's `cancel` bubbles up to here.
    if (event.target !== dialog) return;
    event.preventDefault();
    hearCloseRequest(event, host);
  };
  // The browser may close it all the same.
  const close = (event: Event): unknown => event.target === dialog && scene.invalidate('plan', 'top');
  listen(dialog, { cancel, close }, signal);
  parts.dialog = dialog;
  parts.box.replaceWith(dialog);
  dialog.append(parts.box);
  // Hidden, the dialog finds nothing to focus and scrolls nothing into view.
  dialog.hidden = true;
  dialog.showModal?.();
  dialog.hidden = false;
  onAbort(signal, () => {
    // Removing the dialog ends its modality, but unlike `close()` moves no focus.
    dialog.replaceWith(parts.box);
    parts.dialog = undefined;
  });
}
