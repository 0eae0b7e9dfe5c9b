/** A point in viewport pixels. */
export interface Point {
  x: number;
  y: number;
}

export interface Size {
  width: number;
  height: number;
}

export interface Rect extends Point, Size {}

export type Side = 'top' | 'bottom' | 'left' | 'right';

export const OPPOSITE = { top: 'bottom', bottom: 'top', left: 'right', right: 'left' } as const;

export const isVertical = (side: Side): boolean => side === 'top' || side === 'bottom';

/** 1 for the sides that coordinates grow towards, -1 for the others. */
export const signOf = (side: Side): number => (side === 'bottom' || side === 'right' ? 1 : -1);

export const physicalSide = (side: Side | 'start' | 'end', rtl: boolean): Side =>
  side === 'start' || side === 'end' ? ((side === 'start') === rtl ? 'right' : 'left') : side;

/** `min` wins when the range is empty. */
export const clamp = (value: number, min: number, max: number): number => Math.max(min, Math.min(value, max));

export const rect = (x: number, y: number, width: number, height: number): Rect => ({ x, y, width, height });

export function inset({ x, y, width, height }: Rect, by: number): Rect {
  return rect(x + by, y + by, Math.max(0, width - 2 * by), Math.max(0, height - 2 * by));
}

/** The overlap. Its width or height is negative when there is none. */
export function intersect(a: Rect, b: Rect): Rect {
  const x = Math.max(a.x, b.x);
  const y = Math.max(a.y, b.y);
  return rect(x, y, Math.min(a.x + a.width, b.x + b.width) - x, Math.min(a.y + a.height, b.y + b.height) - y);
}

export function overlaps(a: Rect, b: Rect): boolean {
  const { width, height } = intersect(a, b);
  return width > 0 && height > 0;
}

export const scaleRect = ({ x, y, width, height }: Rect, by: number): Rect =>
  rect(x * by, y * by, width * by, height * by);

export const holds = (area: Rect, { x, y }: Point): boolean =>
  x >= area.x && x <= area.x + area.width && y >= area.y && y <= area.y + area.height;

export const centreOf = ({ x, y, width, height }: Rect): Point => ({ x: x + width / 2, y: y + height / 2 });

export const distance = (a: Point, b: Point): number => Math.hypot(a.x - b.x, a.y - b.y);

/** A difference between viewports that is less than this, in pixels, is a scrollbar. */
export const WIDEST_SCROLLBAR = 40;
