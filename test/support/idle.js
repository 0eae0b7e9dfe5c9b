// Waits out what the page has put off to a frame or a task. It does not see idle callbacks, traversals or requests.

/** A timer as long as this is a poll or a timeout, and no part of the answer to an input. */
const LONG_DELAY = 1000;
const TIMEOUT = 10_000;

const pendingTimers = new Set();

/** Makes `idle` wait for the timers that are set from now on, too. Returns the function that ends this. */
export function watchTimers() {
  const { setTimeout, clearTimeout } = window;
  window.setTimeout = (callback, delay = 0, ...args) => {
    const timer = setTimeout(() => {
      pendingTimers.delete(timer);
      callback(...args);
    }, delay);
    if (delay < LONG_DELAY) pendingTimers.add(timer);
    return timer;
  };
  window.clearTimeout = (timer) => {
    pendingTimers.delete(timer);
    clearTimeout(timer);
  };
  return () => {
    Object.assign(window, { setTimeout, clearTimeout });
    pendingTimers.clear();
  };
}

/** Browsers number frame callbacks and timers as they come, so the next numbers tell how many have been asked for. */
function countRequests(view) {
  const frame = view.requestAnimationFrame(() => {});
  const timer = view.setTimeout(() => {});
  view.cancelAnimationFrame(frame);
  view.clearTimeout(timer);
  return frame + timer;
}

function afterObservers(view) {
  return new Promise((resolve) => {
    const observer = new view.IntersectionObserver(() => resolve(observer.disconnect()));
    observer.observe(view.document.documentElement);
  });
}

/** Queues up behind the page for a frame, its observers and a task. True if the page put off nothing more meanwhile. */
async function isQuietTurn(view) {
  // One frame and one timer each, here and for the count itself.
  const ownRequests = 4;
  const before = countRequests(view);
  await Promise.all([new Promise(view.requestAnimationFrame), afterObservers(view)]);
  await new Promise((resolve) => view.setTimeout(resolve));
  return countRequests(view) - before === ownRequests && !pendingTimers.size;
}

/** Waits until the window asks for no more frames or tasks, and its observers have reported what the last ones did. */
export async function idle(view = window) {
  const start = performance.now();
  while (!(await isQuietTurn(view)) || !(await isQuietTurn(view))) {
    if (performance.now() - start > TIMEOUT) throw new Error('The page never stopped asking for frames or timers.');
  }
}
