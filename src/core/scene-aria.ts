import { blocks } from '../layer/stack.js';
import { findCandidate, FOCUSABLE } from '../layer/tabbables.js';
import { setAttribute, setAttributes, type Attributes } from '../support/attributes.js';
import { LentAttributes } from '../support/lent-attributes.js';
import { onAbort } from '../support/listen.js';
import { textOf } from '../support/text.js';
import { childrenOf, contains, findById, findDescendant, isElement, rootOf } from '../support/tree.js';
import type { SceneView } from './plan.js';
import type { Presentable } from './presentable.js';
import { awaitsHydration } from './scene-level.js';

/** Lists the attributes that the kit has added to the element, so that a copy of it in a snapshot can drop them. */
const LENT = 'data-x-lent';

/** Takes from a closed element what the kit wrote on the open one that it was cloned from. */
export function clearStaleAria(host: Element): void {
  for (const name of host.getAttribute(LENT)?.split(' ') ?? []) host.removeAttribute(name);
}

const headingIn = (root: Element): Element | undefined =>
  findDescendant(root, (element) => element.matches('h1,h2,h3,h4,h5,h6,[role=heading]'));

/**
 * Gives a scene its role, name and description. They go on the element itself, where tools that read only the light
 * DOM find them, with the content below.
 */
export class SceneAria {
  readonly #scene: SceneView;
  readonly #host: Presentable;
  readonly #lent: LentAttributes;
  /** Follows edits to the text that names it. */
  readonly #nameObserver: MutationObserver;
  #dialog?: Element;

  constructor(scene: SceneView, host: Presentable, signal: AbortSignal) {
    this.#scene = scene;
    this.#host = host;
    this.#lent = new LentAttributes(signal, (names) => {
      if (names.includes(LENT)) host.attributesMorphed();
      this.update(this.#dialog);
    });
    this.#nameObserver = new MutationObserver(() => this.update(this.#dialog));
    onAbort(signal, () => this.#nameObserver.disconnect());
  }

  /** Deals now with what the page has done to the element's attributes. */
  flush(): void {
    this.#lent.flush();
  }

  /** A native `dialog` makes the element inert like the rest of the page, and so needs the role and the name itself. */
  update(dialog: Element | undefined): void {
    const { plan, parts, layer } = this.#scene;
    const header = parts.surface.querySelector('[part=header]')!;
    const isList = !!plan.pattern?.isList;
    // A list may hold only items, so beside other controls it is inside a dialog.
    const isListInDialog = isList && (blocks(layer) || this.#hasControlsOutsideBody());
    const name = plan.pattern?.isDescription ? undefined : this.#name(header);
    const outer = {
      role: this.#authored('role') ?? (isListInDialog ? 'dialog' : plan.role),
      'aria-label': name || undefined,
      'aria-description': this.#authored('aria-description') ?? (this.#description() || undefined),
    };
    this.#dialog = dialog;
    if (dialog) setAttributes(dialog, outer);
    // A press beside the controls then leaves focus in a modal, as it does in a native dialog.
    setAttribute(parts.frame, 'tabindex', layer.level === 'modal' && !dialog && -1);
    setAttributes(parts.body, {
      role: isList && (isListInDialog ? plan.role : 'group'),
      'aria-label': (isListInDialog || (isList && textOf(header))) && name,
    });
    if (!awaitsHydration(this.#scene)) this.#writeOnHost(outer);
  }

  #writeOnHost(outer: Attributes): void {
    const host = this.#host;
    const { layer } = this.#scene;
    const guests = blocks(layer) ? (layer.guests ?? []) : [];
    // A screen reader keeps to a modal dialog and what that owns. An id cannot own a guest in another root.
    const ownsGuests = guests.every((guest) => rootOf(guest) === rootOf(host));
    const attributes: Attributes = {
      ...outer,
      'aria-labelledby': outer['aria-label'] ? null : undefined,
      'aria-describedby':
        blocks(layer) && this.#referredToBy('aria-describedby').some((node) => !contains(host, node))
          ? null
          : undefined,
      'aria-modal': blocks(layer) && ownsGuests ? 'true' : undefined,
      'aria-owns': (ownsGuests && guests.map(({ id }) => id).join(' ')) || undefined,
      'data-x-childless': host.firstElementChild || host.textContent.trim() ? undefined : '',
    };
    const added = Object.keys(attributes).filter((name) => attributes[name] != null && this.#authored(name) === null);
    this.#lent.set(host, { ...attributes, [LENT]: [...added, LENT].join(' ') });
  }

  #authored(name: string): string | null {
    return this.#lent.authored(this.#host, name);
  }

  #referredToBy(name: string): Element[] {
    const ids = this.#authored(name)?.match(/\S+/g) ?? [];
    return ids.map((id) => findById(this.#host, id)).filter(isElement);
  }

  #hasControlsOutsideBody(): boolean {
    const rows = [...this.#scene.parts.surface.querySelectorAll('slot[part]')];
    return !!this.#scene.plan.closeButton || rows.some((row) => findCandidate(row, (node) => node.matches(FOCUSABLE)));
  }

  #name(header: Element): string {
    const { parts, source } = this.#scene;
    const given = this.#host.label || this.#authored('aria-label');
    this.#nameObserver.disconnect();
    if (given) return given;
    const choices = [
      () => this.#referredToBy('aria-labelledby'),
      () => [headingIn(header) ?? header],
      () => [headingIn(parts.surface)],
    ];
    for (const choice of choices) {
      const sources = choice().filter(isElement);
      const name = sources
        .map((element) => textOf(element))
        .join(' ')
        .trim();
      if (!name) continue;
      const nodes = sources.flatMap((element) => (element === header ? childrenOf(header) : element));
      for (const node of nodes)
        this.#nameObserver.observe(node, { childList: true, characterData: true, subtree: true });
      return name;
    }
    const [label] = (source as Partial<HTMLInputElement> | null)?.labels ?? [];
    return textOf(source) || textOf(label) || textOf(parts.surface.querySelector('[part=message]'));
  }

  /** It is copied as text, because a reference to something that a modal has made inert gives none. */
  #description(): string {
    const referred = this.#referredToBy('aria-describedby').map((element) => textOf(element));
    return referred.join(' ') || textOf(this.#scene.parts.surface.querySelector('[part=message]'));
  }
}
