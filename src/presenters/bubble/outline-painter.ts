import { outline } from './outline.js';
import type { Solution } from '../../anchor/solve.js';
import { isVertical } from '../../support/geometry.js';
import { splitList } from '../../support/parse.js';

/** Room around the box for the arrow and the shadows. The stylesheet insets the skin by the same. */
const MARGIN = 160;

/** The part of the arrow's rectangle that takes a press, by the side of the anchor that the bubble is on. */
const TRIANGLES = {
  bottom: '15% 100%,50% 0,85% 100%',
  top: '15% 0,50% 100%,85% 0',
  right: '100% 15%,0 50%,100% 85%',
  left: '0 15%,100% 50%,0 85%',
};

interface Shadow {
  color: string;
  x: number;
  y: number;
  blur: number;
  spread: number;
}

/** Reads a computed `box-shadow`: for each layer a colour and four lengths. Inset layers are left out. */
function parseShadows(computed: string): Shadow[] {
  const words = splitList(computed);
  return words.flatMap((color, index) => {
    const [x = 0, y = 0, blur = 0, spread = 0] = words.slice(index + 1, index + 5).map(parseFloat);
    return color.includes('(') && words[index + 5] !== 'inset' ? [{ color, x, y, blur, spread }] : [];
  });
}

export interface Skin {
  /** Reads the author's styles again, and returns the arrow's depth. */
  restyle(): number;
  paint(solution: Solution): void;
}

/**
 * Paints box and arrow as one shape. Fill, border and each layer of the shadow are cut from the same outline, so
 * there is no joint to show through a gradient or glass.
 */
function createSkin(frame: HTMLElement): Skin {
  const [shade, fill, arrow] = frame.children as unknown as [HTMLElement, HTMLElement, HTMLElement];
  const border = fill.querySelector('path')!;
  let shadow = '';
  let painted = '';

  return {
    restyle() {
      const { boxShadow, textIndent } = getComputedStyle(border);
      shadow = boxShadow;
      return getComputedStyle(arrow).display === 'none' ? 0 : parseFloat(textIndent) || 0;
    },

    paint(exact) {
      // As the browser rounds the surface's own box.
      const solution = { ...exact, width: Math.round(exact.width), height: Math.round(exact.height) };
      const { side, arrow: tip } = solution;
      if (!side || !tip) return;
      const path = outline(solution, tip.depth);
      if (painted === path + shadow) return;
      painted = path + shadow;
      const shadows = parseShadows(shadow);

      fill.style.inset = `${-tip.depth}px`;
      fill.style.clipPath = `path("${path}")`;
      border.setAttribute('d', path);
      // Like a box shadow, it stops at the outline and does not darken what glass lets through.
      shade.style.clipPath = `path(evenodd,"M0 0h${solution.width + 2 * MARGIN}v${solution.height + 2 * MARGIN}H0Z${outline(solution, MARGIN)}")`;
      while (shade.children.length > shadows.length) shade.lastElementChild!.remove();
      shadows.forEach(({ color, x, y, blur, spread }, index) => {
        const layer = (shade.children[index] ?? shade.appendChild(document.createElement('div'))) as HTMLElement;
        const shape = `path("${outline(solution, MARGIN, spread)}")`;
        layer.style.cssText = `color:${color};translate:${x}px ${y}px;filter:blur(${blur / 2}px);--shape:${shape}`;
      });

      const [along, length, depth] = isVertical(side) ? ['left', 'width', 'height'] : ['top', 'height', 'width'];
      arrow.style.cssText = `${side}:100%;${along}:${tip.at - tip.halfWidth}px;${length}:${2 * tip.halfWidth}px;${depth}:${tip.depth}px;clip-path:polygon(${TRIANGLES[side]})`;
    },
  };
}

const skins = new WeakMap<Element, Skin>();

/** A skin outlasts a showing, so that a bubble that opens again in the same shape is not drawn again. */
export function skinOf(frame: HTMLElement): Skin {
  if (!skins.has(frame)) skins.set(frame, createSkin(frame));
  return skins.get(frame)!;
}
