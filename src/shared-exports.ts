export { dismiss } from './kernel/stack/dismissal.js';
export {
  XAdaptEvent,
  XAfterHideEvent,
  XAfterShowEvent,
  XDetentChangeEvent,
  XDismissEvent,
  XDragEvent,
  XHideEvent,
  XMoveEvent,
  XSelectEvent,
  XShowEvent,
  type PresentationEventMap,
} from './support/events.js';
export { setDefaults, type Defaults } from './functions/set-defaults.js';
export { setStrings, type Strings } from './support/strings.js';

export type { PresentationElement, ShowOptions } from './elements/presentation-element.js';
export type { Content, PresentOptions } from './functions/present.js';
export type { Result } from './kernel/lifecycle/calls.js';
export type { Backdrop, Material, Presentation, Transition } from './kernel/plan.js';
export type { Edge } from './presenters/sheet/sheet-settings.js';
export type { Placement } from './anchor/options.js';
export type { Anchor, VirtualAnchor } from './anchor/target.js';
export type { Adaptation } from './features/adapt/adapt.js';
export type { ClosedBy, Reason, UserReason } from './support/vocabulary.js';
