export * from './functions/shared-exports.js';
export { confirmAlert, enableConfirmAttribute, presentAlert, promptAlert, XAlert } from './full/alert.js';
export { enableTooltipAttribute, presentPopover, XPopover } from './full/popover.js';
export { presentSheet, XSheet } from './full/sheet.js';
export type { AlertAction, AlertOptions, ConfirmOptions, PromptOptions } from './functions/present-alert.js';
export type { PopoverOptions } from './functions/present-popover.js';
export type { SheetOptions } from './functions/present-sheet.js';
