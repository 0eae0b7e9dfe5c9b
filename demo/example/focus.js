/** An example that is open from the start must not take the focus, or scroll the page, while the reader is elsewhere. */
export function focusOnlyWhenEntered() {
  const { focus } = HTMLElement.prototype;
  HTMLElement.prototype.focus = function (options) {
    if (parent.document.activeElement === frameElement) focus.call(this, options);
  };
}
