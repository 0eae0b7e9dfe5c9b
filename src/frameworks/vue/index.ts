export { Alert, type AlertProps } from './alert.js';
export { Popover, type PopoverProps } from './popover.js';
export { Sheet, type SheetProps } from './sheet.js';
export type { OpenChangeDetails } from '../props.js';
