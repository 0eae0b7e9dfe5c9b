import type { Parts } from '../../kernel/types.js';
import { channelsOf, dimmings, undimmed } from '../../support/color.js';
import { WIDEST_SCROLLBAR } from '../../support/geometry.js';
import { holdStyles } from '../../support/hold-styles.js';
import { onAbort } from '../../support/listen.js';

/** The one colour of the canvas. Absent where the page has a picture there, which could not be kept in place. */
function canvasColor(): string | undefined {
  const styles = [document.documentElement, document.body].map((element) => getComputedStyle(element));
  const painted = styles.find(
    (style) => style.backgroundImage !== 'none' || channelsOf(style.backgroundColor).alpha > 0,
  );
  if (!painted) return window === window.top ? 'Canvas' : undefined;
  return painted.backgroundImage === 'none' && channelsOf(painted.backgroundColor).alpha === 1
    ? painted.backgroundColor
    : undefined;
}

/**
 * No box can cover the gutter that a locked page keeps for its scrollbar: it shows the root's background colour. So that
 * colour is dimmed, and the page gets its own back as an image, which the gutter does not show.
 */
export function dimGutter({ backdrop }: Parts, signal: AbortSignal): void {
  if (backdrop.ownerDocument !== document) return;
  const gutter = innerWidth - backdrop.offsetWidth;
  const canvas = gutter > 0 && gutter < WIDEST_SCROLLBAR && undimmed(canvasColor);
  if (!canvas) return;
  const root = document.documentElement;
  const { red, green, blue, alpha } = channelsOf(undimmed(() => getComputedStyle(backdrop).backgroundColor));
  // The page is dimmed once, so the latest colour takes the place of any other. A clear backdrop leaves that one.
  if (!alpha) return;
  const dimmed = {
    backgroundColor: `color-mix(in srgb, rgb(${red} ${green} ${blue}) ${alpha * 100}%, ${canvas})`,
    backgroundImage: `linear-gradient(${canvas} 0 0)`,
  };
  // It does not fade, which would repaint the whole page on every frame.
  const effect = holdStyles(root, dimmed, signal).effect as KeyframeEffect;
  dimmings.add(effect);
  onAbort(signal, () => dimmings.delete(effect));
}
