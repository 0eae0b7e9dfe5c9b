import { XSheet } from './full/sheet.js';

XSheet.define();

export * from './functions/shared-exports.js';
export { XSheet };
export { presentSheet } from './full/sheet.js';
export type { SheetOptions } from './functions/present-sheet.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-sheet': XSheet;
  }
}
