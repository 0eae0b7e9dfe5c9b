export * from './popover.js';
export * from './sheet.js';
export * from './alert.js';
