import { XSheet } from '../../full/sheet.js';
import { kindOf } from '../kind.js';
import { createComponent, type Component, type ComponentProps } from './component.js';

export type SheetProps<Item = unknown, Value = unknown> = ComponentProps<XSheet, Item, Value>;

/** A sheet that rises from an edge, a centred form sheet, or a full-screen cover. */
export const Sheet: Component<XSheet> = createComponent('Sheet', kindOf(XSheet));
