import type { Plan, Presentation, PresenterPlan } from '../kernel/plan.js';
import { centredPresenter } from '../presenters/centred/centred-presenter.js';
import { sheetPresenter } from '../presenters/sheet/sheet-presenter.js';
import { sheetDecoration, type SheetSettings } from '../presenters/sheet/sheet-settings.js';
import { oneOf, readAll, selector, strictFlag, text } from '../support/parse.js';
import type { ClosedBy } from '../support/vocabulary.js';
import { storeSetting } from './settings.js';

export const sharedReaders = {
  for: text,
  each: selector,
  label: text,
  closedby: oneOf('any', 'closerequest', 'none'),
  backdrop: oneOf('none', 'clear', 'dim', 'blur'),
  transition: oneOf('auto', 'scale', 'fade', 'slide', 'drop', 'flip', 'curl', 'zoom', 'none', 'custom'),
  history: strictFlag,
  material: oneOf('solid', 'thin', 'regular', 'glass'),
  closeButton: oneOf('auto', 'always', 'never'),
};

/** The part of a plan that follows from the shared attributes. */
export function sharedPlan(
  element: Element,
  presentation: Presentation,
  presenter: PresenterPlan,
  defaultClosedby: ClosedBy = 'any',
): Plan {
  const isAnchored = presentation === 'popover';
  const isSheet = presentation === 'sheet' || presentation === 'form';
  const settings = readAll(element, sharedReaders);
  const { closedby = defaultClosedby, backdrop = isAnchored ? 'none' : 'dim', closeButton = 'auto' } = settings;
  const covers = presentation === 'fullscreen' || (isSheet && backdrop !== 'none');
  return {
    ...settings,
    presentation,
    presenter,
    decorations: [sheetDecoration],
    role: 'dialog',
    closedby,
    backdrop,
    isAnchored,
    isSheet,
    closeButton: closeButton === 'always' || (closeButton === 'auto' && covers && closedby !== 'none'),
    closeReason: 'action',
  };
}

const reportedDetents = new WeakMap<Element, string>();

function reportDetent(host: Element, detent: string): void {
  reportedDetents.set(host, detent);
  storeSetting(host, 'detent', detent);
}

/** The presenter of a sheet, a form sheet or a cover. A sheet keeps the element's `detent` up to date. */
export function stagePresenter(presentation: Presentation, settings: SheetSettings): PresenterPlan {
  if (presentation === 'fullscreen') return centredPresenter({ fills: true });
  if (presentation === 'form') return sheetPresenter({ handle: 'never' });
  return sheetPresenter({ ...settings, report: reportDetent });
}

/** Puts `detent` back to its attribute. One that was set during the exit is meant for the next opening. */
export function resetDetent(element: Element & { detent?: string }): void {
  if (!reportedDetents.has(element) || element.detent !== reportedDetents.get(element)) return;
  storeSetting(element, 'detent', element.getAttribute('detent'));
}
