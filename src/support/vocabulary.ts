/** Why the user asks to close. */
export type UserReason = 'escape' | 'outside' | 'swipe' | 'trigger' | 'action';

/** Why an element closed. */
export type Reason = UserReason | 'api' | 'replaced' | 'parent' | 'anchor-lost' | 'removed';

export type ClosedBy = 'any' | 'closerequest' | 'none';

export type Gesture = 'click' | 'hover' | 'focus' | 'contextmenu' | 'longpress';
