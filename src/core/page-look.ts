import { listen, onAbort } from '../support/listen.js';
import { hasLayout } from '../support/tree.js';

/** The share of the window that a wrapper must cover to count as the page. */
const COVERS = 0.9;
const SEARCHED_CHILDREN = 12;

/** What a presentation takes from the page as a whole. */
export interface PageLook {
  /** Absent when the page sets none. */
  fontFamily?: string;
  /** `--x-font`, when it names only a family. */
  ownFontFamily?: string;
  isDark: boolean;
}

/** The root, the body, and the wrappers in it that fill the window. Outermost first. */
function pageBoxes(): HTMLElement[] {
  const { documentElement, body } = document;
  const fills = (box: HTMLElement): boolean =>
    (box.offsetWidth >= COVERS * documentElement.clientWidth &&
      box.offsetHeight >= COVERS * documentElement.clientHeight) ||
    (box.localName === 'div' && getComputedStyle(box).display === 'contents');
  const boxes = [documentElement];
  for (let box: HTMLElement | undefined = body; box;) {
    boxes.push(box);
    const children = Array.prototype.slice.call(box.children, 0, SEARCHED_CHILDREN) as HTMLElement[];
    box = children.find((child) => !child.matches('pre,table,textarea,[popover],dialog') && fills(child));
  }
  return boxes;
}

/** From 0 to 1. Absent for a colour that is mostly transparent, and for anything but a colour. */
function lightnessOf(color: string): number | undefined {
  const [red, green, blue, alpha = 1] = /^rgba?\([\d., ]+\)$/.test(color)
    ? color.match(/[\d.]+/g)!.map(Number)
    : paint(color);
  return alpha > 0.75 ? (0.3 * red! + 0.59 * green! + 0.11 * blue!) / 255 : undefined;
}

/** A canvas reads every colour space. */
function paint(color: string): number[] {
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = '#0000';
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  return [red!, green!, blue!, alpha! / 255];
}

function looksDark(page: CSSStyleDeclaration[], own: CSSStyleDeclaration): boolean {
  if (own.colorScheme !== 'normal' || document.head.querySelector('meta[name=color-scheme]')) return false;
  const background = page
    .map((style) => lightnessOf(style.backgroundColor))
    .filter((value) => value !== undefined)
    .at(-1);
  const isDarkPage = background === undefined ? lightnessOf(page.at(-1)!.color)! > 0.6 : background < 0.4;
  if (!isDarkPage) return false;
  // The author's own fill or text colour was chosen to go with the other's default.
  const [fill, text] = ['--x-fill', '--x-color'].map((name) => own.getPropertyValue(name).trim());
  if (fill) return lightnessOf(fill)! < 0.4;
  return !text || lightnessOf(text)! > 0.6;
}

let browserFont: string | undefined;

function defaultFontFamily(): string {
  if (browserFont === undefined) {
    const probe = document.head.appendChild(document.createElement('meta'));
    probe.style.font = 'initial';
    browserFont = getComputedStyle(probe).fontFamily;
    probe.remove();
  }
  return browserFont;
}

function readPageLook(host: Element, boxes: Element[]): PageLook {
  const page = boxes.map((box) => getComputedStyle(box));
  const own = getComputedStyle(host);
  const font = own.getPropertyValue('--x-font').trim();
  return {
    fontFamily: page
      .map((style) => style.fontFamily)
      .find((family, index) => index > 0 && family !== defaultFontFamily()),
    ownFontFamily: font && !CSS.supports('font', font) ? font : undefined,
    isDark: looksDark(page, own),
  };
}

/** Reports how the page looks, now and after each switch of theme. */
export function watchPageLook(host: Element, changed: (look: PageLook) => void, signal: AbortSignal): void {
  if (!hasLayout()) return;
  const boxes = pageBoxes();
  const report = (): void => changed(readPageLook(host, boxes));
  report();

  let frame = 0;
  const reportSoon = (): void => {
    cancelAnimationFrame(frame);
    frame = requestAnimationFrame(report);
  };
  const observer = new MutationObserver(reportSoon);
  for (const box of boxes) observer.observe(box, { attributes: true });
  observer.observe(document.head, { attributes: true, childList: true, characterData: true, subtree: true });
  const transitionend = (event: Event): void => {
    if (boxes.includes(event.target as HTMLElement)) reportSoon();
  };
  listen(document, { transitionend }, signal, true);
  listen(document.head, { load: reportSoon }, signal, true);
  listen(matchMedia('(prefers-color-scheme: dark)'), { change: reportSoon }, signal);
  onAbort(signal, () => {
    observer.disconnect();
    cancelAnimationFrame(frame);
  });
}
