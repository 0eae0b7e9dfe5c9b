import { setAttributes } from './attributes.js';
import { native } from './native.js';
import { isRtl, rootOf } from './tree.js';

/** The nearest `lang`, looking out through shadow roots. */
export function languageOf(element: Element | undefined): string | undefined {
  if (!element) return;
  const root = rootOf(element);
  const host = root.nodeType === 11 ? (root as ShadowRoot).host : undefined;
  return native(native(element).closest('[lang]'))?.getAttribute('lang') ?? languageOf(host);
}

/** Gives an element that the kit has made the language and direction of its source. */
export function takeLanguage(element: Element, source: Element): void {
  if (source.isConnected) setAttributes(element, { lang: languageOf(source), dir: isRtl(source) ? 'rtl' : 'ltr' });
}

const key = Symbol.for('x-popover-kit.languages');
type WordsByLanguage = Record<string, Record<string, string>>;
const onServer = {};

/** Words by lower-case language tag. They are kept on the document, so that any script can add some at any time. */
export function wordsByLanguage(): WordsByLanguage {
  const holder: { [key]?: WordsByLanguage } = (globalThis.document as object | undefined) ?? onServer;
  holder[key] ??= Object.create(null) as WordsByLanguage;
  return holder[key];
}
