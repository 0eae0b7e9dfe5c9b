import type { Feature, Hooks, Scene } from '../../kernel/types.js';
import { Replaceable } from '../../support/listen.js';
import { native } from '../../support/native.js';
import { prependCss } from '../../support/page-styles.js';
import { hasLayout, isPresentation, lineage, rootOf, withHosts } from '../../support/tree.js';

const WIDTHS = ['--x-width', '--x-min-width', '--x-max-width'];
const HEIGHTS = ['--x-height', '--x-min-height', '--x-max-height'];

const valueAt = (element: Element | undefined, name: string): string =>
  element ? getComputedStyle(element).getPropertyValue(name) : '';

/** The size that an element would inherit if the presentations around it had none of their own. */
function sizeFromOutside(element: Element, name: string): string {
  const ancestors = lineage(element).slice(1);
  const inherited = valueAt(ancestors[0], name);
  const outer = ancestors.find(isPresentation);
  if (!outer || inherited !== valueAt(outer, name)) return inherited;
  const between = ancestors.slice(0, ancestors.indexOf(outer)) as HTMLElement[];
  if (between.some((node) => native(node).style?.getPropertyValue(name))) return inherited;
  // To its content, a design system's wrapper is the presentation, and has its sizes.
  const roots = withHosts(element).map(rootOf);
  const asWritten = lineage(outer).find((node) => roots.includes(rootOf(node)))!;
  return sizeFromOutside(asWritten, name);
}

function start(scene: Scene, signal: AbortSignal): Hooks {
  const { host } = scene;
  /** A rule for the host beats what that inherits, and loses to any rule of the page or of a subclass. */
  const rule = new Replaceable<CSSStyleDeclaration | undefined>(signal);

  function content(): void {
    const ancestors = lineage(host).slice(1);
    if (!ancestors.some(isPresentation)) return rule.stop();
    for (const name of [...WIDTHS, ...HEIGHTS]) {
      const inherited = valueAt(ancestors[0], name);
      const size = scene.plan.takesWidths && WIDTHS.includes(name) ? inherited : sizeFromOutside(host, name);
      if (size === inherited) rule.current?.removeProperty(name);
      else rule.startOnce(addHostRule)?.setProperty(name, size || 'initial');
    }
  }

  function addHostRule(added: AbortSignal): CSSStyleDeclaration | undefined {
    const sheet = prependCss(host.renderRoot as ShadowRoot, '@layer{:host{}}', added);
    const layer = sheet?.cssRules[0] as CSSLayerBlockRule | undefined;
    return (layer?.cssRules[0] as CSSStyleRule | undefined)?.style;
  }

  return { content };
}

/** The sizes that are set on an element do not reach the elements that are declared in it. */
export const ownSizes: Feature = { when: hasLayout, start };
