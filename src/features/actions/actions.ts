import { COMPACT_WIDTH } from '../../common/compact.js';
import { sourceIn } from '../../kernel/index.js';
import type { ClosedBy, Draft, Feature, Situation } from '../../kernel/types.js';
import { bubbleOptionsOf, bubblePresenter, resolveAnchor } from '../../presenters/bubble/bubble-presenter.js';
import { stagePresenter } from '../../common/stage-presenter.js';
import { bubbleLook } from '../../presenters/bubble/bubble-settings.js';
import { sheetLook } from '../../presenters/sheet/sheet-presenter.js';

function present(draft: Draft, situation: Situation): void {
  const { host, settings, space } = situation;
  const { compactWidth = COMPACT_WIDTH, closedby = 'any' } = settings as { compactWidth?: number; closedby?: ClosedBy };
  const options = bubbleOptionsOf(situation);
  const source = sourceIn(situation);
  const canPoint = space.width >= compactWidth && (resolveAnchor(host, options.anchor, source) ?? source);
  draft.closedby = closedby;
  draft.presenter = canPoint ? bubblePresenter(options) : stagePresenter('sheet', { handle: 'never' });
  // Cancel is its close button.
  if (draft.closeButton !== 'always') draft.closeButton = 'never';
}

/** A confirmation dialog: a bubble in a regular space, an action sheet in a compact one or with no anchor. */
export const actions: Feature = { kind: 'actions', presenters: [bubbleLook, sheetLook], present };
