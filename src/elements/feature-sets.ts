import { answers } from '../features/answers/answers.js';

import { clicks } from '../features/clicks/clicks.js';
import { effects } from '../features/effects/effects.js';
import { exclusive } from '../features/exclusive/exclusive.js';
import { forms } from '../features/forms/forms.js';
import { guests } from '../features/guests/guests.js';
import { historyEntries } from '../features/history/history.js';
import { hover } from '../features/hover/hover.js';
import { inlinePopups } from '../features/inline-popups/inline-popups.js';
import { longPress } from '../features/long-press/long-press.js';
import { modality } from '../features/modality/modality.js';
import { naming } from '../features/naming/naming.js';
import { ownSizes } from '../features/own-sizes/own-sizes.js';
import { pageLook } from '../features/page-look/page-look.js';
import { pagePlace } from '../features/page-place/page-place.js';
import { piles } from '../features/piles/piles.js';
import { printing } from '../features/printing/printing.js';
import { scopedBackdrop } from '../features/scoped-backdrop/scoped-backdrop.js';
import { scrollKeys } from '../features/scroll-keys/scroll-keys.js';
import { simulatedHiding, simulatedMirror } from '../features/simulated-dom/simulated-dom.js';
import { singleDimming } from '../features/single-dimming/single-dimming.js';
import { sourceMark } from '../features/source-mark/source-mark.js';
import { warmUp } from '../features/warm-up/warm-up.js';
import { focusing } from '../kernel/focus/focusing.js';
import { closeWatcher } from '../kernel/stack/close-watcher.js';
import type { Feature } from '../kernel/types.js';

/** What every element has, also the slimmest tooltip. */
export const essentials: Feature[] = [pageLook, ownSizes, sourceMark, simulatedHiding, warmUp];

/** What every element has that the user can go into. */
export const interactive: Feature[] = [
  focusing,
  closeWatcher,
  naming,
  forms,
  clicks,
  answers,
  scrollKeys,
  modality,
  singleDimming,
  printing,
  simulatedMirror,
];

/** What every element of the full entries has besides. */
export const complete: Feature[] = [effects, guests, historyEntries, inlinePopups, pagePlace, piles];

/** What a popover has besides, in all but the slimmest entries. */
export const pointing: Feature[] = [hover, longPress, exclusive, scopedBackdrop];
