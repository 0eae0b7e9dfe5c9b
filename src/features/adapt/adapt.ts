import { CLOSERS } from '../../common/closers.js';
import { COMPACT_HEIGHT, COMPACT_WIDTH } from '../../common/compact.js';
import { stagePresenter } from '../../common/stage-presenter.js';
import type { Draft, Feature, Presentation, Situation, Space } from '../../kernel/types.js';
import { centredLook } from '../../presenters/centred/centred-presenter.js';
import { detentReaders } from '../../presenters/sheet/detents.js';
import { sheetLook } from '../../presenters/sheet/sheet-presenter.js';
import { listOf, oneOf, pixels, type Read } from '../../support/parse.js';
import { isPresentation, lineage } from '../../support/tree.js';

const adaptation = oneOf('auto', 'none', 'popover', 'sheet', 'fullscreen');

const adaptReaders = {
  ...detentReaders,
  compactWidth: pixels,
  adapt: listOf(adaptation, `one or two of ${adaptation.accepts}`, 1, 2),
};

/** A control in an element that is declared inside it closes only that one. */
const hasOwnCloser = (host: Element): boolean =>
  [...host.querySelectorAll(CLOSERS)].some((control) => lineage(control).find(isPresentation) === host);

/** What a popover becomes in a space. With `staysBubble`, `auto` leaves it one. */
function adaptedPresentation(
  { width, height, isTouch }: Space,
  { adapt: [first = 'auto', second] = [], compactWidth = COMPACT_WIDTH }: Read<typeof adaptReaders>,
  staysBubble: boolean,
): Presentation {
  const isNarrow = width < compactWidth;
  // A short desktop window is compact only for an author who gave a word for height.
  const isShort = height < COMPACT_HEIGHT && (isTouch || (!!second && second !== 'auto'));
  if (!isNarrow && !isShort) return 'popover';

  const word = isShort && second ? second : first;
  if (word === 'auto') return staysBubble ? 'popover' : isNarrow ? 'sheet' : 'form';
  return word === 'none' ? 'popover' : word;
}

function present(draft: Draft, { host, settings, space }: Situation): void {
  const presentation = adaptedPresentation(space, settings, draft.adapts === 'asked');
  if (presentation === 'popover' || draft.adapts === 'never') return;
  draft.presenter = stagePresenter(presentation, settings);
  // Its author did not design a cover, and the trigger is now out of reach.
  if (presentation === 'fullscreen' && !hasOwnCloser(host)) draft.closeButton = 'always';
}

/** A popover becomes a sheet in a compact space. */
export const adapt: Feature = { name: 'adapt', settings: adaptReaders, presenters: [centredLook, sheetLook], present };
