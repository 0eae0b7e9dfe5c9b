import { onAbort } from './listen.js';
import { hasLayout, viewOf, type Root } from './tree.js';

const OWN_LAYER = 'x-popover-kit';
/** The kit's layer wins only if the page has declared `base` before it. */
const BASE_PROBE = `@layer ${OWN_LAYER}{[data-x-look]{--_base-first:1}}@layer base{[data-x-look]{--_base-first:0}}`;

/** A constructed sheet serves only the document that it was made for. */
const sheetsOf = new WeakMap<Document, Map<string, CSSStyleSheet>>();
const ownSheets = new WeakSet<CSSStyleSheet>();

/** Gives a root some CSS. An adopted sheet needs no node, so neither a morph nor a strict CSP touches it. */
export function adoptCss(root: Root, text: string): void {
  if (!hasLayout() || !root.adoptedStyleSheets) return;
  const view = viewOf(root);
  const sheets = sheetsOf.get(view.document) ?? new Map<string, CSSStyleSheet>();
  sheetsOf.set(view.document, sheets);
  let sheet = sheets.get(text);
  if (!sheet) {
    sheet = new view.CSSStyleSheet();
    sheet.replaceSync(text);
    sheets.set(text, sheet);
    ownSheets.add(sheet);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}

/** Gives a sheet with this CSS, which comes before all others of one of the kit's own shadow roots until `signal` aborts. */
export function prependCss(root: ShadowRoot, text: string, signal: AbortSignal): CSSStyleSheet | null {
  const view = viewOf(root) as typeof window & { litNonce?: string };
  if (!root.adoptedStyleSheets) {
    const style = Object.assign(view.document.createElement('style'), { nonce: view.litNonce, textContent: text });
    root.prepend(style);
    onAbort(signal, () => style.remove());
    return style.sheet;
  }
  const sheet = new view.CSSStyleSheet();
  sheet.replaceSync(text);
  root.adoptedStyleSheets = [sheet, ...root.adoptedStyleSheets];
  onAbort(signal, () => {
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((other) => other !== sheet);
  });
  return sheet;
}

/** Absent for a sheet from another origin. */
export function rulesOf(sheet: CSSStyleSheet | null): CSSRule[] | undefined {
  try {
    return [...(sheet?.cssRules ?? [])];
  } catch {
    return undefined;
  }
}

/** The sheets of a root in cascade order, without the kit's own. */
export const pageSheets = (root: Root): CSSStyleSheet[] =>
  [...root.styleSheets, ...(root.adoptedStyleSheets ?? [])].filter((sheet) => !ownSheets.has(sheet));

/** Each named cascade layer, lowest first, with the classes that its selectors name. */
type Layers = Map<string, Set<string>>;
type AnyRule = Partial<CSSStyleRule & CSSImportRule & CSSLayerBlockRule & CSSLayerStatementRule>;

function noteLayers(rules: AnyRule[], layers: Layers, outer = ''): Layers {
  for (const rule of rules) {
    const own = rule.constructor.name === 'CSSLayerBlockRule' ? rule.name : rule.layerName;
    const names = [...(rule.nameList ?? []), ...(own ? [own] : [])].map((name) => (outer ? `${outer}.${name}` : name));
    for (const name of names) if (!layers.has(name)) layers.set(name, new Set());
    if (rule.selectorText === undefined) {
      noteLayers([...(rule.cssRules ?? rulesOf(rule.styleSheet ?? null) ?? [])], layers, own ? names[0] : outer);
    } else if (outer) {
      for (const name of rule.selectorText.match(/\.(\\.|[\w-])+/g) ?? []) layers.get(outer)!.add(name);
    }
  }
  return layers;
}

const layersRead = new WeakMap<Root, { sheets: CSSStyleSheet[]; layers: Layers; hasUnread: boolean }>();

/** The root's layers, read again when its sheets have come or gone. */
function layersOf(root: Root): { layers: Layers; hasUnread: boolean } {
  const before = layersRead.get(root);
  const sheets = pageSheets(root);
  if (before?.sheets.length === sheets.length && sheets.every((sheet) => before.sheets.includes(sheet))) return before;
  const all = sheets.map(rulesOf);
  const readable = all.flatMap((rules) => rules ?? []);
  const read = { sheets, layers: noteLayers(readable, new Map()), hasUnread: all.includes(undefined) };
  layersRead.set(root, read);
  return read;
}

/** A layer that the page's rules beat. Adopted sheets come last, so it lies inside the page's own first layer. */
export const lowestLayer = (root: Root): string =>
  [...[...layersOf(root).layers.keys()].slice(0, 1), OWN_LAYER].join('.');

/** For nodes of the root that have a look, tells the lowest layer in which the page styles one of a node's classes. */
export function layerFinder(root: Root): (node: Element) => string | undefined {
  const { layers, hasUnread } = layersOf(root);
  let hasBase: boolean | undefined;
  return (node) => {
    const classes = [...node.classList].map((name) => `.${CSS.escape(name)}`);
    const found = [...layers].find(([, named]) => classes.some((name) => named.has(name)));
    if (found || !hasUnread || layers.has('base')) return found?.[0];
    // A sheet from another origin cannot be read, but the cascade tells whether it has Tailwind's layers.
    adoptCss(root, BASE_PROBE);
    hasBase ??= getComputedStyle(node).getPropertyValue('--_base-first').trim() === '1';
    return hasBase ? 'base' : undefined;
  };
}
