import type { SceneView } from '../../kernel/plan.js';
import { setAttributes, uniqueId } from '../../support/attributes.js';
import { onAbort } from '../../support/listen.js';

// jsdom and happy-dom render nothing, and the tools that query them do not look into shadow roots.

const styles = new Map<string, HTMLStyleElement>();

/** A browser does not render the children of a closed element. There, a rule has to say so. */
export function hideWhileClosed({ localName }: Element): void {
  const style = styles.get(localName) ?? document.createElement('style');
  styles.set(localName, style);
  if (style.isConnected) return;
  style.textContent = `${localName}:not([open]),${localName}[open=false]{display:none!important}`;
  document.head.append(style);
}

/** Repeats the text and the buttons of the shadow root among the element's children, for as long as it is open. */
export class ShadowMirror {
  readonly #scene: SceneView;
  readonly #signal: AbortSignal;
  readonly #copies = new Map<Element, HTMLElement>();

  constructor(scene: SceneView, signal: AbortSignal) {
    this.#scene = scene;
    this.#signal = signal;
    onAbort(signal, () => this.#copies.forEach((copy) => copy.remove()));
  }

  update(): void {
    const { host, parts } = this.#scene;
    const originals = [...parts.surface.querySelectorAll<HTMLElement>('h2,p,button:not([hidden])')];
    for (const [original, copy] of this.#copies) if (!originals.includes(original as HTMLElement)) copy.remove();
    for (const original of originals) {
      const copy = this.#copies.get(original) ?? this.#createCopy(original);
      this.#copies.set(original, copy);
      if (copy.textContent !== original.textContent) copy.textContent = original.textContent;
      if (!copy.parentNode) host.append(copy);
    }
  }

  /** Testing Library does not read `aria-description`. */
  #describeBy(message: Element): void {
    const { host } = this.#scene;
    if (host.hasAttribute('aria-describedby')) return;
    message.id = uniqueId('message');
    host.setAttribute('aria-describedby', message.id);
    onAbort(this.#signal, () => host.removeAttribute('aria-describedby'));
  }

  #createCopy(original: HTMLElement): HTMLElement {
    const copy = document.createElement(original.localName);
    const isButton = original.localName === 'button';
    setAttributes(copy, {
      'aria-label': original.getAttribute('aria-label'),
      type: isButton && 'button',
      tabindex: isButton && -1,
      role: isButton && 'button',
    });
    if (original.matches('[part=message]')) this.#describeBy(copy);
    if (isButton) copy.addEventListener('click', () => original.click());
    return copy;
  }
}
