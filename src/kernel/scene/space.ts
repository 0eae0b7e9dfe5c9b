import { screenSize } from '../../anchor/measure.js';
import type { Size } from '../../support/geometry.js';
import { activeElement, isTextField } from '../../support/tree.js';

export interface Space extends Size {
  isTouch: boolean;
}

export const COMPACT_WIDTH = 600;
export const COMPACT_HEIGHT = 480;

/** The size of the scope or viewport. `before` is kept when only an on-screen keyboard can have changed it. */
export function measureSpace(host: Element, scope: Element | undefined, before?: Space): Space {
  const isTouch = !!window.matchMedia?.('(pointer: coarse)').matches;
  const screen = screenSize(host);
  const width = scope?.clientWidth || screen.width;
  const height = scope?.clientHeight || screen.height;
  const mayBeKeyboard = isTouch && before?.width === width && isTextField(activeElement(host));
  return { width, height: mayBeKeyboard ? Math.max(height, before.height) : height, isTouch };
}
