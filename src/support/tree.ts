import { wordsIn } from './attributes.js';
import { matches, native } from './native.js';

/** The node's element ancestors in the flat tree, nearest first, starting with itself. */
export function lineage(node: Node | null | undefined): Element[] {
  const elements: Element[] = [];
  while (node) {
    if (isElement(node)) elements.push(node);
    // Only a fragment's `host` is a node: a link's is a string.
    node = node.nodeType === 11 ? (node as ShadowRoot).host : containerOf(node);
  }
  return elements;
}

/** The slot that shows the node, or else its parent. */
export const containerOf = (node: Node): ParentNode | null => slotOf(node as Element) ?? native(node).parentNode;

/** happy-dom has no `assignedSlot`. */
function slotOf(node: Element): HTMLSlotElement | null | undefined {
  const { assignedSlot } = native(node);
  if (assignedSlot || hasLayout()) return assignedSlot;
  const slots = [...(native(native(node).parentElement)?.shadowRoot?.querySelectorAll('slot') ?? [])];
  return slots.find((slot) => slot.name === (native(node).getAttribute?.('slot') ?? ''));
}

/** Unlike `instanceof`, this also holds for the elements of another frame. */
export const isElement = (value: unknown): value is Element => native(value as Node | undefined)?.nodeType === 1;

export const contains = (ancestor: Element, node: Node | null | undefined): boolean => lineage(node).includes(ancestor);

/** A node's children with its text, or what a slot shows. */
export const childNodesOf = (node: Node): Node[] =>
  native(node as Partial<HTMLSlotElement>).assignedNodes?.({ flatten: true }) ?? [...native(node).childNodes];

/** Chromium keeps a shadow root's selection from the window's. */
export const selectionAt = (node: Node): Selection | null =>
  (rootOf(node) as Partial<Document>).getSelection?.() ?? viewOf(node).getSelection();

export const isFixed = (element: Element): boolean => getComputedStyle(element).position === 'fixed';

export function childrenOf(element: Element): Element[] {
  const assigned = native(element as Partial<HTMLSlotElement>).assignedElements?.({ flatten: true });
  if (assigned) return assigned;
  // Going from sibling to sibling is several times faster than spreading `children`.
  const children: Element[] = [];
  const first = native(native(element).shadowRoot ?? element).firstElementChild;
  for (let child = first; child; child = native(child).nextElementSibling) children.push(child);
  return children;
}

/** Marks the outermost nodes of a layer, so that one layer can tell where a nested one begins. */
export const isLayerRoot = (element: Element): boolean => matches(element, 'dialog,[data-x-layer]');

/** The flat-tree descendants in order, leaving out each subtree whose root `skip` matches. */
export function descendants(root: Element, skip = isLayerRoot, found: Element[] = []): Element[] {
  for (const child of childrenOf(root)) {
    if (skip(child)) continue;
    found.push(child);
    descendants(child, skip, found);
  }
  return found;
}

/** The first of `descendants` that passes the test. The rest are not visited. */
export function findDescendant(
  root: Element,
  test: (element: Element) => boolean,
  skip = isLayerRoot,
): Element | undefined {
  for (const child of childrenOf(root)) {
    if (skip(child)) continue;
    const found = test(child) ? child : findDescendant(child, test, skip);
    if (found) return found;
  }
}

export type Root = Document | ShadowRoot;

export const rootOf = (node: Node): Root => native(node).getRootNode() as Root;

/** The element, and the host of each shadow root around it. */
export function withHosts(element: Element): Element[] {
  const root = rootOf(element);
  return root.nodeType === 11 && 'host' in root ? [element, ...withHosts(root.host)] : [element];
}

/** The window that shows the node, which is another than the kit's once the node has been moved there. */
export const viewOf = (node: Node): typeof window =>
  (native(node).ownerDocument ?? (node as Document)).defaultView ?? window;

/** An id as people type it: stray spaces and a leading `#` are dropped. */
export const cleanId = (id: string): string => id.trim().replace(/^#/, '');

export const findById = (near: Node, id: string): Element | null =>
  native(near).isConnected ? (rootOf(near).getElementById(id) ?? rootOf(near).getElementById(cleanId(id))) : null;

/** The elements that a list of ids refers to. */
export const findByIds = (near: Node, ids: string | null): Element[] =>
  wordsIn(ids)
    .map((id) => findById(near, id))
    .filter(isElement);

/** The focused element, through shadow roots. `near` lets it see into the closed root around that node. */
export function activeElement(near: Node = document): Element | null {
  const { document: page } = viewOf(near);
  let active = rootOf(near).activeElement ?? page.activeElement;
  while (active?.shadowRoot?.activeElement) active = active.shadowRoot.activeElement;
  return active === page.body ? null : active;
}

let isNativeDom: boolean | undefined;

/**
 * A DOM that is written in JavaScript, as jsdom and happy-dom are, lays nothing out. There an element opens and closes,
 * but is not placed. Tests mock whatever has to do with layout, so a method that nobody replaces must tell.
 */
export function hasLayout(): boolean {
  isNativeDom ??= String(document.isDefaultNamespace).includes('[native code]');
  return isNativeDom;
}

export function isRendered(element: Element): boolean {
  if (hasLayout()) return native(element).checkVisibility?.() ?? native(element).getClientRects().length > 0;
  const isHidden = (node: Element): boolean =>
    native(node).hasAttribute('hidden') || native(node as HTMLElement).style?.display === 'none';
  return native(element).isConnected && !lineage(element).some(isHidden);
}

export const isRtl = (element: Element): boolean => getComputedStyle(element).direction === 'rtl';

export const isDisabled = (element: Element): boolean => matches(element, ':disabled,[disabled],[aria-disabled=true]');

/** Whether a control on an event's path is disabled, by itself or by a group or a custom element around it. */
export const isDisabledOn = (path: Element[], control: Element): boolean =>
  path.slice(path.indexOf(control)).some(isDisabled);

export const isTextField = (element: Element | null | undefined): boolean =>
  !!element &&
  (native(element as HTMLElement).isContentEditable ||
    element.localName === 'textarea' ||
    (element.localName === 'input' &&
      !/^(button|submit|reset|image|file|color|checkbox|radio|range)$/.test((element as HTMLInputElement).type)));

/** The focused text field, if it is in `ancestor`. */
export function focusedFieldIn(ancestor: Element): Element | undefined {
  const active = activeElement(ancestor);
  return isTextField(active) && contains(ancestor, active) ? active! : undefined;
}

interface Presenting extends Element {
  readonly open: boolean;
  readonly presentation: string | null;
}

/** True for an element of any copy of the kit. */
export const isPresentation = (node: Element): node is Presenting =>
  'presentation' in node && !!native(node as { present?: unknown }).present;

const isClosed = (node: Element): boolean => isPresentation(node) && !(node.open && node.presentation);

export const isInClosedPresentation = (node: Element): boolean => lineage(node).slice(1).some(isClosed);
