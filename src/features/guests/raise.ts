import { isSameList, setAttribute, wordsIn } from '../../support/attributes.js';
import { distance, type Point } from '../../support/geometry.js';
import { holdStyles } from '../../support/hold-styles.js';
import { LentAttributes } from '../../support/lent-attributes.js';
import { onAbort, Replaceable } from '../../support/listen.js';
import { matches, native, selectIn } from '../../support/native.js';
import { adoptCss, lowestLayer } from '../../support/page-styles.js';
import { hideIfShown, tryShowPopover } from '../../support/popover-api.js';
import { rootOf } from '../../support/tree.js';
import { solidRects } from './evidence.js';

const sides = (name: string): string[] => ['top', 'right', 'bottom', 'left'].map((side) => name.replace('*', side));
const EDGES = ['*', 'margin-*', 'padding-*', 'border-*-style'].flatMap(sides);
/** What the browser gives a popover, and what the page's own rules for `[popover]` may change. */
const GIVEN = [...EDGES, 'width', 'height', 'overflow-x', 'overflow-y', 'color', 'background-color'];
const LOOK = 'color backgroundColor padding borderWidth borderStyle borderColor borderRadius boxShadow overflow';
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

/** Shows or hides a guest, which is neither told nor given focus. */
function toggle(element: HTMLElement, to: 'shown' | 'hidden'): void {
  const from = to === 'shown' ? '[popover]:not(:modal,:popover-open)' : ':popover-open';
  if (!element.isConnected || !matches(element, from)) return;
  for (const type of ['beforetoggle', 'toggle']) native(element).addEventListener(type, stopToggle, true);
  // A popover that shows takes focus for these, unless it is inert.
  const takesFocus = selectIn(element, 'dialog,[autofocus]')[0] && !matches(element, '[inert]');
  if (takesFocus) setAttribute(element, 'inert', '');
  if (to === 'hidden') hideIfShown(element);
  else tryShowPopover(element);
  if (takesFocus) setAttribute(element, 'inert', null);
}

function lift(element: HTMLElement, isSealed: boolean, signal: AbortSignal): void {
  const style = getComputedStyle(element) as unknown as Record<string, string>;
  const placeNow = (): Point => solidRects(element)[0] ?? native(element).getBoundingClientRect();

  const look = [...wordsIn(LOOK), 'width', 'height'].map((name) => [name, style[name]] as const);
  const before = placeNow();
  adoptCss(rootOf(element), `@layer ${lowestLayer(rootOf(element))}{${RESET}}${RAISED}`);
  const resets = harmlessResets(element).join(' ');
  setAttribute(element, 'data-x-raised', null);
  onAbort(signal, () => toggle(element, 'hidden'));
  new LentAttributes(signal).set(element, { popover: 'manual', 'data-x-raised': resets });
  toggle(element, 'shown');

  // In the top layer it has another containing block. What that or a rule has changed is put back.
  for (const [name, value] of look) if (style[name] !== value) holdStyles(element, { [name]: value }, signal);
  const after = placeNow();
  const translate = `${before.x - after.x}px ${before.y - after.y}px`;
  if (!isSealed && distance(before, after) > 0.5) holdStyles(element, { translate }, signal, 'add');
}

/**
 * Keeps another library's box in the top layer, as it looks and where it is, until `signal` aborts. Gives the function
 * that puts it back after a move has taken it out, and with `toFront` also if none has.
 */
export function raise(element: HTMLElement, isSealed: boolean, signal: AbortSignal): (toFront?: boolean) => void {
  const lifted = new Replaceable(signal);
  let insetsThen: string[] | undefined;
  function restack(toFront?: boolean): void {
    // What holds a box where the flow has left it is wrong once its library gives it a place.
    const insets = sides('*').filter((side) => native(element).style.getPropertyValue(side));
    if (!insetsThen || !isSameList(insets, insetsThen)) lifted.restart((stay) => lift(element, isSealed, stay));
    insetsThen = insets;
    if (toFront) toggle(element, 'hidden');
    toggle(element, 'shown');
  }
  restack();
  return restack;
}
