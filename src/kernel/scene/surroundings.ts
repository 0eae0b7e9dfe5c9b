import { screenSize } from '../../anchor/measure.js';
import { listen, onAbort, type Listeners } from '../../support/listen.js';
import { observeSize, whenGone } from '../../support/observe.js';
import { activeElement, hasLayout, lineage, viewOf } from '../../support/tree.js';
import { coverOf } from '../stack/foreign.js';
import { isDrawn, type Layer } from '../stack/stack.js';
import { letPageHide } from '../surface/host-display.js';
import { measureSpace, type Space } from './space.js';
import { hideIfShown } from './top-layer.js';

/** Refreshes a scene when its space changes, and closes it when an ancestor stops being rendered. */
export class Surroundings {
  readonly #layer: Layer;
  readonly #refresh: () => void;
  readonly #signal: AbortSignal;
  #space: Space;
  #cover?: Element;

  constructor(layer: Layer, space: Space, refresh: () => void, signal: AbortSignal) {
    this.#layer = layer;
    this.#space = space;
    this.#refresh = refresh;
    this.#signal = signal;
    listen(viewOf(layer.host), { resize: refresh }, signal);
    const zoomed = (): void => {
      if (!layer.scope && Math.abs(screenSize(layer.host).width - this.#space.width) > 1) refresh();
    };
    listen(viewOf(layer.host).visualViewport, { resize: zoomed }, signal);
    if (!hasLayout()) return;
    this.#watchPrinting();
    if (layer.scope) this.#watchScope(layer.scope);
    this.#watchRendering();
  }

  /** The space to plan for. */
  measure(scope: Element | undefined): Space {
    // Adapting would bring it above a modal dialog of the page's own, so that waits until the dialog has gone.
    const cover = this.#layer.level && coverOf(this.#layer, lineage(activeElement(this.#layer.host)));
    if (!cover) this.#space = measureSpace(this.#layer.host, scope, this.#space);
    else if (cover !== this.#cover) whenGone([cover], this.#refresh, this.#signal);
    this.#cover = cover;
    return this.#space;
  }

  #watchScope(scope: Element): void {
    // Adapting resizes things, which must not happen inside a resize observer's callback.
    let frame = 0;
    let isFirst = true;
    const refreshSoon = (): void => {
      cancelAnimationFrame(frame);
      if (!isFirst) frame = requestAnimationFrame(this.#refresh);
      isFirst = false;
    };
    observeSize([scope], refreshSoon, this.#signal);
    onAbort(this.#signal, () => cancelAnimationFrame(frame));
  }

  /** On paper, what leaves the page live stands in its flow, where it covers nothing. */
  #watchPrinting(): void {
    const layer = this.#layer;
    const beforeprint = (): void => {
      if (layer.level !== 'floating') return;
      hideIfShown(layer.box);
      layer.box.removeAttribute('popover');
    };
    const afterprint = (): void => {
      if (layer.level === 'floating') layer.reenter();
    };
    listen(viewOf(layer.host), { beforeprint, afterprint } as Listeners, this.#signal);
  }

  #watchRendering(): void {
    const layer = this.#layer;
    const closeIfHidden = (): void => {
      if (isDrawn(layer) || !layer.host.isConnected) return;
      layer.close('parent');
      layer.finishExit();
    };
    letPageHide(layer.host, closeIfHidden, this.#signal);
    // A guard never changes size, except to nothing. Skipped content, as in a closed <details>, only stops intersecting.
    observeSize([layer.box.querySelector('[data-x-guard]')!], closeIfHidden, this.#signal);
    const presence = new IntersectionObserver(closeIfHidden, {
      root: layer.host.ownerDocument,
      rootMargin: '100000px',
    });
    presence.observe(layer.box);
    onAbort(this.#signal, () => presence.disconnect());
  }
}
