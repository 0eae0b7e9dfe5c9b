import { setAttribute, wordsIn } from '../../support/attributes.js';
import { distance, type Point } from '../../support/geometry.js';
import { LentAttributes } from '../../support/lent-attributes.js';
import { onAbort } from '../../support/listen.js';
import { matches, native, selectIn } from '../../support/native.js';
import { adoptCss, lowestLayer } from '../../support/page-styles.js';
import { dashed } from '../../support/parse.js';
import { hideIfShown, tryShowPopover } from '../../support/popover-api.js';
import { rootOf } from '../../support/tree.js';
import { solidRects } from './evidence.js';

/** What the browser gives a popover, and what the page's own rules for `[popover]` may change. */
const GIVEN = wordsIn(
  '* margin-* padding-* border-*-style width height overflow-x overflow-y color background-color',
).flatMap((name) =>
  name.includes('*') ? wordsIn('top right bottom left').map((side) => name.replace('*', side)) : name,
);
const LOOK = wordsIn(
  'color backgroundColor padding borderWidth borderStyle borderColor borderRadius boxShadow overflow',
);
const RESET = GIVEN.map((name) => `:where([data-x-raised~=${name}]){${name}:unset}`).join('');
const RAISED = `[data-x-raised]::backdrop{display:none!important}
[data-x-raised~=trial]{transition-duration:0s!important;transition-delay:0s!important}`;

/** The guest has not opened or closed, and some libraries take the event for a command. */
function stopToggle(event: Event): void {
  if (!event.isTrusted || event.target !== event.currentTarget) return;
  event.stopImmediatePropagation();
  native(event.target!).removeEventListener(event.type, stopToggle, true);
}

/** No layer can be put under those of a sheet from another origin, so each reset is first tried out. */
function harmlessResets(element: Element): string[] {
  function valueWith(reset: string, name: string): string {
    setAttribute(element, 'data-x-raised', `trial ${reset}`);
    return `${native(element).computedStyleMap?.().get(name) ?? getComputedStyle(element).getPropertyValue(name)}`;
  }
  return matches(element, 'dialog') ? [] : GIVEN.filter((name) => valueWith(name, name) === valueWith('', name));
}

/**
 * Keeps another library's box in the top layer, as it looks and where it is, until `signal` aborts. Gives the function
 * that puts it back after a move has taken it out, and with `toFront` also if none has.
 */
export function raise(element: HTMLElement, isSealed: boolean, signal: AbortSignal): (toFront?: boolean) => void {
  function toggle(change: (element: HTMLElement) => unknown): void {
    for (const type of ['beforetoggle', 'toggle']) native(element).addEventListener(type, stopToggle, true);
    // A popover that shows takes focus for these, unless it is inert.
    const takesFocus = selectIn(element, 'dialog,[autofocus]')[0] && !matches(element, '[inert]');
    if (takesFocus) setAttribute(element, 'inert', '');
    change(element);
    if (takesFocus) setAttribute(element, 'inert', null);
  }
  const hide = (): unknown => matches(element, ':popover-open') && toggle(hideIfShown);
  function restack(toFront?: boolean): void {
    if (toFront) hide();
    if (element.isConnected && matches(element, '[popover]:not(:modal,:popover-open)')) toggle(tryShowPopover);
  }
  /** An animation overrides styles without writing to the `style` attribute, which is its library's. */
  function hold(style: Keyframe, composite?: CompositeOperation): void {
    const animation = native(element).animate([style, style], { fill: 'both', composite });
    animation.persist();
    onAbort(signal, () => animation.cancel());
  }
  const lookNow = (): string[] => LOOK.map((name) => getComputedStyle(element).getPropertyValue(dashed(name)));
  const placeNow = (): Point => solidRects(element)[0] ?? native(element).getBoundingClientRect();

  const [look, before] = [lookNow(), placeNow()];
  const { width, height } = getComputedStyle(element);
  const { offsetWidth, offsetHeight } = element;
  adoptCss(rootOf(element), `@layer ${lowestLayer(rootOf(element))}{${RESET}}${RAISED}`);
  const resets = harmlessResets(element).join(' ');
  setAttribute(element, 'data-x-raised', null);
  onAbort(signal, hide);
  new LentAttributes(signal).set(element, { popover: 'manual', 'data-x-raised': resets });
  restack();

  // In the top layer it has another containing block. What that or a rule has changed is put back.
  lookNow().forEach((value, index) => value !== look[index] && hold({ [LOOK[index]!]: look[index] }));
  if (element.offsetWidth !== offsetWidth) hold({ width });
  if (element.offsetHeight !== offsetHeight) hold({ height });
  const after = placeNow();
  const translate = `${before.x - after.x}px ${before.y - after.y}px`;
  if (!isSealed && distance(before, after) > 0.5) hold({ translate }, 'add');
  return restack;
}
