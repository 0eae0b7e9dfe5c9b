import type { Solution } from '../../anchor/solve.js';
import { isVertical } from '../../support/geometry.js';
import { splitList } from '../../support/parse.js';
import { outline } from './outline.js';

/** Room around the box for the arrow and the shadows. The stylesheet insets the shade by the same. */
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

const painters = new WeakMap<Element, OutlinePainter>();

/**
 * Paints box and arrow as one shape. Fill, border and each layer of the shadow are cut from the same outline, so
 * there is no joint to show through a gradient or glass.
 */
export class OutlinePainter {
  readonly #shade: HTMLElement;
  readonly #fill: HTMLElement;
  readonly #arrow: HTMLElement;
  readonly #border: Element;
  #shadow = '';
  #painted = '';

  /** A painter outlasts a showing, so that a bubble that opens again in the same shape is not drawn again. */
  static of(frame: HTMLElement): OutlinePainter {
    if (!painters.has(frame)) painters.set(frame, new OutlinePainter(frame));
    return painters.get(frame)!;
  }

  constructor(frame: HTMLElement) {
    this.#shade = frame.querySelector('.shade')!;
    this.#fill = frame.querySelector('.fill')!;
    this.#arrow = frame.querySelector('[part=arrow]')!;
    this.#border = frame.querySelector('path')!;
  }

  /** Reads the author's styles again, and returns the arrow's depth. */
  restyle(): number {
    const { boxShadow, textIndent } = getComputedStyle(this.#border);
    this.#shadow = boxShadow;
    return getComputedStyle(this.#arrow).display === 'none' ? 0 : parseFloat(textIndent) || 0;
  }

  paint(exact: Solution): void {
    // As the browser rounds the surface's own box.
    const solution = { ...exact, width: Math.round(exact.width), height: Math.round(exact.height) };
    const { side, arrow } = solution;
    if (!side || !arrow) return;
    const path = outline(solution, arrow.depth);
    if (this.#painted === path + this.#shadow) return;
    this.#painted = path + this.#shadow;

    this.#fill.style.inset = `${-arrow.depth}px`;
    this.#fill.style.clipPath = `path("${path}")`;
    this.#border.setAttribute('d', path);
    this.#paintShadows(solution);
    const [along, length, depth] = isVertical(side) ? ['left', 'width', 'height'] : ['top', 'height', 'width'];
    this.#arrow.style.cssText = `${side}:100%;${along}:${arrow.at - arrow.halfWidth}px;${length}:${2 * arrow.halfWidth}px;${depth}:${arrow.depth}px;clip-path:polygon(${TRIANGLES[side]})`;
  }

  #paintShadows(solution: Solution): void {
    const shade = this.#shade;
    const shadows = parseShadows(this.#shadow);
    // Like a box shadow, it stops at the outline and does not darken what glass lets through.
    shade.style.clipPath = `path(evenodd,"M0 0h${solution.width + 2 * MARGIN}v${solution.height + 2 * MARGIN}H0Z${outline(solution, MARGIN)}")`;
    while (shade.children.length > shadows.length) shade.lastElementChild!.remove();
    shadows.forEach(({ color, x, y, blur, spread }, index) => {
      const layer = (shade.children[index] ?? shade.appendChild(document.createElement('div'))) as HTMLElement;
      const shape = `path("${outline(solution, MARGIN, spread)}")`;
      layer.style.cssText = `color:${color};translate:${x}px ${y}px;filter:blur(${blur / 2}px);--shape:${shape}`;
    });
  }
}
