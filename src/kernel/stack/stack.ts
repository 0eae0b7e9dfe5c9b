import { shared } from '../../support/shared-state.js';
import { standsFor } from '../../support/tabbables.js';
import { activeElement, contains, isElement, isTextField, lineage, viewOf } from '../../support/tree.js';
import { triggerOf } from '../input/named-triggers.js';
import { presses } from '../input/press.js';
import { invokersOf, isActive } from '../scene/facts.js';
import type { Level, Plan, Reason, Scene, Subject, UserReason } from '../types.js';
import { blocks, descendsFrom, replacedBy } from './rules.js';

/** A scene, as the kernel's own work on the others needs it. */
export interface StackedScene extends Scene {
  parent?: StackedScene;
  /** The outside press that it last refused to close for. */
  refusedPress?: number;
  /** Cuts its exit short. */
  finishExit(): void;
  /** Goes to the front of the top layer. */
  reenter(): void;
}

/** What is read here of an earlier release's layer. */
export interface Layer {
  host: Element;
  rules: Plan & { isPopover?: boolean; isHint?: boolean };
  parent?: Layer;
  level?: Level;
  closing?: boolean;
  deciding?: boolean;
  close(reason: Reason): void;
  openers: Element[];
  ask(reason: UserReason, value?: unknown): void;
  /** Has its release bring the page up to date. */
  settle?(): void;
}

interface Stack {
  /** Bottom first. */
  scenes: StackedScene[];
  /** What an earlier release has on screen. While there is any, that release does all that concerns the page. */
  earlier: Layer[];
}

const MOST_OPEN = 1000;

export const stack = (): Stack => shared<Stack>('scenes', () => ({ scenes: [], earlier: [] }));

/** Those that are not closing, top first. */
export const openScenes = (): StackedScene[] =>
  stack()
    .scenes.filter((scene) => !scene.isClosing)
    .reverse();

export const isStackFull = (): boolean => openScenes().length + stack().earlier.length >= MOST_OPEN;

/** The innermost scene that has the node in its element, or in one of its annexes. */
export function sceneAround(node: Node | null | undefined): StackedScene | undefined {
  const { scenes } = stack();
  for (const element of scenes.length ? lineage(node) : []) {
    const found = scenes.find((scene) => scene.host === element || scene.plan.annexes?.includes(element));
    if (found) return found;
  }
}

/** The same among an earlier release's layers, unless a scene is nearer to the node. */
export function earlierAround(node: Node | null | undefined): Layer | undefined {
  const isNearest = ({ host }: Layer): boolean => contains(host, node) && !contains(host, sceneAround(node)?.host);
  return stack().earlier.filter(isNearest).at(-1);
}

/** The open scenes in the scene's own document, top first. */
export const scenesBeside = ({ host }: Scene): StackedScene[] =>
  openScenes().filter((other) => other.host.ownerDocument === host.ownerDocument);

/** Those that input at the node can be meant for, top first. A modal has no say beyond its own top-level window. */
export const scenesInReachOf = (node: Node): StackedScene[] =>
  openScenes().filter((scene) => isActive(scene) && (!blocks(scene) || viewOf(scene.host).top === viewOf(node).top));

/** Puts the scene on top, unless it is open. Its parent is the upper of the scenes around it and around its source. */
export function pushScene(scene: StackedScene, source: Element | null | undefined): void {
  const state = stack();
  const candidates = [sceneAround(source), sceneAround(scene.host.assignedSlot ?? scene.host.parentNode)];
  scene.parent = openScenes().find((other) => candidates.includes(other) && !descendsFrom(other, scene));
  if (state.scenes.includes(scene) && !scene.isClosing) return;
  state.scenes = [...state.scenes.filter((other) => other !== scene), scene];
}

export function removeScene(scene: StackedScene): void {
  const state = stack();
  state.scenes = state.scenes.filter((other) => other !== scene);
  for (const other of state.scenes) if (other.parent === scene) other.parent = scene.parent;
}

/** Whether focus is in a text field that is in the scene, or is its trigger. */
function isTypedIn(scene: Scene): boolean {
  const active = activeElement(scene.host);
  return isTextField(active) && [scene.host, ...invokersOf(scene)].some((element) => contains(element, active));
}

/** Closes what cannot stay open beside the scene. */
export function replaceOthers(scene: Scene): void {
  const isSpared = (other: StackedScene): boolean =>
    !!other.asked?.isPending ||
    presses().isUnderWay(other.refusedPress) ||
    (scene.plan.group === 'hint' && isTypedIn(other));
  for (const other of replacedBy(scene, openScenes(), isSpared)) other.close('replaced');
  // A modal that is still leaving would keep this one inert.
  const leaving = blocks(scene) ? [] : stack().scenes.filter((other) => other.isClosing && blocks(other));
  for (const other of leaving) other.finishExit();
}

/** What cannot outlive the scene: anything declared in it, and popovers opened from it. Top first. */
export function dependants(scene: Scene): StackedScene[] {
  const depends = ({ host, plan, parent }: Scene): boolean =>
    contains(scene.host, host) || (plan.group !== 'manual' && parent === scene);
  return stack()
    .scenes.filter((other) => other !== scene && depends(other))
    .reverse();
}

/** Asks the presentation around `node`, at any shadow depth, to close. False when none is open around it. */
export function dismiss(node: Node, value?: unknown): boolean {
  const layer = earlierAround(node);
  const scene = sceneAround(node);
  if (layer) layer.ask('action', value);
  else scene?.request('action', value);
  return !!(layer ?? scene);
}

/** Where focus can go when it closes, best first. */
export function findOpeners(host: Subject, source?: Element | null): Element[] {
  const active = activeElement(host);
  const isStandIn = source === host.stateOwner?.standIn && !!active && !contains(active, source);
  // Safari does not focus a clicked button, so the source comes first unless focus is already within it.
  const isSourceFirst = source && !contains(source, active) && !isStandIn && !standsFor(active, source);
  const nearest = isSourceFirst ? [source, active] : [active, source ?? triggerOf(host)];
  const { openers: outer = [] } = earlierAround(nearest[0]) ?? sceneAround(nearest[0])?.opening ?? {};
  return [...new Set([...nearest, ...outer])].filter(isElement).filter((element) => !contains(host, element));
}
