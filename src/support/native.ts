// A form's fields hide its members: with `<input name="children">`, `form.children` is that input.

const PAST_FIELDS: ProxyHandler<object> = {
  get(form, name) {
    const member: unknown = Reflect.get(Object.getPrototypeOf(form), name, form);
    return typeof member === 'function' ? member.bind(form) : member;
  },
};

const isForm = (node: unknown): node is object =>
  (node as { [Symbol.toStringTag]?: string } | undefined)?.[Symbol.toStringTag] === 'HTMLFormElement';

/** For reading a member of a node that may be a form, such as any that a walk meets. The result is not the node. */
export const native = <T>(node: T): T => (isForm(node) ? (new Proxy(node, PAST_FIELDS) as T) : node);

export const matches = (element: Element | null | undefined, selector: string): boolean =>
  !!native(element)?.matches(selector);

/** Like `querySelectorAll`, with the element itself. */
export function selectIn(element: Element, selector: string): Element[] {
  const inner = native(element).firstElementChild ? [...native(element).querySelectorAll(selector)] : [];
  return matches(element, selector) ? [element, ...inner] : inner;
}
