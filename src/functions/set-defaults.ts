import type { ReactiveElement } from 'lit';
import type { XAlert } from '../elements/alert-element.js';
import { checkDefaults, storeDefaults } from '../elements/defaults.js';
import type { XPopover } from '../elements/popover-element.js';
import type { XSheet } from '../elements/sheet-element.js';
import { noSuchOption, refuse } from '../support/parse.js';

type Settings<Kind> = Partial<
  Omit<
    Kind,
    | keyof ReactiveElement
    | 'for'
    | 'each'
    | 'anchor'
    | 'open'
    | 'item'
    | 'renderItem'
    | 'returnValue'
    | 'presentation'
    | 'side'
    | 'activeIndex'
    | 'show'
    | 'hide'
    | 'toggle'
    | 'present'
    | 'reposition'
  >
>;

/** For each element, defaults by property name. */
export interface Defaults {
  popover?: Settings<XPopover>;
  sheet?: Settings<XSheet>;
  alert?: Settings<XAlert>;
}

const FAMILIES = ['popover', 'sheet', 'alert'];

/** Sets defaults for the whole app, also for the elements that are in the page. `undefined` takes one back. */
export function setDefaults(defaults: Defaults): void {
  if (!defaults || typeof defaults !== 'object') throw refuse('setDefaults', 'options', defaults, 'an object');
  const given = Object.entries(defaults).filter(([, values]) => values !== undefined);
  for (const [family, values] of given) {
    if (!FAMILIES.includes(family)) throw noSuchOption('setDefaults', family, FAMILIES);
    checkDefaults(family, values);
  }
  for (const [family, values] of given) storeDefaults(family, values);
}
