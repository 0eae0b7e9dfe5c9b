/** Their attributes hold the word `true` or `false`. */
const WORDED = /^(aria-|data-|(contentEditable|draggable|spellCheck)$)/;

function spellValue(name: string, value: unknown): unknown {
  if (typeof value !== 'boolean') return value;
  return WORDED.test(name) ? String(value) : value || undefined;
}

/**
 * Where a custom element has a property of the name, React 19 sets that: `translate` to true for "no", and `title` to
 * "undefined". To HTML, a capital letter makes no difference.
 */
function spellName(name: string): string {
  const isProperty = typeof HTMLElement === 'function' && name in HTMLElement.prototype && name !== 'style';
  return isProperty ? name[0]!.toUpperCase() + name.slice(1) : name;
}

/** Spells attributes so that React 18 and 19 write them to a custom element as they would to a `<div>`. */
export function forCustomElement(props: Record<string, unknown>): Record<string, unknown> {
  const { className, autoFocus, ...attributes } = props;
  const entries = Object.entries({ class: className, autofocus: autoFocus, ...attributes });
  return Object.fromEntries(entries.map(([name, value]) => [spellName(name), spellValue(name, value)]));
}
