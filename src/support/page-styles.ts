import { hasLayout, type Root } from './tree.js';

/** The cascade layer for rules that every rule of the page should beat. */
const LOWEST_LAYER = 'x-popover-kit';
const RESET_SELECTOR = /(^|,)\s*(\*|button)\s*(,|$)/;

const sheets = new Map<string, CSSStyleSheet>();

/** Gives a root some CSS. An adopted sheet needs no node, so neither a morph nor a strict CSP touches it. */
export function adoptCss(root: Root, text: string): void {
  if (!hasLayout() || !root.adoptedStyleSheets) return;
  let sheet = sheets.get(text);
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(text);
    sheets.set(text, sheet);
  }
  if (!root.adoptedStyleSheets.includes(sheet)) root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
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
export function pageSheets(root: Root): CSSStyleSheet[] {
  const own = [...sheets.values()];
  return [...root.styleSheets, ...(root.adoptedStyleSheets ?? [])].filter((sheet) => !own.includes(sheet));
}

const isLayerRule = (rule: CSSRule): boolean =>
  rule.constructor.name.startsWith('CSSLayer') || (rule as CSSImportRule).layerName != null;

/** Names a layer that comes before the page's. Adopted sheets come last, so it is declared in the page's first layered one. */
export function lowestLayer(root: Root): string {
  const statement = `@layer ${LOWEST_LAYER};`;
  const first = pageSheets(root).find((sheet) => rulesOf(sheet)?.some(isLayerRule));
  if (first && first.cssRules[0]!.cssText !== statement) first.insertRule(statement, 0);
  return LOWEST_LAYER;
}

/** The name of the layer that the rule is, if that resets buttons. */
function resetLayerIn(rule: CSSRule): string | undefined {
  const { name, layerName, cssRules, styleSheet = null } = rule as CSSLayerBlockRule & Partial<CSSImportRule>;
  const inner = cssRules ? [...cssRules] : (rulesOf(styleSheet) ?? []);
  const resets = inner.some((one) => RESET_SELECTOR.test((one as CSSStyleRule).selectorText ?? ''));
  return resets ? (name ?? layerName ?? undefined) : undefined;
}

/** The layer for rules that should beat the page's reset and lose to its classes. Absent where it has no layers. */
export function layerAboveReset(root: Root): string | undefined {
  const all = pageSheets(root).map(rulesOf);
  const layers = all.flatMap((rules) => rules?.filter(isLayerRule) ?? []);
  if (layers.length) return layers.map(resetLayerIn).filter(Boolean).at(-1) ?? lowestLayer(root);
  // A sheet that cannot be read may have layers. This is what most call the one with their reset.
  return all.includes(undefined) ? 'base' : undefined;
}
