import { LIVE_REGION } from '../../features/guests/evidence.js';
import { awaitsHydration } from '../../features/modality/modality.js';
import { setAttribute, setAttributes, wordsIn, type Attributes } from '../../support/attributes.js';
import { LentAttributes } from '../../support/lent-attributes.js';
import { onAbort } from '../../support/listen.js';
import { findCandidate, FOCUSABLE } from '../../support/tabbables.js';
import { textOf } from '../../support/text.js';
import { childrenOf, contains, findByIds, findDescendant, isElement, isTextField, rootOf } from '../../support/tree.js';
import type { Presentable } from '../host.js';
import { controlOf } from '../input/trigger-aria.js';
import type { SceneView } from '../plan.js';
import { blocks } from '../stack/stack.js';
import { bareIfStill } from '../surface/overflow.js';

/** Lists the attributes that the kit has added to the element, so that a copy of it in a snapshot can drop them. */
const LENT = 'data-x-lent';

/** Takes from a closed element what the kit wrote on the open one that it was cloned from. */
export function clearStaleAria(host: Element): void {
  for (const name of wordsIn(host.getAttribute(LENT))) host.removeAttribute(name);
}

const headingIn = (root: Element): Element | undefined =>
  findDescendant(root, (element) => element.matches('h1,h2,h3,h4,h5,h6,[role=heading]'));

/** What names a control ahead of its own text, which for a select is the value. */
function controlLabel(source: Element | null): string {
  if (!source) return '';
  const control = controlOf(source);
  const ids = control.getAttribute('aria-labelledby');
  const labels = control.hasAttribute('aria-label') ? [] : [...((control as HTMLButtonElement).labels ?? [])];
  const texts = (ids ? findByIds(control, ids) : labels)
    .filter((label) => label !== control)
    .map((label) => textOf(label, { skip: FOCUSABLE }));
  return texts.join(' ').trim();
}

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
    this.#lent = new LentAttributes(signal, (records) => {
      if (records.some(({ attributeName }) => attributeName === LENT)) host.attributesMorphed();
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
    const { plan, parts, layer, source } = this.#scene;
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
    const takesPresses = layer.level === 'modal' && !dialog;
    setAttributes(parts.frame, { tabindex: takesPresses && -1, role: !takesPresses && 'none' });
    const bodyName = (isListInDialog || (isList && !!textOf(header))) && name;
    // Focus stays on the control of such a list.
    const isBare =
      plan.role === 'listbox' && !isListInDialog && !bodyName && !!source && !findCandidate(parts.body, isTextField);
    setAttributes(parts.body, {
      role: isList && (isListInDialog ? plan.role : 'group'),
      'aria-label': bodyName,
      'data-bare': isBare && '',
    });
    bareIfStill(parts.body);
    // A body with no control takes focus itself, and its text would be read again as its name.
    const isText = plan.role === 'dialog' && !findCandidate(parts.body, (node) => node.matches(FOCUSABLE));
    setAttribute(parts.body.querySelector('slot:not([name])')!, 'role', isText && 'group');
    if (!awaitsHydration(this.#scene)) this.#writeOnHost(outer);
  }

  #writeOnHost(outer: Attributes): void {
    const host = this.#host;
    const { layer } = this.#scene;
    const guests = blocks(layer) ? (layer.guests ?? []) : [];
    // A screen reader keeps to a modal dialog and what that owns. An id cannot own a guest in another root, and
    // would take one out of the live region that announces it.
    const ownsGuests = guests.every(
      (guest) => rootOf(guest) === rootOf(host) && !guest.parentElement?.closest(LIVE_REGION),
    );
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
    return findByIds(this.#host, this.#authored(name));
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
    return controlLabel(source) || textOf(source) || textOf(parts.surface.querySelector('[part=message]'));
  }

  /** It is copied as text, because a reference to something that a modal has made inert gives none. */
  #description(): string {
    const referred = this.#referredToBy('aria-describedby').map((element) => textOf(element));
    return referred.join(' ') || textOf(this.#scene.parts.surface.querySelector('[part=message]'));
  }
}
