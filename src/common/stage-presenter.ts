import type { Presentation, PresenterPlan } from '../kernel/types.js';
import { centredPresenter } from '../presenters/centred/centred-presenter.js';
import type { SheetSettings } from '../presenters/sheet/detents.js';
import { sheetPresenter } from '../presenters/sheet/sheet-presenter.js';
import { reportSetting } from '../support/stored-settings.js';

/** The presenter of a sheet, a form sheet or a cover. A sheet with `detents` keeps the element's `detent` up to date. */
export function stagePresenter(presentation: Presentation, settings: SheetSettings): PresenterPlan {
  if (presentation === 'fullscreen') return centredPresenter(presentation);
  if (presentation === 'form') return sheetPresenter(presentation, { handle: 'never' });
  const report = (host: Element, detent: string): void => reportSetting(host, 'detent', detent);
  return sheetPresenter('sheet', 'detents' in settings ? { ...settings, report } : settings);
}
