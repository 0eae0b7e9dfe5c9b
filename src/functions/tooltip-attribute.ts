import type { Placement } from '../anchor/options.js';
import { definedTags, globalRegistry } from '../elements/define.js';
import { XPopover } from '../elements/popover-element.js';
import { isClipped, lineBoxOf } from './clipped.js';
import { describedByOwner, descriptionOf } from '../features/tooltip/tooltip-trigger.js';
import { controlOf, targetOf } from '../kernel/index.js';
import { listenInEveryRoot } from '../support/every-root.js';
import { takeLanguage } from '../support/language.js';
import { lend, offered } from '../support/lent-attributes.js';
import { pathOf, Replaceable } from '../support/listen.js';
import { matches, native } from '../support/native.js';
import { observeMutations, observeSize } from '../support/observe.js';
import { afterHydration, expectHydration, pageParsed } from '../support/page-load.js';
import { oneOf, readValue } from '../support/parse.js';
import { claimPageFor } from '../support/shared-state.js';
import { isKitFocusing } from '../support/tabbables.js';
import { textOf } from '../support/text.js';
import { hasLayout, isElement, rootOf, type Root } from '../support/tree.js';
import { givenTag, noteTag, type AttributeOptions } from './attribute-tags.js';

const ATTRIBUTE = 'data-x-tooltip';
const LOOK_INTERVAL = 1000;
const PLACEMENT = 'data-x-tooltip-placement';
const WHEN = 'data-x-tooltip-when';
const conditions = oneOf('always', 'clipped');

/** The one popover that serves every `data-x-tooltip`. It is made when the user first comes near one. */
let shared: XPopover | undefined;
let changes: MutationObserver | undefined;
const clippingWatch = new Replaceable();

const givenText = (trigger: Element): string => native(trigger).getAttribute(ATTRIBUTE)?.trim() ?? '';

const needsClipping = (trigger: Element): boolean =>
  native(trigger).hasAttribute(ATTRIBUTE) &&
  readValue(trigger, WHEN, native(trigger).getAttribute(WHEN), conditions) === 'clipped';

/** What its tooltip says now. With no text, that does not show. */
function textFor(trigger: Element): string {
  if (!needsClipping(trigger)) return givenText(trigger);
  return isClipped(trigger) ? givenText(trigger) || textOf(trigger, { seenOnly: true }) : '';
}

const describe = (trigger: Element): void =>
  lend(controlOf(trigger), { 'aria-description': offered(descriptionOf(trigger, givenText(trigger))) });

function describeAll(root: ParentNode): void {
  for (const trigger of native(root).querySelectorAll(`[${ATTRIBUTE}]`)) describe(trigger);
}

function changed(records: MutationRecord[]): void {
  for (const { target, attributeName, addedNodes } of records) {
    if (attributeName && (attributeName === ATTRIBUTE || givenText(target as Element))) describe(target as Element);
    if (attributeName && target === shared?.for) serve(target as Element);
    for (const node of addedNodes) {
      if (!isElement(node)) continue;
      if (native(node).hasAttribute(ATTRIBUTE)) describe(node);
      if (node.firstElementChild) describeAll(node);
    }
  }
  const trigger = shared?.for as Element | undefined;
  if (!trigger || trigger.isConnected) return;
  shared!.for = undefined;
  clippingWatch.stop();
}

const watchedRoots = new WeakSet<Root>();

/** Only a root that has used the attribute is watched closely. */
function watch(root: Root): void {
  if (watchedRoots.has(root)) return;
  watchedRoots.add(root);
  describeAll(root);
  changes ??= new MutationObserver(changed);
  changes.observe(root, {
    childList: true,
    subtree: true,
    attributes: true,
    attributeFilter: [ATTRIBUTE, PLACEMENT, WHEN, 'aria-description', 'aria-label'],
  });
}

function showTextOf(trigger: Element): void {
  const text = textFor(trigger);
  if (shared!.textContent !== text) shared!.textContent = text;
}

function followClipping(trigger: Element, signal: AbortSignal): void {
  const update = (): void => showTextOf(trigger);
  observeSize([lineBoxOf(trigger)], update, signal);
  observeMutations([trigger], { childList: true, characterData: true, subtree: true }, update, signal);
}

const createPopover = (tag: string): XPopover => document.createElement(tag) as XPopover;

/** The first tag that is not made for a list. */
function usualTag(): string {
  const found = definedTags.popover?.find((tag) => !/menu|listbox/.test(createPopover(tag).kind));
  if (!found) XPopover.define('x-popover', globalRegistry());
  return found ?? 'x-popover';
}

function sharedFor(trigger: Element): XPopover {
  const tag = givenTag('popover', trigger) ?? shared?.localName ?? usualTag();
  if (shared?.localName === tag.toLowerCase()) return shared;
  shared?.remove();
  const tooltip = Object.assign(createPopover(tag), { kind: 'tooltip' });
  describedByOwner.add(tooltip);
  return tooltip;
}

function serve(trigger: Element): void {
  shared = sharedFor(trigger);
  if (shared.for !== trigger) {
    targetOf(shared)?.request('trigger');
    clippingWatch.stop();
  }
  if (needsClipping(trigger) && hasLayout()) clippingWatch.startOnce((signal) => followClipping(trigger, signal));
  showTextOf(trigger);
  takeLanguage(shared, trigger);
  shared.for = trigger;
  shared.placement = trigger.getAttribute(PLACEMENT) as Placement;
  if (!shared.isConnected) document.body.append(shared);
  // The event that brought the user here is still on its way to the trigger, and opens the tooltip like any other.
  shared.updateNow();
  describe(trigger);
}

function approach(event: Event): void {
  const path = pathOf(event);
  // The last one served may have lost its text since.
  const trigger = path.find(textFor) ?? path.find((element) => element === shared?.for);
  // Focus that the kit or a press has moved shows no tooltip, and so must not take it from under the pointer.
  const isSilent =
    event.type === 'focusin' && shared?.open && (isKitFocusing() || !matches(pathOf(event)[0], ':focus-visible'));
  if (!trigger || isSilent) return;
  watch(rootOf(trigger));
  serve(trigger);
}

/** Makes `data-x-tooltip` work on any element, present now or added later. */
export function enableTooltipAttribute(options?: AttributeOptions): void {
  noteTag('enableTooltipAttribute', 'popover', options);
  if (!claimPageFor('tooltip')) return;
  listenInEveryRoot({ pointerover: approach, focusin: approach });
  expectHydration(`[${ATTRIBUTE}]`);
  if (pageParsed()) void pageParsed()!.then(awaitFirstUse);
  else awaitFirstUse();
}

/** A screen reader can reach a trigger without focusing it. A page that has none is looked at once a second at most, while it changes. */
function awaitFirstUse(): void {
  if (watchIfUsed() || !hasLayout()) return;
  const observer = new MutationObserver(() => {
    observer.disconnect();
    if (!watchIfUsed()) setTimeout(awaitFirstUse, LOOK_INTERVAL);
  });
  observer.observe(document, { childList: true, subtree: true });
}

function watchIfUsed(): boolean {
  if (!document.querySelector(`[${ATTRIBUTE}]`)) return false;
  afterHydration(() => watch(document));
  return true;
}
