import { unsafeCSS, type CSSResult } from 'lit';
import { adoptCss, layerAboveReset, pageSheets, rulesOf } from '../support/page-styles.js';
import { hasLayout, rootOf, type Root } from '../support/tree.js';

const RULE = /([^{}]+?)(::?(?:after|before))?\s*(\{[^{}]*\})/g;

/**
 * The default look of nodes in the light DOM, such as actions and menu items. Its source is flat rules over
 * `[data-x-look]`. Any rule of the page beats `::slotted()`, so the nodes' own root gets the rules too, as specific as
 * one tag name: they beat a reset, and lose to a class.
 */
export class ContentLook {
  /** For the shadow root: its own nodes, and slotted ones. */
  readonly shadowCss: CSSResult;
  readonly #source: string;

  constructor({ cssText }: CSSResult) {
    this.#source = cssText;
    this.shadowCss = unsafeCSS(
      this.#rules((selector) => selector) + this.#rules((selector) => `::slotted(${selector})`),
    );
  }

  /** Gives each node the look of that name. */
  apply(name: string, nodes: Element[]): void {
    const fresh = nodes.filter((node) => node.getAttribute('data-x-look') !== name);
    for (const node of fresh) {
      node.setAttribute('data-x-look', name);
      node.toggleAttribute('data-x-themed', isThemed(node));
    }
    if (hasLayout()) for (const root of new Set(fresh.map(rootOf))) adoptCss(root, this.#pageCss(root));
  }

  #rules(wrap: (selector: string) => string): string {
    return this.#source.replace(
      RULE,
      (_, selector, pseudo = '', block) => wrap(`:where(${selector})`) + pseudo + block,
    );
  }

  #pageCss(root: Root): string {
    const where = (condition: string): string =>
      this.#rules((selector) => `${selector}:where(${condition}:not([data-x-themed])):not(html)`);
    const layer = layerAboveReset(root);
    // A rule outside the layers would beat a class in one.
    return layer ? `${where(':not([class])')}@layer ${layer}{${where('[class]')}}` : where('');
  }
}

const themingSheets = new WeakMap<CSSStyleSheet, boolean>();

function stylesSlotted(sheet: CSSStyleSheet): boolean {
  if (!themingSheets.has(sheet)) {
    const selectors =
      rulesOf(sheet)
        ?.map((rule) => (rule as CSSStyleRule).selectorText)
        .join() ?? '';
    themingSheets.set(sheet, selectors.includes('::slotted') && !/data-x-(look|layer)/.test(selectors));
  }
  return themingSheets.get(sheet)!;
}

/** Whether a subclass or a wrapper styles the node through `::slotted()`, which the page's copy of the rules would beat. */
function isThemed({ assignedSlot }: Element): boolean {
  return (
    !!assignedSlot && hasLayout() && (pageSheets(rootOf(assignedSlot)).some(stylesSlotted) || isThemed(assignedSlot))
  );
}
