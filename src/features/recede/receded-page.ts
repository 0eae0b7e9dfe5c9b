import { scaleOf, viewportRect } from '../../anchor/measure.js';
import type { Rect } from '../../support/geometry.js';
import { holdStyles } from '../../support/hold-styles.js';
import { onAbort, Replaceable } from '../../support/listen.js';
import { native } from '../../support/native.js';
import { observeMutations } from '../../support/observe.js';
import { isElement, lineage } from '../../support/tree.js';
import { findStrays, holdInPlace } from './strays.js';

export const PAGE_RADIUS = 12;

/** A sheet that has a part in a page's receding. */
export interface Pusher {
  /** How far it has the page back when at rest, from 0 to 1. */
  readonly share: number;
  readonly isLeaving: boolean;
}

const pages = new WeakMap<Element, RecededPage>();

/** Readies an element to be scaled about the top of the stage, for as long as any sheet has a part in that. */
export class RecededPage {
  /** Cuts it down to what the stage shows of it. */
  clipPath = 'none';
  readonly pushers = new Set<Pusher>();
  readonly #element: HTMLElement;
  #strays: Element[];
  #stage?: Rect;
  readonly #life = new AbortController();
  readonly #holds = new Replaceable(this.#life.signal);
  #fittedFor = '';

  private constructor(element: Element) {
    this.#element = element as HTMLElement;
    this.#strays = findStrays(element);
    const changes = { childList: true, subtree: true };
    observeMutations([element], changes, (records) => this.#takeIn(records), this.#life.signal);
  }

  /** Holds the fixed boxes that a new rendering has brought. */
  #takeIn(records: MutationRecord[]): void {
    const isInPage = (node: Element): boolean => native(node).isConnected;
    const added = records.flatMap(({ addedNodes }) => [...addedNodes].filter(isElement)).filter(isInPage);
    const found = added.flatMap((part) => findStrays(this.#element, part));
    if (!found.length || !this.#stage) return;
    this.#strays = [...new Set([...this.#strays.filter(isInPage), ...found])];
    this.#fittedFor = '';
    this.fit(this.#stage);
  }

  /** The sheet has a part until `signal` aborts. */
  static join(element: Element, pusher: Pusher, signal: AbortSignal): RecededPage {
    const page = pages.get(element) ?? new RecededPage(element);
    pages.set(element, page);
    page.pushers.add(pusher);
    onAbort(signal, () => {
      page.pushers.delete(pusher);
      if (page.pushers.size) return;
      page.#life.abort();
      pages.delete(element);
    });
    return page;
  }

  /** Measures it again, if the stage, its size or a scroll offset has changed. */
  fit(stage: Rect): void {
    const { offsetWidth, offsetHeight } = native(this.#element);
    const offsets = lineage(this.#element).map((node) => [node.scrollLeft, node.scrollTop]);
    const situation = JSON.stringify([stage, offsetWidth, offsetHeight, offsets]);
    if (situation === this.#fittedFor) return;
    this.#fittedFor = situation;
    this.#stage = stage;
    this.#holds.restart((signal) => this.#unscaled(() => this.#hold(stage, signal)));
  }

  /** Lifts the scale of each sheet's animations while `measure` runs. */
  #unscaled(measure: () => void): void {
    const effects = native(this.#element)
      .getAnimations()
      .map(({ effect }) => effect as KeyframeEffect)
      .filter((effect) => effect.getKeyframes().some((keyframe) => 'scale' in keyframe));
    for (const effect of effects) effect.target = null;
    measure();
    for (const effect of effects) effect.target = this.#element;
  }

  #hold(stage: Rect, signal: AbortSignal): void {
    const element = this.#element;
    const box = viewportRect(element);
    const zoom = scaleOf(element, box);
    const pixels = (...lengths: number[]): string => lengths.map((length) => `${length / zoom}px`).join(' ');
    const [top, left] = [stage.y - box.y, stage.x - box.x];
    const [right, bottom] = [box.width - left - stage.width, box.height - top - stage.height];
    this.clipPath = `inset(${pixels(top, right, bottom, left)} round ${PAGE_RADIUS}px)`;

    keepScrollRange(native(element).ownerDocument, signal);
    // A turn by nothing makes it the containing block of its fixed boxes at once, as the scale will.
    const styles: Keyframe = { transformOrigin: pixels(left + stage.width / 2, top), rotate: '0deg' };
    // Firefox would scroll to make up for the scale.
    styles.overflowAnchor = 'none';
    // A drawer that waits beside the window would now make the page wider.
    if (this.#strays.length && getComputedStyle(element).overflow === 'visible') styles.overflowX = 'clip';
    holdInPlace(element, this.#strays, () => holdStyles(element, styles, signal), signal);
  }
}

/** Content that overflows the root counts towards the scroll range as it is scaled, and the page would lose its place. */
function keepScrollRange({ documentElement: root }: Document, signal: AbortSignal): void {
  const overflow = root.scrollHeight - root.offsetHeight;
  if (overflow <= 1 || root.scrollTop <= 0) return;
  const { boxSizing, paddingBottom } = getComputedStyle(root);
  const height = boxSizing === 'border-box' ? { height: `${root.offsetHeight + overflow}px` } : {};
  holdStyles(root, { ...height, paddingBottom: `${parseFloat(paddingBottom) + overflow}px` }, signal);
}
