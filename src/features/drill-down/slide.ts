import { animate, EXIT_SHARE, moverOf, timingOf } from '../../kernel/index.js';
import type { Parts, Scene, Track } from '../../kernel/types.js';
import { isRtl } from '../../support/tree.js';

const NO_PAINT = {
  backgroundColor: 'transparent',
  backgroundImage: 'none',
  backdropFilter: 'none',
  boxShadow: 'none',
  outlineColor: 'transparent',
};

/** The name and the back button fade, and go only this share of the way. */
const BAR_SHARE = 0.25;

/** The latest slide of each level, in or out. */
const slides = new WeakMap<Scene, Animation[]>();

const held = (element: Element, style: Keyframe, options?: KeyframeAnimationOptions): Track => [
  element,
  style,
  style,
  options,
];

const sizeOf = ({ frame }: Parts): Keyframe => ({ width: `${frame.offsetWidth}px`, height: `${frame.offsetHeight}px` });

const within = ({ frame }: Parts, selector: string): Element[] => [...frame.querySelectorAll(selector)];

/** What belongs to one level, each with its style when that level is away to one side: 1 is the right. */
function contentOf(parts: Parts, side: number): [Element, Keyframe][] {
  const shifted = (share: number): string => `translateX(${side * share * parts.frame.offsetWidth}px)`;
  const rows = within(parts, '[part=surface]>:not(.bar),[data-search]');
  const inBar = within(parts, '.bar>:not([part=close],[data-search])');
  return [
    ...rows.map((row): [Element, Keyframe] => [row, { transform: shifted(1) }]),
    ...inBar.map((node): [Element, Keyframe] => [node, { opacity: 0, transform: shifted(BAR_SHARE) }]),
  ];
}

/**
 * Each track goes from the menu to the submenu. On the way the menu paints the sheet and the backdrop for both, and the
 * submenu only its content.
 */
function tracksBetween(menu: Parts, submenu: Parts): Track[] {
  const side = isRtl(submenu.body) ? -1 : 1;
  const sizes = [sizeOf(menu), sizeOf(submenu)] as const;
  return [
    ...[menu, submenu].flatMap(({ frame, body }): Track[] => [[frame, ...sizes], held(body, { overflow: 'hidden' })]),
    held(menu.frame, { visibility: 'visible' }),
    held(menu.backdrop, { opacity: menu.backdrop.style.opacity || 1 }),
    held(submenu.backdrop, { opacity: 0 }),
    held(submenu.surface, NO_PAINT),
    held(submenu.surface, { opacity: 0 }, { pseudoElement: '::before' }),
    ...within(submenu, '[part=close],[part=handle]').map((node) => held(node, { opacity: 0 })),
    ...contentOf(menu, -side).map(([node, away]): Track => [node, {}, away]),
    ...contentOf(submenu, side).map(([node, away]): Track => [node, away, {}]),
  ];
}

/** Brings a level's own motion to its end at once. */
export function finishMotion(level: Scene): void {
  const animations = [...(slides.get(level) ?? []), ...(moverOf(level.parts).getAnimations?.() ?? [])];
  for (const animation of animations) if (animation.playState === 'running') animation.finish();
}

/** Slides the submenu in and its menu out, or back. */
export function slide(menu: Scene, submenu: Scene, entering: boolean): Animation[] {
  const { duration, easing } = timingOf(submenu.parts.box);
  if (!duration) return [];
  const timing = { duration: duration * (entering ? 1 : EXIT_SHARE), easing };
  finishMotion(menu);
  const animations = tracksBetween(menu.parts, submenu.parts).map(([element, atMenu, atSubmenu, options]) => {
    const ends = entering ? [atMenu, atSubmenu] : [atSubmenu, atMenu];
    const keyframes = ends.map((style, offset) => ({ ...style, offset }));
    return animate(element, keyframes, { ...timing, fill: 'both', ...options });
  });
  slides.set(submenu, animations);
  return animations;
}
