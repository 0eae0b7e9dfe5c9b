import { nothing, render } from 'lit';
import { childrenOf } from '../../support/tree.js';
import { guarded, warn } from '../../support/warn.js';
import type { Subject } from '../types.js';

/** Keeps an element's lazy content in the light DOM, where the page's styles and forms reach it. */
export function lazyContent(host: Subject, slot: Element): { update(): boolean; clear(): void } {
  let markers: Comment[] = [];
  let shownItem: unknown;
  let shownMaker: unknown;

  /** True if the content changed. */
  function update(): boolean {
    const { item } = host;
    const renderItem = item == null ? undefined : host.renderItem;
    const template = renderItem ? undefined : templateFor(item);
    const maker = renderItem ?? template;
    // A morph takes away what the server's markup does not have.
    const isIntact = markers.every((marker) => marker.parentNode);
    if (isIntact && Object.is(item, shownItem) && maker === shownMaker) return false;
    if (!isIntact) for (const marker of markers.splice(0)) marker.remove();
    shownItem = item;
    shownMaker = maker;

    // If `renderItem` throws, what was on screen stays.
    guarded(() => {
      const value = renderItem ? renderItem.call(host, item) : template && document.importNode(template.content, true);
      // A forwarded template is stamped where it was written.
      if (maker) renderIn(value, template?.parentElement ?? host);
      else clear();
    });
    return true;
  }

  function clear(): void {
    const [end] = markers;
    if (end?.parentElement) renderIn(nothing, end.parentElement);
    for (const marker of markers.splice(0)) marker.remove();
  }

  function renderIn(value: unknown, parent: HTMLElement): void {
    if (markers[0]?.parentNode !== parent) {
      clear();
      // With an end marker, children that a framework appends later are not taken for ours.
      const end = parent.appendChild(document.createComment(''));
      render(nothing, parent, { renderBefore: end });
      markers = [end, end.previousSibling as Comment];
    }
    render(value, parent, { renderBefore: markers[0] });
  }

  function templateFor(item: unknown): HTMLTemplateElement | undefined {
    const templates = childrenOf(slot).filter((child) => child.localName === 'template') as HTMLTemplateElement[];
    const named = (name: unknown) => templates.find(({ dataset }) => dataset.item === name);
    const template = named(item) ?? named(undefined);
    if (!template && templates[0] && typeof item === 'string') {
      warn(
        host,
        `has no template for item="${item}". Accepted: ${templates.map(({ dataset }) => dataset.item).join(', ')}.`,
      );
    }
    return template;
  }

  return { update, clear };
}
