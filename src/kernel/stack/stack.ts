import { hasScrollbar, lockScroll } from '../../features/modality/scroll-lock.js';
import { sharedState, type SharedState } from '../../support/shared-state.js';
import { activeElement, contains, hasLayout, isRendered, isTextField, lineage, viewOf } from '../../support/tree.js';
import type { ClosedBy, Reason, UserReason } from '../../support/vocabulary.js';
import { isUnderWay, pressId } from '../input/press.js';

/** `raised` is modal only to get on top and be usable: it has no backdrop and locks nothing. */
export type Level = 'floating' | 'raised' | 'modal';

export interface LayerRules {
  closedby: ClosedBy;
  role: string;
  /** It points at something, which must stay on screen for it. */
  isAnchored?: boolean;
  /** With any but `none`, it blocks the page or may come to. */
  backdrop: string;
  /** It follows the HTML standard's rules for `popover="auto"`. */
  isPopover?: boolean;
  /** Like `popover="hint"`: it leaves focus, and other popovers, alone. */
  isHint?: boolean;
  isSheet?: boolean;
  exclusive?: boolean;
  passthrough?: string;
}

/** Copies of the kit share their layers, so members may be added here but never renamed. */
export interface Layer {
  readonly host: HTMLElement;
  /** The outermost node, and the one inside it that holds all that counts as inside. */
  readonly box: HTMLElement;
  readonly frame: HTMLElement;
  readonly rules: LayerRules;
  readonly level?: Level;
  readonly scope?: Element;
  readonly closing: boolean;
  /** An answer to the user's request to close is still awaited. */
  readonly deciding: boolean;
  /** The request that closed it was made with the close button or Cancel. */
  readonly declined?: boolean;
  /** Present while a framework renders the outcome of that request. It settles before the next task. */
  readonly reply?: Promise<void>;
  /** The page around it is meant to be used, so a press there is no request to close. */
  readonly undimmed: boolean;
  /** Where focus can go back to, best first. */
  readonly openers: Element[];
  /** What it was opened from. */
  readonly source: Element | null;
  /** It is modal without a native dialog, so the rest of the page must be made inert for it. */
  readonly makesPageInert?: boolean;
  /** Its first frame is still to come. What would restyle the whole page waits until that is on screen. */
  readonly isFresh?: boolean;
  /** Does that work now. */
  settle?(): void;
  /** What other libraries show above it, which counts as inside. */
  readonly guests?: Element[];
  parent?: Layer;
  /** The press during which it was last shown. */
  press?: number;
  /** The outside press that it last refused to close for. */
  refusedPress?: number;
  /** The elements whose press is not outside. */
  invokers(path: Element[]): Element[];
  /** The user's request. True if the layer began to close at once, which an earlier release in the page relies on. */
  ask(reason: UserReason, value?: unknown): boolean;
  close(reason: Reason): void;
  /** Cuts its exit short. */
  finishExit(): void;
  /** Becomes `raised` if it cannot be used where it is. */
  raiseIfNeeded(): void;
  /** Stops being `raised` if it no longer needs to be. */
  lower?(): void;
  /** Goes back into the top layer, above the others. */
  reenter(): void;
  /** Takes focus back if that has been lost. */
  recoverFocus?(): void;
  setGuests?(guests: Element[]): void;
  /** Lets the page behind it take focus, for a press that is about to close it. */
  yieldPage?(): void;
}

/** What watches the page for guests. Copies of the kit share one. */
export interface PageHooks {
  survey(): void;
  sync(searches?: boolean): void;
  restack(layer: Layer): void;
  takesRequest(layer: Layer, isMade: boolean): boolean;
}

interface Stack extends SharedState {
  layers: Layer[];
  listening?: AbortController;
  unlock?: () => void;
  page?: PageHooks;
}

export const MAX_LAYERS = 1000;

export const stack = sharedState<Stack>;

/** The layers that are not closing, top first. */
export const openLayers = (): Layer[] =>
  stack()
    .layers.filter((layer) => !layer.closing)
    .reverse();

/** The innermost layer that has the node in its element, or in one of its guests. */
export function layerAround(node: Node | null | undefined): Layer | undefined {
  const { layers } = stack();
  for (const element of layers.length ? lineage(node) : []) {
    const found = layers.find((layer) => layer.host === element || layer.guests?.includes(element));
    if (found) return found;
  }
}

export const descendsFrom = (layer: Layer | undefined, ancestor: Layer): boolean =>
  !!layer && (layer === ancestor || descendsFrom(layer.parent, ancestor));

export const blocks = (layer: Layer): boolean => layer.level === 'modal' || layer.level === 'raised';

/** False inside an element that is not rendered. */
export const isDrawn = (layer: Layer): boolean => !hasLayout() || isRendered(layer.box);

/** Puts the layer on top. Its parent is the upper of the layers around it and around its source. */
export function pushLayer(layer: Layer, source: Element | null | undefined): void {
  const state = stack();
  const candidates = [layerAround(source), layerAround(layer.host.assignedSlot ?? layer.host.parentNode)];
  layer.parent = openLayers().find((other) => candidates.includes(other) && !descendsFrom(other, layer));
  layer.press = pressId();
  if (state.layers.includes(layer) && !layer.closing) return;
  state.layers = [...state.layers.filter((other) => other !== layer), layer];
}

/** Whether focus is in a text field that is in the layer, or is its trigger. */
function isTypedIn(layer: Layer): boolean {
  const active = activeElement(layer.host);
  return isTextField(active) && [layer.host, ...layer.invokers([])].some((element) => contains(element, active));
}

/** Closes what cannot stay open beside the layer. */
export function replaceOthers(layer: Layer): void {
  const { isPopover, isHint, closedby, exclusive } = layer.rules;
  const replacesPopovers = isPopover && !isHint && closedby === 'any' && !exclusive;
  for (const other of openLayers()) {
    if (descendsFrom(other, layer)) continue;
    const isSpared = other.deciding || isUnderWay(other.refusedPress) || (isHint && isTypedIn(other));
    const replaceable =
      other.rules.isPopover && other.rules.closedby === 'any' && !isSpared && !descendsFrom(layer, other);
    if (replaceable && (other.rules.isHint ? closedby === 'any' || !isPopover : replacesPopovers)) {
      other.close('replaced');
    } else if (other.level === 'modal') break;
  }
}

/** What cannot outlive the layer: anything declared in it, and popovers opened from it. */
export const dependants = (layer: Layer): Layer[] =>
  stack()
    .layers.filter(
      (other) =>
        other !== layer && (contains(layer.host, other.host) || (other.rules.isPopover && other.parent === layer)),
    )
    .reverse();

export function removeLayer(layer: Layer): void {
  const state = stack();
  state.layers = state.layers.filter((other) => other !== layer);
  for (const other of state.layers) if (other.parent === layer) other.parent = layer.parent;
  if (!state.layers.length) {
    state.listening?.abort();
    state.listening = undefined;
  }
  syncLayers();
}

/** Applies what each layer owes to the others: the scroll lock, exclusivity, receding and an inert page. */
export function syncLayers(): void {
  const state = stack();
  const modal = state.layers.find((layer) => layer.level === 'modal');
  if (hasLayout() && modal) {
    const view = viewOf(modal.host);
    if (!modal.isFresh || !hasScrollbar(view)) state.unlock ??= lockScroll(view);
  } else {
    state.unlock?.();
    state.unlock = undefined;
  }

  const open = openLayers();
  const exclusive = open.filter((layer) => layer.rules.exclusive);
  const sheets = open.filter((layer) => layer.rules.isSheet);
  for (const layer of open) {
    const rival = exclusive.find((other) => other.scope === layer.scope);
    const concealed =
      !!rival &&
      !!layer.rules.isPopover &&
      !blocks(layer) &&
      !descendsFrom(rival, layer) &&
      !descendsFrom(layer, rival);
    const topSheet = layer.rules.isSheet && sheets.find((other) => other.scope === layer.scope);
    layer.box.toggleAttribute('data-concealed', concealed);
    layer.box.toggleAttribute('data-receded', !!topSheet && topSheet !== layer && topSheet.level === 'modal');
  }
  state.page?.sync();
}

/** False for one that is open but not shown, and so is not what a request to close is for. */
export const isActive = (layer: Layer): boolean => !layer.box.matches('[data-concealed],[data-empty]');
