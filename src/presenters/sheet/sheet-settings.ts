import { html } from 'lit';
import { detent, detents, type Detent } from './detents.js';

export type Edge = 'bottom' | 'top' | 'start' | 'end';

export interface SheetSettings {
  edge?: Edge;
  detents?: Detent[];
  detent?: Detent;
  undimmedThrough?: Detent;
  handle?: 'auto' | 'always' | 'never';
  gesture?: 'resize' | 'scroll';
  /** Tells the element the detent that the sheet is at or heading for. */
  report?(host: Element, detent: string): void;
}

/** The settings of any element that can be a sheet with detents. */
export const detentReaders = { detents, detent };

export const sheetDecoration = html`<div part="handle" hidden></div>`;
