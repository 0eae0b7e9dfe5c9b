import type { Feature, Hooks, Scene, Subject } from '../../kernel/types.js';
import { lightnessOf, undimmed } from '../../support/color.js';
import { listen } from '../../support/listen.js';
import { matches, native } from '../../support/native.js';
import { ANY_CHANGE, nextFrame, observeMutations } from '../../support/observe.js';
import { hasLayout } from '../../support/tree.js';

const SEARCHED_CHILDREN = 12;
const PREFERS_DARK = '(prefers-color-scheme: dark)';

/** What a presentation takes from the page as a whole. */
interface PageLook {
  /** Absent when the page sets none. */
  fontFamily?: string;
  /** `--x-font`, when it names only a family. */
  ownFontFamily?: string;
  /** The user's text size, where the root's is only a unit to calculate with. */
  textSize?: string;
  isDark: boolean;
}

/** The root, the body, and the wrappers in it that make up most of the page. Outermost first. */
function pageBoxes({ documentElement, body }: Document): HTMLElement[] {
  const fills = (box: HTMLElement): boolean => {
    const isWide = box.offsetWidth >= 0.9 * documentElement.clientWidth;
    const isMost = box.offsetHeight >= Math.max(0.5 * documentElement.clientHeight, 0.7 * body.offsetHeight);
    return (isWide && isMost) || (box.localName === 'div' && getComputedStyle(box).display === 'contents');
  };
  const boxes = [documentElement];
  for (let box: HTMLElement | undefined = body; box;) {
    boxes.push(box);
    const children = Array.prototype.slice.call(native(box).children, 0, SEARCHED_CHILDREN) as HTMLElement[];
    box = children.find((child) => !matches(child, 'pre,table,textarea,[popover],dialog') && fills(child));
  }
  return boxes;
}

/** Where there is `light-dark()`, the style sheet follows a declared scheme by itself. */
const needsDarkFallback = (schemes: string): boolean =>
  !CSS.supports('color:light-dark(red,red)') &&
  schemes.includes('dark') &&
  (!schemes.includes('light') || matchMedia(PREFERS_DARK).matches);

function looksDark(page: CSSStyleDeclaration[], own: CSSStyleDeclaration, head: Element): boolean {
  const meta = head.querySelector<HTMLMetaElement>('meta[name=color-scheme]');
  const schemes = own.colorScheme === 'normal' ? meta?.content : own.colorScheme;
  if (schemes !== undefined) return needsDarkFallback(schemes);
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

let browserFont: Pick<CSSStyleDeclaration, 'fontFamily' | 'fontSize'> | undefined;

/** The probe goes where the page does not see it. */
function defaultFont(unseen: ParentNode): NonNullable<typeof browserFont> {
  if (!browserFont) {
    const probe = unseen.appendChild(document.createElement('meta'));
    probe.style.font = 'initial';
    const { fontFamily, fontSize } = getComputedStyle(probe);
    browserFont = { fontFamily, fontSize };
    probe.remove();
  }
  return browserFont;
}

/** Nobody reads a root's text that is as small as 62.5%, or that is huge while the body's is not. */
function isRootOnlyUnit(page: CSSStyleDeclaration[], usualSize: string): boolean {
  const [root, body] = page.map(({ fontSize }) => parseFloat(fontSize) / parseFloat(usualSize));
  return root! < 0.75 || (root! > 2 && body! <= root! / 2);
}

function readPageLook(host: Subject, boxes: Element[]): PageLook {
  const page = boxes.map((box) => getComputedStyle(box));
  const own = getComputedStyle(host);
  const usual = defaultFont(host.renderRoot);
  const font = own.getPropertyValue('--x-font').trim();
  return {
    fontFamily: page.map((style) => style.fontFamily).find((family, index) => index > 0 && family !== usual.fontFamily),
    ownFontFamily: font && !CSS.supports('font', font) ? font : undefined,
    textSize: isRootOnlyUnit(page, usual.fontSize) ? usual.fontSize : undefined,
    isDark: looksDark(page, own, host.ownerDocument.head),
  };
}

function start(scene: Scene, signal: AbortSignal): Hooks {
  const {
    host,
    parts: { box },
  } = scene;
  const { ownerDocument: home } = host;
  const boxes = pageBoxes(home);
  const read = (): PageLook => undimmed(() => readPageLook(host, boxes));
  let page = read();

  function content(): void {
    box.toggleAttribute('data-dark', page.isDark);
    box.style.setProperty('--_family', page.ownFontFamily ?? page.fontFamily ?? '');
    box.style.setProperty('--_rem', page.textSize ?? '');
    box.style.setProperty('--_font', page.ownFontFamily ? 'var(--_usual-font)' : '');
  }

  const readSoon = nextFrame(() => {
    page = read();
    content();
    scene.invalidate('settle');
  }, signal);
  const observer = observeMutations(boxes, { attributes: true }, readSoon, signal);
  observer.observe(home.head, ANY_CHANGE);
  const transitionend = (event: Event): unknown => boxes.includes(event.target as HTMLElement) && readSoon();
  listen(home, { transitionend }, signal, true);
  listen(home.head, { load: readSoon }, signal, true);
  listen(matchMedia(PREFERS_DARK), { change: readSoon }, signal);
  return { content };
}

/** Takes the font and the colour scheme from the page as a whole, and follows a switch of theme. */
export const pageLook: Feature = { when: hasLayout, start };
