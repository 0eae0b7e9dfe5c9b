import { unsafeCSS, type CSSResult } from 'lit';
import { setAttribute } from '../support/attributes.js';
import { adoptCss, layerFinder, pageSheets, rulesOf } from '../support/page-styles.js';
import { hasLayout, rootOf, type Root } from '../support/tree.js';

const RULE = /([^{}]+?)(::?(?:after|before|placeholder))?\s*(\{[^{}]*\})/g;

/**
 * The default look of nodes in the light DOM, such as actions and menu items. Its source is flat rules over
 * `[data-x-look]`. Any rule of the page beats `::slotted()`, so the nodes' own root gets the rules too, as specific as
 * one tag name: they beat a reset, and lose to a class.
 */
export class ContentLook {
  /** For the shadow root: its own nodes, and slotted ones. */
  declare readonly shadowCss: CSSResult;
  readonly #source: string;
  readonly #pageCss = new Map<string | undefined, string>();

  constructor({ cssText }: CSSResult) {
    this.#source = cssText;
    this.shadowCss = unsafeCSS(
      this.#rules((selector) => selector) + this.#rules((selector) => `::slotted(${selector})`),
    );
  }

  /** Gives each node the look of that name. */
  apply(name: string, nodes: Element[]): void {
    const fresh = nodes.filter((node) => node.getAttribute('data-x-look') !== name);
    const slots = new Set(fresh.map(({ assignedSlot }) => assignedSlot));
    const themedSlots = new Set([...slots].filter(isThemed));
    for (const node of fresh) {
      node.setAttribute('data-x-look', name);
      node.toggleAttribute('data-x-themed', themedSlots.has(node.assignedSlot));
    }
    if (!hasLayout()) return;
    for (const root of new Set(nodes.map(rootOf))) {
      const own = nodes.filter((node) => rootOf(node) === root);
      this.#adopt(root, own);
    }
  }

  /** A rule outside the layers would beat a class in one, so such a node gets its look in the layer of that class. */
  #adopt(root: Root, nodes: Element[]): void {
    const layerOf = nodes.some((node) => node.classList.length) ? layerFinder(root) : undefined;
    const layers = nodes.map((node) => (node.classList.length ? layerOf!(node) : undefined));
    nodes.forEach((node, index) => setAttribute(node, 'data-x-look-layer', layers[index]));
    for (const layer of new Set([undefined, ...layers])) {
      if (!this.#pageCss.has(layer)) this.#pageCss.set(layer, this.#cssFor(layer));
      adoptCss(root, this.#pageCss.get(layer)!);
    }
  }

  #rules(wrap: (selector: string) => string): string {
    return this.#source.replace(
      RULE,
      (_, selector, pseudo = '', block) => wrap(`:where(${selector})`) + pseudo + block,
    );
  }

  #cssFor(layer: string | undefined): string {
    const condition = layer ? `[data-x-look-layer="${CSS.escape(layer)}"]` : ':not([data-x-look-layer])';
    const rules = this.#rules((selector) => `${selector}:where(${condition}:not([data-x-themed])):not(html)`);
    return layer ? `@layer ${layer}{${rules}}` : rules;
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

/** Whether a subclass or a wrapper styles the slot's nodes through `::slotted()`, which the page's copy of the rules would beat. */
function isThemed(slot: HTMLSlotElement | null): boolean {
  return !!slot && hasLayout() && (pageSheets(rootOf(slot)).some(stylesSlotted) || isThemed(slot.assignedSlot));
}
