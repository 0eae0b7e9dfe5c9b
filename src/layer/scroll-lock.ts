/** Sets one inline style, and returns the undo. A value that the page has set since is left alone. */
function overrideInline(element: HTMLElement, property: string, value: string): () => void {
  const { style } = element;
  const hadAttribute = element.hasAttribute('style');
  const before = [style.getPropertyValue(property), style.getPropertyPriority(property)] as const;
  style.setProperty(property, value, 'important');
  return () => {
    if (style.getPropertyPriority(property) && style.getPropertyValue(property) === value) {
      style.setProperty(property, ...before);
    }
    if (!hadAttribute && !element.getAttribute('style')) element.removeAttribute('style');
  };
}

/** Not inline where that can be helped: another lock would save the value as the page's own, and restore it later. */
function override(element: HTMLElement, property: string, value: string): () => void {
  if (!(document as Partial<Document>).adoptedStyleSheets) return overrideInline(element, property, value);
  const sheet = new CSSStyleSheet();
  // An important value in a layer outranks those outside it, whatever their selectors.
  sheet.replaceSync(`@layer{${element.localName}{${property}:${value}!important}}`);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  return () => (document.adoptedStyleSheets = document.adoptedStyleSheets.filter((other) => other !== sheet));
}

/** Stops the page from scrolling, without shifting it. Returns the undo. */
export function lockScroll(): () => void {
  const { documentElement: root, body } = document;
  const rootStyle = getComputedStyle(root);
  const scrollbar = innerWidth - root.clientWidth;
  const { width } = root.getBoundingClientRect();
  // Lock whichever gives the viewport its overflow, or the body would become a scroller of its own.
  const owner = rootStyle.overflow === 'visible' && getComputedStyle(body).overflow !== 'visible' ? body : root;
  const undo = [override(owner, 'overflow-x', 'hidden'), override(owner, 'overflow-y', 'hidden')];

  if (scrollbar > 0 && !rootStyle.scrollbarGutter?.includes('stable')) {
    undo.push(override(root, 'scrollbar-gutter', 'stable'));
    // Without `scrollbar-gutter` (Safari before 18.2), padding at least keeps the page's flow in place.
    const grown = root.getBoundingClientRect().width - width;
    if (grown > 0) undo.push(override(root, 'padding-right', `${parseFloat(rootStyle.paddingRight) + grown}px`));
  }
  return () => undo.reverse().forEach((restore) => restore());
}
