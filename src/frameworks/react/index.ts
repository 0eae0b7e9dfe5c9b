'use client';

export { Alert, type AlertProps } from './alert.js';
export { Popover, type PopoverProps } from './popover.js';
export { Sheet, type SheetProps } from './sheet.js';
export { usePresenter, type Present } from './use-presenter.js';
export type { OpenChangeDetails } from '../props.js';
