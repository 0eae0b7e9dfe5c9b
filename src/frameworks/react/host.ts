import { goesByProperty, spellValue } from '../plain-attributes.js';

/** With a capital letter React finds no property, and to HTML it makes no difference. */
const spellName = (name: string): string => (goesByProperty(name) ? name[0]!.toUpperCase() + name.slice(1) : name);

/** Spells attributes so that React 18 and 19 write them to a custom element as they would to a `<div>`. */
export function forCustomElement(props: Record<string, unknown>): Record<string, unknown> {
  const { className, autoFocus, ...attributes } = props;
  const entries = Object.entries({ class: className, autofocus: autoFocus, ...attributes });
  return Object.fromEntries(entries.map(([name, value]) => [spellName(name), spellValue(name, value)]));
}
