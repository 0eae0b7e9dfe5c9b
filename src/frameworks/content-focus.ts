import { contains } from '../support/tree.js';

const CONTROLS = ':is(input,select,textarea,button,a[href],[tabindex="0"]):not([data-role=destructive])';

/** Has the opening that is under way begin with focus on this node. */
export function focusOnOpening(node: HTMLElement): void {
  if (node.hasAttribute('autofocus')) return;
  node.setAttribute('autofocus', '');
  queueMicrotask(() => node.removeAttribute('autofocus'));
}

/**
 * Runs `mount` while the element is about to open. Content that asks for focus as it mounts is not on screen yet and
 * would ask in vain, and the platform tells nobody of that. So `focus()` is watched meanwhile, and granted afterwards.
 */
export function keepingFocusRequests<Result>(element: Element, mount: () => Result): Result {
  const { prototype } = HTMLElement;
  const descriptor = Object.getOwnPropertyDescriptor(prototype, 'focus')!;
  const { focus } = prototype;
  const requests: HTMLElement[] = [];
  function watchedFocus(this: HTMLElement, options?: FocusOptions): void {
    if (contains(element, this)) requests.push(this);
    else focus.call(this, options);
  }

  Object.defineProperty(prototype, 'focus', { configurable: true, writable: true, value: watchedFocus });
  try {
    return mount();
  } finally {
    Object.defineProperty(prototype, 'focus', descriptor);
    const target = requests.at(-1);
    if (target) {
      focusOnOpening(target);
      // That passes over what is no tab stop, such as a heading.
      queueMicrotask(() => target.focus({ preventScroll: true }));
    }
  }
}

/** Moves focus into content that arrived just after the opening, when the element could only focus itself. */
export function focusLateContent(element: Element): void {
  const root = element.getRootNode() as Document | ShadowRoot;
  const candidates = ['[autofocus]', CONTROLS].flatMap((selector) => [
    ...element.querySelectorAll<HTMLElement>(selector),
  ]);
  for (const candidate of candidates) {
    if (root.activeElement === element) candidate.focus({ preventScroll: true });
  }
}
