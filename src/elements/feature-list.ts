import { unsafeCSS, type CSSResult, type CSSResultOrNative } from 'lit';
import { surfaceCss } from '../kernel/surface/surface-css.js';
import type { Feature } from '../kernel/types.js';
import { adoptCss } from '../support/page-styles.js';
import { connectedElements, families } from './defaults.js';
import { addSettings, type WithSettings } from './settings.js';

/** The features of one of the three elements. Each entry that is imported adds its own, at any time. */
class FeatureList {
  all: Feature[] = [];
  /** It grows in place, so a subclass that has taken it into its own styles gets what is added later. */
  readonly styles: CSSResult[] = [];
  decorations: unknown[] = [];
  readonly #byKind = new Map<unknown, Feature[]>();
  readonly #family: string;
  #isInstalled = false;

  constructor(family: string) {
    this.#family = family;
  }

  add(...features: (Feature | Feature[])[]): void {
    this.all = [...new Set([...this.all, ...features.flat()])];
    this.#byKind.clear();
    const looks = this.all.flatMap(({ presenters = [] }) => presenters);
    this.decorations = looks.map(({ decoration }) => decoration);
    this.#gatherStyles([surfaceCss, ...[...looks, ...this.all].map(({ styles = [] }) => styles)]);
    const element = families.get(this.#family);
    for (const { settings } of this.all) if (element && settings) addSettings(element as WithSettings, settings);
    if (this.#isInstalled) this.install();
    for (const element of connectedElements) element.requestUpdate();
  }

  /** A tag has been defined for the element. */
  install(): void {
    this.#isInstalled = true;
    for (const feature of this.all) feature.install?.();
  }

  /** Those for an element of this kind. */
  forKind(kind: unknown): Feature[] {
    const features = this.#byKind.get(kind) ?? this.all.filter((feature) => !feature.kind || feature.kind === kind);
    this.#byKind.set(kind, features);
    return features;
  }

  /** One sheet, since each costs something in every element's root. CSS that is given twice counts where it comes last. */
  #gatherStyles(groups: unknown[]): void {
    const parts = groups.flat(Infinity);
    const cssText = parts.filter((part, index) => parts.lastIndexOf(part) === index).join('');
    if (cssText !== this.styles[0]?.cssText) this.styles[0] = unsafeCSS(cssText);
  }
}

const lists: Record<string, FeatureList> = {};

/** `family` is `popover`, `sheet` or `alert`. */
export function featuresOf(family: string): FeatureList {
  lists[family] ??= new FeatureList(family);
  return lists[family];
}

/** Gives a shadow root styles in a document other than the one that loaded the kit. */
export function adoptElementStyles(root: ShadowRoot, styles: CSSResultOrNative[]): void {
  const textOfRules = (sheet: CSSStyleSheet): string => [...sheet.cssRules].map((rule) => rule.cssText).join('');
  adoptCss(root, styles.map((style) => ('cssText' in style ? style.cssText : textOfRules(style))).join(''));
}
