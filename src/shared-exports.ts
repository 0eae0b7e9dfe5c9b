export { dismiss } from './layer/dismissal.js';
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
} from './core/lifecycle/events.js';
export { setDefaults, type Defaults } from './functions/set-defaults.js';
export { setStrings, type Strings } from './core/surface/strings.js';

export type { PresentationElement, ShowOptions } from './elements/presentation-element.js';
export type { Content, PresentOptions } from './functions/present.js';
export type { Result } from './core/lifecycle/calls.js';
export type { Backdrop, Material, Presentation, Transition } from './core/scene/plan.js';
export type { Edge } from './presenters/sheet/sheet-settings.js';
export type { Placement } from './anchor/options.js';
export type { Anchor, VirtualAnchor } from './anchor/target.js';
export type { Adaptation } from './elements/adapt.js';
export type { ClosedBy, Reason, UserReason } from './support/vocabulary.js';
