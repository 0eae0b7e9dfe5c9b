import { isSheet } from '../kernel/index.js';
import type { Draft, Feature, Plan, Situation } from '../kernel/types.js';
import { oneOf, selector, strictFlag, text } from '../support/parse.js';
import { guarded } from '../support/warn.js';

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

/** Has the features work on an element's own draft, and fills in what follows from the presentation that they chose. */
export function makePlan(own: Draft, features: Feature[], situation: Situation): Omit<Plan, 'decorations'> {
  const given = ['closedby', 'backdrop', 'transition', 'material', 'closeButton', 'passthrough'];
  const draft: Draft = { ...Object.fromEntries(given.map((name) => [name, situation.settings[name]])), ...own };
  for (const { plan } of features) if (plan) guarded(() => plan(draft, situation));
  for (const { present } of features) if (present) guarded(() => present(draft, situation));
  const presenter = draft.presenter!;
  const { presentation } = presenter;
  const { closedby = 'any', backdrop = presentation === 'popover' ? 'none' : 'dim', closeButton = 'auto' } = draft;
  const covers = presentation === 'fullscreen' || (isSheet(presenter) && backdrop !== 'none');
  return {
    role: 'dialog',
    group: 'manual',
    focus: 'auto',
    closeReason: 'action',
    ...draft,
    settings: situation.settings,
    presenter,
    presentation,
    closedby,
    backdrop,
    undimmed: !!presenter.startsUndimmed,
    closeButton: closeButton === 'always' || (closeButton === 'auto' && covers && closedby !== 'none'),
  };
}
