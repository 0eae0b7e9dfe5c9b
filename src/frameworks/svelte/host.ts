import { setAttribute, type AttributeValue } from '../../support/attributes.js';
import { goesByProperty, spellValue } from '../plain-attributes.js';

/** The binding writes the first, and Svelte has its own use for the second. A name with capitals is meant as a property. */
const isPlain = (name: string): boolean => goesByProperty(name) && !/^(hidden|autofocus)$|[A-Z]/.test(name);

/** Gives the function that puts right, after each of Svelte's updates, the attributes that it has set as properties. */
export function attributeCorrector(): (element: Element, props: Record<string, unknown>) => void {
  let before: Record<string, unknown> = {};
  let corrected: Element | undefined;
  return (element, props) => {
    const isNew = (name: string): boolean =>
      element !== corrected || name in props !== name in before || props[name] !== before[name];
    const names = Object.keys({ ...before, ...props });
    for (const name of names.filter(isPlain).filter(isNew)) {
      const value = spellValue(name, props[name]);
      setAttribute(element, name, value === true ? '' : (value as AttributeValue));
    }
    before = props;
    corrected = element;
  };
}
