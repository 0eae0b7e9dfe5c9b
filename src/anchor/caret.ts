import { clamp, rect, scaleRect, type Rect } from '../support/geometry.js';
import { listen } from '../support/listen.js';
import { nextFrame } from '../support/observe.js';
import { activeElement, findDescendant, isRtl, isTextField, lineage, rootOf, selectionAt } from '../support/tree.js';
import { scaleOf, unreportedZoom, viewportRect } from './measure.js';
import { rectOfRange } from './range.js';
import type { VirtualAnchor } from './target.js';

type Field = HTMLInputElement | HTMLTextAreaElement;

/** What decides where a field's characters lie. */
const TEXT_STYLES = `direction font-family font-feature-settings font-kerning font-optical-sizing font-size font-stretch
  font-style font-variant font-variation-settings font-weight letter-spacing line-height overflow-wrap padding-left
  padding-right padding-top tab-size text-align text-indent text-rendering text-transform unicode-bidi white-space
  word-break word-spacing`.split(/\s+/);

/** The text field that an element is, or holds. Of several, the one that has focus. */
export function textFieldIn(element: Element): HTMLElement | undefined {
  const active = activeElement(element);
  const candidates = [element, lineage(active).includes(element) ? active : null];
  return (candidates.find(isTextField) ?? findDescendant(element, isTextField)) as HTMLElement | undefined;
}

/** Fields such as `type="email"` do not tell, and are mostly typed in at the end. */
const caretOffset = ({ selectionDirection, selectionStart, selectionEnd, value }: Field): number =>
  (selectionDirection === 'backward' ? selectionStart : selectionEnd) ?? value.length;

/** From the field's corner, in its own pixels. Firefox counts the padding of an `<input>` as its border. */
function paddingBoxOf(field: Field): Rect {
  const { clientLeft, clientTop, clientWidth, clientHeight, offsetWidth } = field;
  if (field.localName !== 'input') return rect(clientLeft, clientTop, clientWidth, clientHeight);
  const { borderLeftWidth, borderRightWidth } = getComputedStyle(field);
  const [left, right] = [parseFloat(borderLeftWidth), parseFloat(borderRightWidth)];
  return rect(left, clientTop, offsetWidth - left - right, clientHeight);
}

/** A range in a text has no rectangle of its own at the start of a line, so the character after it tells. */
function caretInText(text: Text, offset: number, rtl: boolean): Rect | undefined {
  const range = new Range();
  range.setStart(text, offset);
  range.collapse(true);
  const own = offset && text.data[offset - 1] !== '\n' ? [...range.getClientRects()].at(-1) : undefined;
  range.setEnd(text, offset + 1);
  const line = own ?? [...range.getClientRects()].at(-1);
  return line && rect(rtl ? line.right : line.left, line.top, 0, line.height);
}

/** No interface gives a field's caret, so its text is laid out again in `workshop`. The result is in the field's own pixels. */
function measureCopy(field: Field, workshop: ParentNode): Rect {
  const copy = document.createElement('div');
  const computed = getComputedStyle(field);
  const value = field.type === 'password' ? '•'.repeat(field.value.length) : field.value;
  // The space has no width, and gives the end of the text a place.
  const text = copy.appendChild(new Text(`${value}\u200b`));
  const styles = {
    ...Object.fromEntries(TEXT_STYLES.map((name) => [name, computed.getPropertyValue(name)])),
    ...(field.localName === 'input' && { 'white-space': 'pre' }),
    display: 'block',
    position: 'fixed',
    visibility: 'hidden',
    'box-sizing': 'border-box',
    width: `${paddingBoxOf(field).width}px`,
  };
  for (const [name, style] of Object.entries({ all: 'initial', ...styles }))
    copy.style.setProperty(name, style, 'important');
  workshop.append(copy);
  const box = copy.getBoundingClientRect();
  const caret = caretInText(text, caretOffset(field), isRtl(field)) ?? box;
  const scale = scaleOf(copy, box);
  copy.remove();
  return scaleRect(rect(caret.x - box.x, caret.y - box.y, 0, caret.height), 1 / scale);
}

function caretOfField(field: Field, workshop: ParentNode): () => Rect {
  let measured: { state: string; caret: Rect } | undefined;
  return () => {
    // It is asked in every frame of a scroll.
    const state = `${caretOffset(field)} ${field.clientWidth} ${field.value}`;
    if (measured?.state !== state) measured = { state, caret: measureCopy(field, workshop) };
    const outer = viewportRect(field);
    const scale = scaleOf(field, outer);
    const inner = scaleRect(paddingBoxOf(field), scale);
    const { x, y, height } = measured.caret;
    const caret = scaleRect(rect(x - field.scrollLeft, y - field.scrollTop, 0, height), scale);
    const left = outer.x + inner.x + clamp(caret.x, 0, inner.width);
    // What hangs from a field of one line must not cover its border.
    if (field.localName === 'input') return { ...outer, x: left, width: 0 };
    return rect(left, outer.y + inner.y + clamp(caret.y, 0, Math.max(inner.height - caret.height, 0)), 0, caret.height);
  };
}

/** The end of the selection that moves, if that is in the editor. */
function caretRange(editor: HTMLElement): Range | undefined {
  const root = rootOf(editor);
  const selection = selectionAt(editor);
  // Safari shows a selection in a shadow root only to those who name that root.
  const isVeiled = !editor.contains(selection?.focusNode ?? null) && root.nodeType === 11;
  const [composed] = (isVeiled && selection?.getComposedRanges?.({ shadowRoots: [root as ShadowRoot] })) || [];
  const node = composed?.endContainer ?? selection?.focusNode;
  if (!node || !editor.contains(node)) return;
  const range = editor.ownerDocument.createRange();
  range.setStart(node, composed?.endOffset ?? selection!.focusOffset);
  return range;
}

/** Where line breaks are characters, a range after one has the rectangle of the line before, or none. */
function caretAtLineBreak({ startContainer: node, startOffset: offset }: Range, editor: Element): Rect | undefined {
  const text = node.nodeType === 3 ? (node as Text) : undefined;
  const isAtBreak = text && offset < text.length && (text.data[offset - 1] ?? text.data[offset]) === '\n';
  return isAtBreak ? caretInText(text, offset, isRtl(editor)) : undefined;
}

function caretOfEditor(editor: HTMLElement): () => Rect {
  let range: Range | undefined;
  return () => {
    // The selection may have gone into what points at it.
    range = caretRange(editor) ?? range;
    const caret = range && (caretAtLineBreak(range, editor) ?? rectOfRange(range));
    return caret ? scaleRect(caret, unreportedZoom(editor)) : viewportRect(editor);
  };
}

/** `workshop` is a rendered node that may hold a hidden child for a moment. */
export const caretAnchor = (field: HTMLElement, workshop: ParentNode): VirtualAnchor => ({
  contextElement: field,
  getBoundingClientRect: field.isContentEditable ? caretOfEditor(field) : caretOfField(field as Field, workshop),
});

/** Calls back in the frame after the caret may have moved, when the field has scrolled to show it. */
export function watchCaret(element: Element, place: () => void, signal: AbortSignal): void {
  const moved = nextFrame(place, signal);
  listen(element.ownerDocument, { selectionchange: moved }, signal, true);
  // Older engines tell of no selection in a field.
  listen(
    element,
    { selectionchange: moved, input: moved, keyup: moved, pointerup: moved, scroll: moved },
    signal,
    true,
  );
}
