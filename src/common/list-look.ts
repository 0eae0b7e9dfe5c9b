import { isBubble } from '../kernel/index.js';
import type { Scene } from '../kernel/types.js';
import { setAttributes } from '../support/attributes.js';
import { matches } from '../support/native.js';
import { descendants, findById, isLayerRoot, lineage, rootOf } from '../support/tree.js';
import { lineUp } from './list-columns.js';
import { listLook } from './list-css.js';

/** An option's usual padding has room for its tick. The author's has none, so a border adds it. */
export function makeRoomForTicks({ host, parts }: Scene): void {
  const hasOwnPadding = getComputedStyle(host).getPropertyValue('--x-item-padding');
  parts.body.style.setProperty('--_tick-room', hasOwnPadding ? '24px' : '0px');
}

/** A list that has left its trigger to become a sheet shows its name, unless it has a header. */
function showName(scene: Scene): void {
  const { host, parts } = scene;
  const header = parts.surface.querySelector<HTMLElement>('[part=header]')!;
  const title = parts.surface.querySelector('.title') ?? document.createElement('span');
  // A submenu's search field has a row of its own.
  const hasRoom = header.hidden || (scene.plan.continuesParent && header.hasAttribute('data-search'));
  const name = hasRoom && !isBubble(scene) && host.getAttribute('aria-label');
  if (!name) return title.remove();
  setAttributes(title, { class: 'title', 'aria-hidden': 'true' });
  if (title.textContent !== name) title.textContent = name;
  if (!title.isConnected) header.before(title);
}

/** Gives the default look to a list's items and to what goes with them, but not inside another element's shadow root. */
export function dressList(scene: Scene, items: Element[]): void {
  const ownRoots = new Set([scene.host, ...lineage(scene.host)].map(rootOf));
  const isItem = new Set(items);
  const others = descendants(scene.parts.body, (node) => isItem.has(node) || isLayerRoot(node));
  const matching = (selector: string): Element[] => others.filter((node) => matches(node, selector));
  const withChildren = items.filter((item) => item.firstElementChild);
  const inItems = (selector: string): (Element | null)[] =>
    withChildren.map((item) => item.querySelector(`:scope>${selector}`));
  const labelOfGroup = (group: Element): Element | null => findById(group, group.getAttribute('aria-labelledby')!);
  const groupLabels = matching('[role=group][aria-labelledby]').map(labelOfGroup);
  const icons = inItems(':is(svg,img:not([width]),[aria-hidden=true]:not(kbd)):first-child').filter(isLeading);
  const pictures = inItems('img[width]:first-child').filter(isLeading);
  const looks: Record<string, (Element | null)[]> = {
    item: items,
    icon: icons.filter((icon) => !isInOption(icon)),
    'option-icon': icons.filter(isInOption),
    hint: inItems('kbd'),
    separator: matching('hr,[role=separator]'),
    list: matching('ul,li'),
    // A label that is only for screen readers is shown too, unless the group has a heading of its own.
    group: matching('[role=group][aria-label]').filter((group) => isItem.has(group.firstElementChild!)),
    label: groupLabels.filter((label) => others.includes(label!)),
  };
  const isOwn = (node: Element | null): node is Element => !!node && ownRoots.has(rootOf(node));
  showName(scene);
  for (const [name, nodes] of Object.entries(looks)) listLook.apply(name, nodes.filter(isOwn));
  lineUp(scene.parts.body, items.filter(isOwn), [...icons, ...pictures].filter(isOwn));
}

const isInOption = (icon: Element | null): boolean => matches(icon?.parentElement, '[role=option]');

const isLeading = (icon: Element | null): boolean => !icon?.previousSibling?.textContent?.trim();
