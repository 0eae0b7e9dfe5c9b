export * from './shared-exports.js';
export { XAlert } from './elements/alert-element.js';
export { XPopover } from './elements/popover-element.js';
export { XSheet } from './elements/sheet-element.js';
export { presentPopover, type PopoverOptions } from './functions/present-popover.js';
export { presentSheet, type SheetOptions } from './functions/present-sheet.js';
export { confirmAlert, presentAlert, promptAlert } from './functions/present-alert.js';
export type { AlertAction, AlertOptions, ConfirmOptions, PromptOptions } from './functions/present-alert.js';
export { enableConfirmAttribute } from './functions/confirm-attribute.js';
