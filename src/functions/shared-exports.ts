export { dismiss } from '../kernel/stack/stack.js';
export {
  XActivateEvent,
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
} from '../support/events.js';
export { setDefaults, type Defaults } from './set-defaults.js';
export { setStrings, type Strings } from '../support/strings.js';

export type { PresentationElement, ShowOptions } from '../elements/presentation-element.js';
export type { AttributeOptions } from './attribute-tags.js';
export type { Content, PresentOptions } from './present.js';
export type { Result } from '../kernel/lifecycle/calls.js';
export type { Backdrop, Material, Presentation, Transition } from '../support/vocabulary.js';
export type { Edge } from '../presenters/sheet/detents.js';
export type { Placement } from '../anchor/options.js';
export type { Anchor, VirtualAnchor } from '../anchor/target.js';
export type { Adaptation, ClosedBy, Reason, UserReason } from '../support/vocabulary.js';
