import { adoptStyles, type CSSResultGroup, type CSSResultOrNative } from 'lit';
import { defaultOf } from '../elements/defaults.js';
import { adoptElementStyles, featuresOf } from '../elements/feature-list.js';
import type { PresentationElement } from '../elements/presentation-element.js';
import type { Feature, Scene } from '../kernel/types.js';
import { lookFor } from '../support/attribute-index.js';
import { isSameList } from '../support/attributes.js';
import { dashed } from '../support/parse.js';
import { isClaimed } from '../support/shared-state.js';
import { hasOwnSetting } from '../support/stored-settings.js';
import { warn } from '../support/warn.js';

type ElementClass = Pick<typeof PresentationElement, 'family' | 'styles' | 'elementStyles'> & {
  finalizeStyles(styles: CSSResultGroup): CSSResultOrNative[];
};

/** A setting, the values of it that need a feature, and that feature's name or kind. */
type Need = [setting: string, values: RegExp, feature: string];

/** Any value that turns something on. */
const ON = /^(?!\s*(none|never|popover|false)\s*$)/i;

/** By the slim entry that meets them. `modality` stands for all the `interactive` features, which come together. */
const NEEDS: Record<string, Need[]> = {
  popover: [
    ['kind', /dialog/i, 'modality'],
    ['backdrop', ON, 'modality'],
    ['closeButton', /always/i, 'modality'],
    ['exclusive', ON, 'exclusive'],

    ['trigger', /click/i, 'modality'],
    ['trigger', /context|press/i, 'long-press'],
    ['transition', /drop|flip|curl|zoom|custom/i, 'effects'],
  ],
  menu: [['kind', /menu/i, 'menu']],
  listbox: [
    ['kind', /listbox/i, 'listbox'],
    ['anchorPoint', /caret/i, 'caret'],
  ],
  tooltip: [['kind', /tooltip/i, 'tooltip']],
  adapt: [
    ['kind', /actions/i, 'actions'],
    ['history', ON, 'history'],
    ...['adapt', 'compactWidth', 'detents', 'detent'].map((setting): Need => [setting, ON, 'adapt']),
  ],
};

const needsImport = (entry: string, what: string): string => `needs import 'x-popover-kit/slim/${entry}' for ${what}.`;

const warnOfTooltipAttribute = lookFor(['data-x-tooltip'], ({ fresh: [trigger] }) => {
  if (trigger && !isClaimed('tooltip')) warn(trigger, needsImport('tooltip', 'data-x-tooltip'));
});

const featuresFor = (host: Element): Feature[] => featuresOf((host.constructor as unknown as ElementClass).family).all;

function warnOfMissingFeatures(host: Element): void {
  const has = (feature: string): boolean => featuresFor(host).some(({ name, kind }) => (name ?? kind) === feature);
  for (const [entry, needs] of Object.entries(NEEDS)) {
    for (const [setting, values, feature] of needs) {
      const isGiven = setting === 'kind' || hasOwnSetting(host, setting) || defaultOf(host, setting) != null;
      const value = isGiven ? String(Reflect.get(host, setting)) : '';
      if (value && values.test(value) && !has(feature)) warn(host, needsImport(entry, `${dashed(setting)}="${value}"`));
    }
  }
  if ('reposition' in host) warnOfTooltipAttribute(host);
}

const adoptedStyles = new WeakMap<Element, CSSResultOrNative[]>();

/** Lit gathers a class's styles once, but an entry that is imported later adds to them. */
function catchUpStyles({ host }: Scene): void {
  const kind = host.constructor as unknown as ElementClass;
  const styles = kind.finalizeStyles(kind.styles!);
  if (isSameList(styles, adoptedStyles.get(host) ?? kind.elementStyles)) return;
  adoptedStyles.set(host, styles);
  (host.ownerDocument === document ? adoptStyles : adoptElementStyles)(host.renderRoot as ShadowRoot, styles);
}

/** For an element that may lack features: it says which import a setting needs, and takes up those that come later. */
export const incomplete: Feature = {
  link(host) {
    // Another script may yet import what is missing.
    if (document.readyState === 'complete') warnOfMissingFeatures(host);
    else window.addEventListener('load', () => warnOfMissingFeatures(host), { once: true });
  },
  when: ({ host }) => featuresFor(host),
  start: catchUpStyles,
};
