/** A canvas reads every colour space. */
function paint(color: string): number[] {
  const context = document.createElement('canvas').getContext('2d', { willReadFrequently: true })!;
  context.fillStyle = '#0000';
  context.fillStyle = color;
  context.fillRect(0, 0, 1, 1);
  const [red, green, blue, alpha] = context.getImageData(0, 0, 1, 1).data;
  return [red!, green!, blue!, alpha! / 255];
}

/** Anything but a colour is transparent. */
export function channelsOf(color: string): Record<'red' | 'green' | 'blue' | 'alpha', number> {
  const isPlain = /^rgba?\(\d+, \d+, \d+(, [\d.]+)?\)$/.test(color);
  const [red = 0, green = 0, blue = 0, alpha = 1] = isPlain ? color.match(/[\d.]+/g)!.map(Number) : paint(color);
  return { red, green, blue, alpha };
}

/** From 0 to 1. Absent for a colour that is partly transparent. */
export function lightnessOf(color: string): number | undefined {
  const { red, green, blue, alpha } = channelsOf(color);
  return alpha > 0.75 ? (0.3 * red + 0.59 * green + 0.11 * blue) / 255 : undefined;
}

/** The animations that give the root or a backdrop another background for a while. */
export const dimmings = new Set<KeyframeEffect>();

/** Reads the colours as they are without those. */
export function undimmed<T>(read: () => T): T {
  const targets = new Map([...dimmings].map((effect) => [effect, effect.target]));
  for (const effect of dimmings) effect.target = null;
  const result = read();
  for (const [effect, target] of targets) effect.target = target;
  return result;
}
