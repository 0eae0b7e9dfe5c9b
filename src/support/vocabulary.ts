/** Why the user asks to close. */
export type UserReason = 'escape' | 'outside' | 'swipe' | 'trigger' | 'action';

/** Why an element closed. */
export type Reason = UserReason | 'api' | 'replaced' | 'parent' | 'anchor-lost' | 'removed';

export type ClosedBy = 'any' | 'closerequest' | 'none';

export type Gesture = 'click' | 'hover' | 'focus' | 'contextmenu' | 'longpress';

/** What is on screen. */
export type Presentation = 'popover' | 'sheet' | 'form' | 'fullscreen' | 'alert';

export type Backdrop = 'none' | 'clear' | 'dim' | 'blur';

export type Material = 'solid' | 'thin' | 'regular' | 'glass';

export type Transition = 'auto' | 'scale' | 'fade' | 'slide' | 'drop' | 'flip' | 'curl' | 'zoom' | 'none' | 'custom';

export type Adaptation = 'auto' | 'none' | 'popover' | 'sheet' | 'fullscreen';

/** Any text, but editors offer these. */
type Offered<Word> = Word | (string & {});

/** Words with spaces between them, or a list of them. */
export type Words<Word, Phrase, Other = never> = Offered<Word | Phrase> | (Offered<Word> | Other)[];

export type Detents = Words<'content' | 'medium' | 'large', 'medium large' | 'content large', number>;
