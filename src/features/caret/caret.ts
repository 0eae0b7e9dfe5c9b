import { caretAnchor, textFieldIn, watchCaret } from '../../anchor/caret.js';
import { contextOf } from '../../anchor/target.js';
import { isBubble, sourceIn } from '../../kernel/index.js';
import type { Draft, Feature, Scene, Situation } from '../../kernel/types.js';
import { bubblePresenter, resolveAnchor, type BubbleOptions } from '../../presenters/bubble/bubble-presenter.js';

import { complaint } from '../../support/parse.js';
import { hasLayout, isElement } from '../../support/tree.js';
import { warn } from '../../support/warn.js';

function present(draft: Draft, situation: Situation): void {
  const { host, settings } = situation;
  if (settings.anchorPoint !== 'caret' || draft.presenter?.presentation !== 'popover' || !hasLayout()) return;
  const options = draft.presenter.options as BubbleOptions;
  const anchor = resolveAnchor(host, options.anchor, sourceIn(situation));
  if (!isElement(anchor)) return;
  const field = textFieldIn(anchor);
  if (!field)
    return warn(host, complaint('anchor-point', 'caret', 'caret only on an anchor that is or holds a text field'));
  draft.presenter = bubblePresenter({ ...options, anchor: caretAnchor(field, host.renderRoot), matchWidth: 'none' });
}

const fieldOf = (scene: Scene): Element | undefined => contextOf(scene.plan.presenter.anchor?.(scene));

function start(scene: Scene, signal: AbortSignal): void {
  watchCaret(fieldOf(scene)!, () => scene.invalidate('place'), signal);
}

/** With `anchor-point="caret"`, a bubble aims at the caret of its anchor. */
export const caret: Feature = {
  name: 'caret',
  present,
  when: (scene) => scene.plan.settings.anchorPoint === 'caret' && isBubble(scene) && fieldOf(scene),
  start,
};
