import { lightnessOf } from '../support/color.js';
import { listen, onAbort } from '../support/listen.js';
import { hasLayout } from '../support/tree.js';
import { withUndimmedGutter } from './gutter.js';

const SEARCHED_CHILDREN = 12;

/** What a presentation takes from the page as a whole. */
export interface PageLook {
  /** Absent when the page sets none. */
  fontFamily?: string;
  /** `--x-font`, when it names only a family. */
  ownFontFamily?: string;
  isDark: boolean;
}

/** The root, the body, and the wrappers in it that make up most of the page. Outermost first. */
function pageBoxes(): HTMLElement[] {
  const { documentElement, body } = document;
  const fills = (box: HTMLElement): boolean => {
    const isWide = box.offsetWidth >= 0.9 * documentElement.clientWidth;
    const isMost = box.offsetHeight >= Math.max(0.5 * documentElement.clientHeight, 0.7 * body.offsetHeight);
    return (isWide && isMost) || (box.localName === 'div' && getComputedStyle(box).display === 'contents');
  };
  const boxes = [documentElement];
  for (let box: HTMLElement | undefined = body; box;) {
    boxes.push(box);
    const children = Array.prototype.slice.call(box.children, 0, SEARCHED_CHILDREN) as HTMLElement[];
    box = children.find((child) => !child.matches('pre,table,textarea,[popover],dialog') && fills(child));
  }
  return boxes;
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
  const report = (): void => changed(withUndimmedGutter(() => readPageLook(host, boxes)));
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
