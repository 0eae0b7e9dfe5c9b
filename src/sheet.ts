import { XSheet } from './elements/sheet-element.js';

XSheet.define();

export * from './shared-exports.js';
export { XSheet };
export { presentSheet, type SheetOptions } from './functions/present-sheet.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-sheet': XSheet;
  }
}
