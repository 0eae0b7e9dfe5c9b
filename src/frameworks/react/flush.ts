import { flushSync } from 'react-dom';

const HANDLED = /flushSync was called from inside a lifecycle method|not wrapped in act\(/;

/**
 * Runs `update` without two warnings of React's development build, which it offers no way to foresee. One is for an
 * update outside `act()`, but the end of a motion or of a delay is nothing that a test could wrap. The other is for a
 * flush from within an effect, which React then postpones, and the binding allows for.
 */
export function quietly(update: () => void): void {
  const { error } = console;
  console.error = (...data: unknown[]): void => {
    if (typeof data[0] !== 'string' || !HANDLED.test(data[0])) error.apply(console, data);
  };
  try {
    update();
  } finally {
    console.error = error;
  }
}

/** Runs `update` and renders its outcome, at once unless React is in the middle of a render or its effects. */
export const flush = (update: () => void): void => quietly(() => flushSync(update));
