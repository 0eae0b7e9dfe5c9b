import { nothing, render } from 'lit';
import { childrenOf } from '../../support/tree.js';
import { guarded, warn } from '../../support/warn.js';
import type { Presentable } from '../host.js';

/** Keeps an element's lazy content in the light DOM, where the page's styles and forms reach it. */
export class Content {
  readonly #host: Presentable;
  readonly #slot: Element;
  #markers: Comment[] = [];
  #item: unknown;
  #maker: unknown;

  constructor(host: Presentable, slot: Element) {
    this.#host = host;
    this.#slot = slot;
  }

  /** True if the content changed. */
  update(): boolean {
    const host = this.#host;
    const { item } = host;
    const renderItem = item == null ? undefined : host.renderItem;
    const template = renderItem ? undefined : this.#templateFor(item);
    const maker = renderItem ?? template;
    // A morph takes away what the server's markup does not have.
    const isIntact = this.#markers.every((marker) => marker.parentNode);
    if (isIntact && Object.is(item, this.#item) && maker === this.#maker) return false;
    if (!isIntact) for (const marker of this.#markers.splice(0)) marker.remove();
    this.#item = item;
    this.#maker = maker;

    // If `renderItem` throws, what was on screen stays.
    guarded(() => {
      const value = renderItem ? renderItem.call(host, item) : template && document.importNode(template.content, true);
      // A forwarded template is stamped where it was written.
      if (maker) this.#render(value, template?.parentElement ?? host);
      else this.clear();
    });
    return true;
  }

  clear(): void {
    const [end] = this.#markers;
    if (end?.parentElement) this.#render(nothing, end.parentElement);
    for (const marker of this.#markers.splice(0)) marker.remove();
  }

  #render(value: unknown, parent: HTMLElement): void {
    if (this.#markers[0]?.parentNode !== parent) {
      this.clear();
      // With an end marker, children that a framework appends later are not taken for ours.
      const end = parent.appendChild(document.createComment(''));
      render(nothing, parent, { renderBefore: end });
      this.#markers = [end, end.previousSibling as Comment];
    }
    render(value, parent, { renderBefore: this.#markers[0] });
  }

  #templateFor(item: unknown): HTMLTemplateElement | undefined {
    const templates = childrenOf(this.#slot).filter((child) => child.localName === 'template') as HTMLTemplateElement[];
    const named = (name: unknown) => templates.find(({ dataset }) => dataset.item === name);
    const template = named(item) ?? named(undefined);
    if (!template && templates[0] && typeof item === 'string') {
      warn(
        this.#host,
        `has no template for item="${item}". Accepted: ${templates.map(({ dataset }) => dataset.item).join(', ')}.`,
      );
    }
    return template;
  }
}
