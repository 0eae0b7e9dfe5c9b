// On a custom element, React 19 and Svelte set a property where there is one. That makes `draggable` true for "false",
// and `title` "undefined" for no value.

/** Their attributes hold the word `true` or `false`. */
const WORDED = /^(aria-|data-|(contenteditable|draggable|spellcheck)$)/i;

/** The value of the attribute that a prop would give a `<div>`. */
export function spellValue(name: string, value: unknown): unknown {
  if (typeof value !== 'boolean') return value;
  if (name === 'translate') return value ? 'yes' : 'no';
  return WORDED.test(name) ? String(value) : value || undefined;
}

/** Whether a framework would write the attribute of this name through a property. */
export const goesByProperty = (name: string): boolean =>
  typeof HTMLElement === 'function' && name in HTMLElement.prototype && !/^(style$|on)/.test(name);
