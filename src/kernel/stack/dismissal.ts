import { afterEvent } from '../../support/after-event.js';
import { holds, type Point } from '../../support/geometry.js';
import { isOnScrollbar, listen, onAbort, pathOf } from '../../support/listen.js';
import { matches, native } from '../../support/native.js';
import { activeElement, contains, hasLayout, lineage, viewOf } from '../../support/tree.js';
import { presses, pressId, spendGesture, watchPresses } from '../input/press.js';
import { pointOf } from '../input/triggers.js';
import { annexesOf, invokersOf } from '../scene/facts.js';
import type { Scene } from '../types.js';
import { escapeListeners, resetEscape } from './escape.js';
import { coverOf } from './foreign.js';
import { claimAbove, windowWatch } from './pages.js';
import { blocks, dismissByPress, type OutsidePress } from './rules.js';
import { openScenes, sceneAround, scenesInReachOf, type StackedScene } from './stack.js';

interface Hit {
  path: Element[];
  point?: Point;
}

/** The scene above which something else had a use for the press when it began. */
type Claim = Pick<OutsidePress<StackedScene>, 'claimant' | 'leaveToClaim'>;

let press: (Hit & { scrolled: number; claim: Claim }) | undefined;

const scrollOf = (path: Element[]): number =>
  path.reduce((sum, node) => sum + native(node).scrollTop + native(node).scrollLeft, 0);

function isInside(scene: Scene, { path, point }: Hit, isBehindRaised: boolean): boolean {
  const { host, level, parts, plan } = scene;
  // The backdrop of one that is declared inside its own trigger is not that trigger.
  const own = [parts.frame, ...(path.includes(host) ? [] : invokersOf(scene, path))];
  // A raised scene above, or a closed shadow root around, hides the real target: the place must tell.
  const isVeiled = isBehindRaised || (level !== 'raised' && contains(path[0]!, host));
  return (
    (!isBehindRaised && [...own, ...annexesOf(scene)].some((element) => path.includes(element))) ||
    (!!plan.passthrough && path.some((element) => matches(element, plan.passthrough!))) ||
    // An annexe may be a click-through box as large as the window, so its place tells nothing.
    (isVeiled && !!point && hasLayout() && own.some((element) => holds(element.getBoundingClientRect(), point)))
  );
}

/** Acts on a press by both its ends. */
function lightDismiss(hits: Hit[], claim?: Claim): void {
  dismissByPress(scenesInReachOf(hits[0]!.path[0]!), {
    ...claim,
    isCovered: (scene) => hits.some(({ path }) => coverOf(scene, path)),
    isInside: (scene, isBehindRaised) =>
      presses().isOfThisGesture(scene.opening.press) || hits.some((hit) => isInside(scene, hit, isBehindRaised)),

    ask(scene, outcome) {
      if (blocks(scene)) spendGesture();
      scene.request('outside').outcome((hasClosed) => {
        if (!hasClosed) scene.refusedPress = pressId();
        outcome(hasClosed);
      });
    },
  });
}

function pointerdown(event: PointerEvent): void {
  const path = pathOf(event);
  const claimant = openScenes().find((scene) => blocks(scene) && claimAbove(scene));
  const claim = { claimant, leaveToClaim: claimant && claimAbove(claimant) };
  const counts = event.isPrimary && path[0] && !(event.pointerType === 'mouse' && isOnScrollbar(event, path[0]));
  press = counts ? { path, point: pointOf(event), scrolled: scrollOf(path), claim } : undefined;
}

function pointerup(event: PointerEvent): void {
  const down = press;
  press = undefined;
  // An overlay scrollbar takes no room, so only the scrolling gives it away.
  if (!down || down.scrolled !== scrollOf(down.path)) return;
  // The first press has had the gesture's effect, and may have taken away what the second was aimed at.
  if (!presses().isRepeated) lightDismiss([down, { path: pathOf(event), point: pointOf(event) }], down.claim);
}

/** A press in a frame is not reported here, but it takes the focus from this window. */
function pressInFrame(): void {
  const frame = activeElement() as HTMLIFrameElement | null;
  if (frame?.localName !== 'iframe' || windowWatch().current?.views.has(frame.contentWindow!)) return;
  presses().down();
  if (!sceneAround(frame)?.isClosing) lightDismiss([{ path: lineage(frame) }]);
}

/** Listens for Escape and outside presses, in this window, the element's and the source's, until the last has closed. */
export function watchDismissal({ host, source }: Scene): void {
  const { views, signal } = windowWatch().startOnce((signal) => {
    resetEscape();
    // Firefox moves `activeElement` after the event.
    listen(window, { blur: (event) => afterEvent(event, pressInFrame, 'default') }, signal);
    onAbort(signal, () => {
      press = undefined;
    });
    return { views: new WeakSet(), signal };
  });
  for (const view of [window, viewOf(host), viewOf(source ?? host)]) {
    if (views.has(view)) continue;
    views.add(view);
    watchPresses(view);
    listen(view, { ...escapeListeners, pointerdown, pointerup }, signal, true);
  }
}
