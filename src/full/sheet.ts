// The sheet with all its features. Each export is a constant of this module, so that no bundler can go round it.
import { XSheet as bareXSheet } from '../elements/sheet-element.js';
import { presentSheet as barePresentSheet } from '../functions/present-sheet.js';
import { featuresOf } from '../elements/feature-list.js';
import { complete, essentials, interactive } from '../elements/feature-sets.js';
import { recede } from '../features/recede/recede.js';
import { scopeInView } from '../features/scope-in-view/scope-in-view.js';
import { swipeArea } from '../features/swipe-area/swipe-area.js';

featuresOf('sheet').add(essentials, interactive, complete, swipeArea, recede, scopeInView);

/** A sheet that rises from an edge and rests at detents, a centred form sheet, or a full-screen cover. */
export const XSheet = bareXSheet;
export type XSheet = bareXSheet;

/** Creates a sheet, presents it, and removes it when it has closed. */
export const presentSheet = barePresentSheet;
