import type { Scene } from '../../kernel/types.js';
import { uniqueId } from '../../support/attributes.js';
import { distance } from '../../support/geometry.js';
import { LentAttributes } from '../../support/lent-attributes.js';
import { onAbort } from '../../support/listen.js';
import { adoptCss, lowestLayer } from '../../support/page-styles.js';
import { hasPopoverApi, hideIfShown, tryShowPopover } from '../../support/popover-api.js';
import { rootOf } from '../../support/tree.js';
import { isToaster } from './evidence.js';

/** Cancels what the browser gives a popover. */
const RESET =
  ':where([data-x-raised]:not(dialog)){inset:auto;width:auto;height:auto;margin:0;padding:0;border:initial;overflow:visible;color:inherit;background:none}[data-x-raised]::backdrop{display:none!important}';

/** What the page's own rules for `[popover]` may change. */
const LOOK = 'color backgroundColor padding borderWidth borderStyle borderColor borderRadius boxShadow overflow'.split(
  ' ',
);

function lookOf(element: Element): Record<string, string> {
  const style = getComputedStyle(element) as unknown as Record<string, string>;
  return Object.fromEntries(LOOK.map((name) => [name, style[name]!]));
}

/** Something of another library's that shows above a scene. It goes into the top layer, and is not moved in the DOM. */
export class Guest {
  declare readonly element: HTMLElement;
  /** A toaster belongs to whichever scene is on top, and no request to close is meant for it. */
  declare readonly isToaster: boolean;
  /** It belongs to a control of the scene, as a picker does. */
  declare readonly isAttached: boolean;
  declare scene: Scene;
  /** A request to close has been left to it, and it is still there. */
  declare hasHadRequest: boolean;
  readonly #stay = new AbortController();
  #isRaised = false;

  constructor(element: HTMLElement, scene: Scene, isAttached: boolean) {
    const isInTopLayer = element.hasAttribute('popover');
    this.element = element;
    this.scene = scene;
    this.isAttached = isAttached;
    this.isToaster = isToaster(element) && !element.hasAttribute('data-x-guest');
    this.hasHadRequest = this.isToaster || isInTopLayer || element.role === 'tooltip';
    const attributes = new LentAttributes(this.#stay.signal);
    // The scene's `aria-owns` needs an id.
    if (!element.id) attributes.set(element, { id: uniqueId('guest') });
    if (!isInTopLayer && hasPopoverApi() && element instanceof HTMLElement) this.#raise(attributes);
  }

  get zIndex(): number {
    return Number(getComputedStyle(this.element).zIndex) || 0;
  }

  /** Goes back into the top layer if a move has taken it out. With `toFront`, also if it has not. */
  restack(toFront = false): void {
    const { element } = this;
    if (!this.#isRaised || !element.isConnected || !element.popover || element.matches(':modal')) return;
    if (toFront) hideIfShown(element);
    if (!element.matches(':popover-open')) tryShowPopover(element);
  }

  /** Leaves it as it was found. */
  release(): void {
    if (this.#isRaised) hideIfShown(this.element);
    this.#stay.abort();
  }

  #raise(attributes: LentAttributes): void {
    const { element } = this;
    const root = rootOf(element);
    adoptCss(root, `@layer ${lowestLayer(root)}{${RESET}}`);
    const look = lookOf(element);
    const before = element.getBoundingClientRect();
    const { width, height } = getComputedStyle(element);
    const { offsetWidth, offsetHeight } = element;
    attributes.set(element, { popover: 'manual', 'data-x-raised': '' });
    this.#isRaised = true;
    this.restack();

    // In the top layer it has another containing block. What that or a rule has changed is put back.
    const raised = lookOf(element);
    this.#hold(Object.fromEntries(Object.entries(look).filter(([name, value]) => raised[name] !== value)));
    if (element.offsetWidth !== offsetWidth) this.#hold({ width });
    if (element.offsetHeight !== offsetHeight) this.#hold({ height });
    const after = element.getBoundingClientRect();
    if (distance(before, after) > 0.5)
      this.#hold({ translate: `${before.x - after.x}px ${before.y - after.y}px` }, 'add');
  }

  /** An animation overrides styles without writing to the `style` attribute, which is its library's. */
  #hold(style: Keyframe, composite?: CompositeOperation): void {
    if (!Object.keys(style).length) return;
    const animation = this.element.animate([style, style], { fill: 'both', composite });
    animation.persist();
    onAbort(this.#stay.signal, () => animation.cancel());
  }
}
