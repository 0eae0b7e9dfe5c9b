export { dismiss } from './layer/dismissal.js';
export {
  XAdaptEvent,
  XAfterHideEvent,
  XAfterShowEvent,
  XDetentChangeEvent,
  XDismissEvent,
  XHideEvent,
  XShowEvent,
  type PresentationEventMap,
} from './presentation/events.js';
export { setStrings, type Strings } from './presentation/strings.js';

export type { PresentationElement, ShowOptions } from './elements/presentation-element.js';
export type { Content, PresentOptions } from './functions/present.js';
export type { Result } from './presentation/lifecycle.js';
export type { Backdrop, Edge, Material, Presentation, Transition } from './presentation/plan.js';
export type { Placement } from './anchor/options.js';
export type { Anchor, VirtualAnchor } from './anchor/target.js';
export type { Adaptation } from './presentation/adapt.js';
export type { ClosedBy, Reason, UserReason } from './support/vocabulary.js';
