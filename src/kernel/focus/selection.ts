import { activeElement, selectionAt } from '../../support/tree.js';

/**
 * Notes the selection of the editor that has focus, which loses it when focus goes to a field. The function that it
 * gives runs the return of focus, and then puts the selection back unless the page has changed it or its text.
 */
export function keepSelection(near: Node): ((returnFocus: () => void) => void) | undefined {
  const editor = activeElement(near) as HTMLElement | null;
  const selection = editor?.isContentEditable ? selectionAt(editor) : null;
  if (!editor || !selection?.rangeCount || !editor.contains(selection.anchorNode)) return;
  // A range moves with edits around it.
  const range = selection.getRangeAt(0).cloneRange();
  const text = range.toString();
  const { anchorNode, anchorOffset } = selection;
  const isBackward = anchorNode !== range.startContainer || anchorOffset !== range.startOffset;
  return (returnFocus) => {
    const isIntact = !editor.contains(selection.anchorNode) && editor.contains(anchorNode) && range.toString() === text;
    returnFocus();
    if (!isIntact || activeElement(editor) !== editor) return;
    const { startContainer, startOffset, endContainer, endOffset } = range;
    if (isBackward) selection.setBaseAndExtent(endContainer, endOffset, startContainer, startOffset);
    else selection.setBaseAndExtent(startContainer, startOffset, endContainer, endOffset);
  };
}
