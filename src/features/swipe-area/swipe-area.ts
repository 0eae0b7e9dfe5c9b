import { targetOf } from '../../kernel/index.js';
import type { Feature, Hooks, Scene, Subject } from '../../kernel/types.js';
import { listenForDrag, type Draggable } from '../../presenters/sheet/drag-input.js';
import { sheetControls } from '../../presenters/sheet/sheet-controls.js';
import { isVertical, signOf } from '../../support/geometry.js';
import { afterDelay, listen, onAbort } from '../../support/listen.js';
import { nextFrame } from '../../support/observe.js';
import { hasLayout, isElement, rootOf, viewOf } from '../../support/tree.js';
import { areaOf, contentScrolls, edgeOf, pathInArea, warnOfMissingArea } from './area.js';
import { Pull } from './pull.js';

/** The swipes that are under way, by the element that they open. */
const pulls = new WeakMap<Subject, Pull>();
const watches = new WeakMap<Subject, { holder: Node; end: AbortController }>();
/** How many milliseconds a swipe that has ended waits for a framework to open the sheet. */
const PATIENCE = 2000;

/** The sheet then comes in from where the finger left it, or goes again. After other input, an opening is not the swipe's. */
function awaitLateOpening(host: Subject, pull: Pull): void {
  const waiting = new AbortController();
  const giveUp = (): void => waiting.abort();
  onAbort(waiting.signal, () => pulls.get(host) === pull && pulls.delete(host));
  afterDelay(PATIENCE, giveUp, waiting.signal);
  listen(viewOf(host), { pointerdown: giveUp, keydown: giveUp }, waiting.signal, true);
}

function swipeToOpen(host: Subject): Draggable {
  function claim(step: number, path: Element[], scrolling: boolean): boolean {
    const side = edgeOf(host);
    const isInward = step * signOf(side) < 0;
    if (host.open || !isInward || scrolling || contentScrolls(host, path, step)) return false;
    pulls.set(host, new Pull(side));
    targetOf(host)!.show({ reason: 'swipe' });
    return true;
  }

  function release(velocity?: number): void {
    const pull = pulls.get(host);
    if (pull && !pull.hasSheet && !host.open && host.stateOwner) awaitLateOpening(host, pull);
    else pulls.delete(host);
    pull?.release(velocity);
  }

  return {
    pathOf: (event, point) => (host.open ? [] : pathInArea(host, event, point)),
    isVertical: () => isVertical(edgeOf(host)),
    // Beside the window's edge, a mouse is beginning a selection.
    takesMouse: () => areaOf(host) !== 'edge',
    claim,
    move: (distance) => pulls.get(host)?.move(distance),
    release,
  };
}

function stopWatching(host: Subject): void {
  watches.get(host)?.end.abort();
  watches.delete(host);
  pulls.delete(host);
}

/** Only an element with an area listens, since a listener that may prevent a scroll delays the start of each. */
function watchIfWanted(host: Subject): void {
  if (areaOf(host) === undefined || !host.isConnected || !hasLayout()) return stopWatching(host);
  const { ownerDocument, swipeArea: given } = host as Subject & { swipeArea?: unknown };
  // An id is one of the sheet's own root, which may be closed to the document.
  const holder = areaOf(host) === 'edge' || isElement(given) ? ownerDocument : rootOf(host);
  if (watches.get(host)?.holder === holder) return;
  stopWatching(host);
  const end = new AbortController();
  watches.set(host, { holder, end });
  listenForDrag(holder, swipeToOpen(host), end.signal);
  // Chromium does not wait for a listener on a shadow root.
  listen(ownerDocument, { touchmove() {} }, end.signal, { passive: false });
}

/** A framework may open it some time after the swipe has asked. */
function start(scene: Scene, signal: AbortSignal): Hooks {
  function arrive(): void {
    const sheet = sheetControls.get(scene);
    const pull = pulls.get(scene.host);
    if (sheet) pull?.takeHold(sheet, !scene.isPainted);
    if (!pull?.isReleased) return;
    pulls.delete(scene.host);
    nextFrame(() => pull.catchUp(), signal)();
  }

  return { arrive };
}

/** A swipe from the sheet's edge, or on an element, opens it. */
export const swipeArea: Feature = {
  connect: watchIfWanted,
  link(host) {
    watchIfWanted(host);
    warnOfMissingArea(host);
  },
  disconnect: stopWatching,
  when: ({ host }) => areaOf(host) !== undefined,
  start,
};
