import { onAbort } from './listen.js';
import { native } from './native.js';

/** Overrides styles until `signal` aborts. An animation does so without writing to the `style` attribute, which is the page's. */
export function holdStyles(
  element: Element,
  styles: Keyframe,
  signal: AbortSignal,
  composite?: CompositeOperation,
): Animation {
  const animation = native(element).animate([styles, styles], { fill: 'both', composite });
  animation.persist();
  onAbort(signal, () => animation.cancel());
  return animation;
}
