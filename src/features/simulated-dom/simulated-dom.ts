import type { Feature, Hooks, Scene } from '../../kernel/types.js';
import { setAttributes, uniqueId } from '../../support/attributes.js';
import { onAbort } from '../../support/listen.js';
import { matches } from '../../support/native.js';
import { hasLayout } from '../../support/tree.js';

// jsdom and happy-dom render nothing, and the tools that query them do not look into shadow roots.

const styles = new Map<string, HTMLStyleElement>();

/** A browser does not render the children of a closed element. There, a rule has to say so. */
function hideWhileClosed({ localName }: Element): void {
  if (hasLayout()) return;
  const style = styles.get(localName) ?? document.createElement('style');
  styles.set(localName, style);
  if (style.isConnected) return;
  style.textContent = `${localName}:not([open]),${localName}[open=false]{display:none!important}`;
  document.head.append(style);
}

/** Repeats the text and the buttons of the shadow root among the element's children, for as long as it is open. */
function mirrorShadow(scene: Scene, signal: AbortSignal): Hooks {
  const { host, parts } = scene;
  const copies = new Map<Element, HTMLElement>();

  onAbort(signal, () => copies.forEach((copy) => copy.remove()));

  function place(): void {
    const originals = [...parts.surface.querySelectorAll<HTMLElement>('h2,p,button:not([hidden])')];
    for (const [original, copy] of copies) if (!originals.includes(original as HTMLElement)) copy.remove();
    for (const original of originals) {
      const copy = copies.get(original) ?? createCopy(original);
      copies.set(original, copy);
      if (copy.textContent !== original.textContent) copy.textContent = original.textContent;
      if (!copy.parentNode) host.append(copy);
    }
  }

  /** Testing Library does not read `aria-description`. */
  function describeBy(message: Element): void {
    if (host.hasAttribute('aria-describedby')) return;
    message.id = uniqueId('message');
    host.setAttribute('aria-describedby', message.id);
    onAbort(signal, () => host.removeAttribute('aria-describedby'));
  }

  function createCopy(original: HTMLElement): HTMLElement {
    const copy = document.createElement(original.localName);
    const isButton = original.localName === 'button';
    setAttributes(copy, {
      'aria-label': original.getAttribute('aria-label'),
      type: isButton && 'button',
      tabindex: isButton && -1,
      role: isButton && 'button',
    });
    if (matches(original, '[part=message]')) describeBy(copy);
    if (isButton) copy.addEventListener('click', () => original.click());
    return copy;
  }

  return { place };
}

export const simulatedHiding: Feature = { connect: hideWhileClosed };

export const simulatedMirror: Feature = { when: () => !hasLayout(), start: mirrorShadow };
