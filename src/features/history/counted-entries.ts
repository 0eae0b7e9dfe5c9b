/**
 * WebKit's Back button passes over an entry that was added with no gesture, and over the one before it too
 * (`WebBackForwardList.cpp`). No later gesture mends that entry, as it does elsewhere, so another has to go on top.
 */
export const skipsUnaskedEntries = (): boolean => navigator.vendor === 'Apple Computer, Inc.';

/** Whether an entry that is added now will be one that Back stops for. */
export const wouldCount = (): boolean => !skipsUnaskedEntries() || (navigator.userActivation?.isActive ?? true);
