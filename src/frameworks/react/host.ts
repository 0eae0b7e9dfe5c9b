/** Spells attributes so that React 18 and 19 write them to a custom element as they would to a `<div>`. */
export function forCustomElement(props: Record<string, unknown>): Record<string, unknown> {
  const { className, autoFocus, ...attributes } = props;
  const spell = (name: string, value: unknown): unknown => {
    if (typeof value !== 'boolean') return value;
    return /^(aria|data)-/.test(name) ? String(value) : value || undefined;
  };
  const entries = Object.entries({ class: className, autofocus: autoFocus, ...attributes });
  return Object.fromEntries(entries.map(([name, value]) => [name, spell(name, value)]));
}
