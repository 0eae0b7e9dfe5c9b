import { matches } from '../../support/native.js';
import { FOCUSABLE } from '../../support/tabbables.js';
import { findDescendant } from '../../support/tree.js';

/** What each listbox had beside its options when it was last open. A framework takes the content away afterwards. */
const hadControls = new WeakMap<Element, boolean>();

const isControl = (node: Element): boolean => matches(node, FOCUSABLE) && !matches(node, '[hidden]');

function hasControls(host: Element & { closeButton?: string; open?: boolean }): boolean {
  const template = host.querySelector<HTMLTemplateElement>(':scope>template');
  const content = [...host.querySelectorAll(':scope>[slot]'), ...(template?.content.children ?? [])];
  const rows = content.filter((node) => matches(node, '[slot=header],[slot=footer]'));
  const holdsControl = rows.some((row) => isControl(row) || findDescendant(row, isControl));
  if (host.open && host.firstElementChild) hadControls.set(host, holdsControl);
  return holdsControl || !!hadControls.get(host) || host.closeButton === 'always';
}

/** Beside controls the list is in a dialog, which its trigger tells in advance. It is in one as a sheet too. */
export const roleOfListbox = (host: Element): string =>
  hasControls(host) || matches(host, '[open][role=dialog]') ? 'dialog' : 'listbox';
