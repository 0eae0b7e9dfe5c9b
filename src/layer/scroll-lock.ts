/** Sets one inline style, and returns the undo. A value that the page has set since is left alone. */
function override(element: HTMLElement, property: string, value: string): () => void {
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

/** Stops the page from scrolling, without shifting it. Returns the undo. */
export function lockScroll(): () => void {
  const { documentElement: root, body } = document;
  const rootStyle = getComputedStyle(root);
  const scrollbar = innerWidth - root.clientWidth;
  const { width } = root.getBoundingClientRect();
  // Lock whichever gives the viewport its overflow, or the body would become a scroller of its own.
  const owner = rootStyle.overflow === 'visible' && getComputedStyle(body).overflow !== 'visible' ? body : root;
  // Another lock that saves `style.overflow` does not see the logical properties, and so cannot bring this one back.
  const axes = 'overflowBlock' in owner.style ? ['inline', 'block'] : ['x', 'y'];
  const undo = axes.map((axis) => override(owner, `overflow-${axis}`, 'hidden'));

  if (scrollbar > 0 && !rootStyle.scrollbarGutter?.includes('stable')) {
    undo.push(override(root, 'scrollbar-gutter', 'stable'));
    // Without `scrollbar-gutter` (Safari before 18.2), padding at least keeps the page's flow in place.
    const grown = root.getBoundingClientRect().width - width;
    if (grown > 0) undo.push(override(root, 'padding-right', `${parseFloat(rootStyle.paddingRight) + grown}px`));
  }
  return () => undo.reverse().forEach((restore) => restore());
}
