// An example must not take the focus, or scroll the page to itself, while the reader is elsewhere.

export const isEntered = () => parent.document.activeElement === frameElement;

export function focusOnlyWhenEntered() {
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (isEntered()) focus.call(this, options);
  };
}

/** The browser acts on `autofocus` when an element is inserted. The kit reads it later, on opening. */
export function appendWithoutAutofocus(container, fragment) {
  const eager = fragment.querySelectorAll('[autofocus]');
  for (const element of eager) element.removeAttribute('autofocus');
  container.append(fragment);
  for (const element of eager) element.setAttribute('autofocus', '');
}
