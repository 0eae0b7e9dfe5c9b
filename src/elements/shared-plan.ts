import { centredStyle } from '../presenters/centred/centred-presenter.js';
import { detent, detents } from '../presenters/sheet/detents.js';
import { edgeStyle } from '../presenters/sheet/sheet-presenter.js';
import type { Plan, Presentation } from '../core/plan.js';
import { oneOf, readAll } from '../support/parse.js';
import type { ClosedBy } from '../support/vocabulary.js';
import { storeSetting, text } from './settings.js';

export const sharedReaders = {
  for: text,
  label: text,
  closedby: oneOf('any', 'closerequest', 'none'),
  backdrop: oneOf('none', 'clear', 'dim', 'blur'),
  transition: oneOf('auto', 'scale', 'fade', 'slide', 'drop', 'flip', 'curl', 'zoom', 'none'),
  material: oneOf('solid', 'thin', 'regular', 'glass'),
  closeButton: oneOf('auto', 'always', 'never'),
};

export const detentReaders = { detents, detent };

/** The part of a plan that follows from the shared attributes. A bubble's style is for the caller to add. */
export function sharedPlan(element: Element, presentation: Presentation, defaultClosedby: ClosedBy = 'any'): Plan {
  const isBubble = presentation === 'popover';
  const isSheet = presentation === 'sheet' || presentation === 'form';
  const settings = readAll(element, sharedReaders);
  const { closedby = defaultClosedby, backdrop = isBubble ? 'none' : 'dim', closeButton = 'auto' } = settings;
  const covers = presentation === 'fullscreen' || (isSheet && backdrop !== 'none');
  return {
    ...settings,
    presentation,
    style: isSheet ? edgeStyle : centredStyle,
    role: 'dialog',
    closedby,
    backdrop,
    isSheet,
    closeButton: closeButton === 'always' || (closeButton === 'auto' && covers && closedby !== 'none'),
  };
}

/** Tracks the sheet's detent in the element's property, and goes back to the attribute once it has closed. */
export function detentTracking(element: Element & { detent?: string }): {
  report(detent: string): void;
  closed(): void;
} {
  let reported: string | undefined;
  return {
    report: (current) => storeSetting(element, 'detent', (reported = current)),
    // One that was set during the exit is meant for the next opening.
    closed: () => element.detent === reported && storeSetting(element, 'detent', element.getAttribute('detent')),
  };
}
