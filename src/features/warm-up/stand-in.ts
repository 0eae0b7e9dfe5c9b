import { Controller, popupRules, register, unregister } from '../../kernel/index.js';
import type { Feature, Host, Plan, Scene } from '../../kernel/types.js';
import { setAttributes, type Attributes } from '../../support/attributes.js';
import { hasPopoverApi, tryShowPopover } from '../../support/popover-api.js';
import { isRendered } from '../../support/tree.js';

/** With these it blocks nothing, hears no request to close, and has none of the settings that reach beyond an element. */
const HARMLESS: Partial<Plan> = { backdrop: 'none', closedby: 'none', settings: {} };

/** Something for each kind of element to find. */
const CONTENT: [tag: string, attributes?: Attributes][] = [
  ['p'],
  ['button'],
  ['div', { role: 'option' }],
  ['button', { slot: 'actions' }],
];

/** How much of an opening to go through. */
export interface Exercise {
  features: Feature[];
  /** The kernel alone, with a presenter too, or also with what features do for a whole page. */
  depth: 'kernel' | 'element' | 'page';
}

function addTo(parent: ParentNode, tag: string, attributes: Attributes = {}): HTMLElement {
  const element = parent.appendChild(document.createElement(tag));
  setAttributes(element, attributes);
  element.textContent = 'x';
  return element;
}

/** A plain element that plans as the model does. */
function createStandIn(model: Host, trigger: Element, { features, depth }: Exercise): Host {
  const element = document.createElement('div');
  const renderRoot = element.attachShadow({ mode: 'open' });
  const ownFeatures = depth === 'page' ? features : features.map((feature) => ({ ...feature, startPage: undefined }));
  renderRoot.adoptedStyleSheets = [...(model.renderRoot as ShadowRoot).adoptedStyleSheets];
  for (const [tag, attributes] of CONTENT) addTo(element, tag, attributes);

  const planPresentation: Host['planPresentation'] = (space, opening) => {
    const plan = model.planPresentation(space, { ...opening, source: null, anchor: trigger });
    const unplaced = { ...plan.presenter, start: () => ({ update() {} }) };
    const presenter = depth === 'kernel' ? unplaced : plan.presenter;
    // Nothing of the page's is raised above one that only describes.
    return { ...plan, ...HARMLESS, presenter, onlyDescribes: plan.onlyDescribes || depth === 'page' };
  };
  return Object.assign(element, {
    constructor: model.constructor,
    open: false,
    item: null,
    returnValue: undefined,
    for: trigger,
    renderRoot,
    planPresentation,
    presentationFeatures: () => ownFeatures,
    readTriggerRules: () => popupRules('dialog'),
    attributesMorphed() {},
    presentationEnded() {},
  });
}

/** None of these events is composed, so they stay in the stand-in's root. */
function send(target: Element, ...types: string[]): void {
  for (const type of types) target.dispatchEvent(new MouseEvent(type, { bubbles: true }));
}

/** A sheet's first drag is as slow as a first opening. A touch that is cancelled spends no gesture. */
function dragAndCancel(grip: Element): void {
  for (const [step, type] of ['touchstart', 'touchmove', 'touchcancel'].entries()) {
    const touches = [{ clientX: 0, clientY: 10 * step }];
    grip.dispatchEvent(Object.assign(new Event(type, { cancelable: true }), { touches, changedTouches: touches }));
  }
}

/** What follows at once on a real opening. */
function use(standIn: Host, scene: Scene): void {
  send(scene.parts.body.querySelector('slot')!, 'slotchange');
  send(standIn.querySelector('button')!, 'focusin');
  scene.invalidate('painted');
  dragAndCancel(scene.parts.frame);
}

function openAndDrop(root: ShadowRoot, trigger: Element, standIn: Host): void {
  const controller = new Controller(standIn);
  const listeners = standIn.presentationFeatures().map(({ triggers }) => triggers);
  root.append(standIn);
  register([root], trigger, controller, listeners);
  try {
    send(trigger, 'pointerover', 'pointerup', 'click');
    if (!controller.screen) void controller.show({ source: trigger });
    if (controller.screen) use(standIn, controller.screen);
  } finally {
    // To close it would also send focus somewhere.
    controller.screen?.destroy();
    unregister([root], trigger, controller);
  }
}

/** Anywhere but in the top layer, a new box has Chromium walk the whole page before the next frame. */
function raise(holder: HTMLElement): void {
  holder.popover = 'manual';
  tryShowPopover(holder);
}

/**
 * Opens a stand-in for an element, and drops it before anything is painted. It is inert, and in a closed root within the
 * model's own, where the page neither sees nor hears it. False if nothing is rendered there.
 */
export function openStandIn(model: Host, exercise: Exercise): boolean {
  const holder = document.createElement('div');
  const root = holder.attachShadow({ mode: 'closed' });
  const trigger = addTo(root, 'button', { type: 'button' });
  holder.inert = true;
  holder.style.cssText = 'position:fixed;margin:0';
  model.renderRoot.append(holder);
  try {
    if (hasPopoverApi()) raise(holder);
    if (!isRendered(holder)) return false;
    openAndDrop(root, trigger, createStandIn(model, trigger, exercise));
    return true;
  } finally {
    holder.remove();
  }
}
