import { matches, native } from './native.js';
import {
  activeElement,
  contains,
  descendants,
  findById,
  findDescendant,
  isRendered,
  isTextField,
  rootOf,
  type Root,
} from './tree.js';

export const FOCUSABLE =
  'a[href],button,input,select,textarea,summary,iframe,[controls],[tabindex],[contenteditable]:not([contenteditable=false])';

/** The checked radios of a root, by name. */
function checkedRadiosIn(root: Root): Map<string, HTMLInputElement[]> {
  const byName = new Map<string, HTMLInputElement[]>();
  for (const radio of root.querySelectorAll<HTMLInputElement>('[type=radio]:checked')) {
    if (!byName.has(radio.name)) byName.set(radio.name, []);
    byName.get(radio.name)!.push(radio);
  }
  return byName;
}

/** Gives a test for whether Tab visits an element. It is for one search, in which it looks up each root's radios once. */
export function tabbableTest(): (element: Element) => boolean {
  const checkedByRoot = new Map<Root, Map<string, HTMLInputElement[]>>();

  /** Of a radio group, Tab visits the checked button. */
  function isPassedOver(input: HTMLInputElement): boolean {
    if (input.type !== 'radio' || !input.name || input.checked) return false;
    const root = rootOf(input);
    if (!checkedByRoot.has(root)) checkedByRoot.set(root, checkedRadiosIn(root));
    return !!checkedByRoot
      .get(root)!
      .get(input.name)
      ?.some(({ form }) => form === input.form);
  }

  return (element) => {
    if (!matches(element, FOCUSABLE) || matches(element, ':disabled,[tabindex^="-"],[data-x-guard]')) return false;
    if (isPassedOver(element as HTMLInputElement)) return false;
    return isRendered(element) && !/hidden|collapse/.test(getComputedStyle(element).visibility);
  };
}

export const isTabbable = (element: Element): boolean => tabbableTest()(element);

const isOutOfTabOrder = (element: Element): boolean => matches(element, '[inert],[data-x-layer]');

/** Every element in `root` that Tab could visit if it were tabbable, in flat-tree order, nested layers aside. */
export const tabCandidates = (root: Element): Element[] => descendants(root, isOutOfTabOrder);

/** The first of `tabCandidates` that passes the test. */
export const findCandidate = (root: Element, test: (element: Element) => boolean): HTMLElement | undefined =>
  findDescendant(root, test, isOutOfTabOrder) as HTMLElement | undefined;

export const firstTabbable = (root: Element): HTMLElement | undefined => findCandidate(root, tabbableTest());

export const tabbables = (root: Element): HTMLElement[] => tabCandidates(root).filter(tabbableTest()) as HTMLElement[];

/** What `aria-activedescendant` names. */
export function activeDescendantOf(element: Element): Element | null {
  const id = native(element).getAttribute('aria-activedescendant');
  return native(element).ariaActiveDescendantElement ?? (id ? findById(element, id) : null);
}

/** Whether the control holds focus on behalf of a row, through `aria-activedescendant`. */
export function standsFor(control: Element | null | undefined, row: Element): boolean {
  const named = control && activeDescendantOf(control);
  return !!named && (contains(row, named) || contains(control, row));
}

let isMovingFocus = false;

/** Whether the focus that is arriving is the kit's doing, which is no request to open anything. */
export const isKitFocusing = (): boolean => isMovingFocus;

/** Focuses the element, or the control in its shadow root, without scrolling. False if neither can take focus. */
export const focusQuietly = (element: Element | null | undefined): boolean => focusWith(element, {});

/** The same with no ring, which a browser would show if nothing has been clicked yet. */
export const focusForHand = (element: Element | null | undefined): boolean =>
  focusWith(element, isTextField(element) ? {} : { focusVisible: false });

function focusWith(element: Element | null | undefined, options: object): boolean {
  if (!element?.isConnected) return false;
  const wasMovingFocus = isMovingFocus;
  isMovingFocus = true;
  // WebKit would focus the unslotted content of a closed element.
  if (isRendered(element)) native(element as HTMLElement).focus?.({ preventScroll: true, ...options });
  isMovingFocus = wasMovingFocus;
  const { shadowRoot } = native(element);
  return (
    activeElement(element) === element ||
    (!!shadowRoot && (!!shadowRoot.activeElement || focusWith(firstTabbable(element), options)))
  );
}
