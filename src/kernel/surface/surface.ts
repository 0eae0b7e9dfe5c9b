import { html, nothing, render, type TemplateResult } from 'lit';
import { isSameList, setAttributes } from '../../support/attributes.js';
import { stringsFor } from '../../support/strings.js';
import { effectOf } from '../scene/transitions.js';
import type { Parts, Plan, Presentation } from '../types.js';

/** Each slot, followed by its nodes. */
const slottedIn = (box: Element): Node[] =>
  [...box.querySelectorAll('slot')].flatMap((slot) => [slot, ...slot.assignedNodes({ flatten: true })]);

/** The nodes in an element's shadow root. They are drawn when it first opens, and kept. */
export class Surface {
  readonly #box = document.createElement('div');
  #placedAs?: Presentation;
  #parts?: Parts;
  /** What was in the slots at the last drawing. */
  #slotted: Node[] = [];

  constructor(root: ParentNode) {
    // It stays hidden until it has a level.
    this.#box.dataset.xLayer = '';
    // A popover with no role is a group, which would stand between a list and its items.
    this.#box.setAttribute('role', 'none');
    root.append(this.#box);
  }

  draw(plan: Plan, close: (click: MouseEvent) => void): Parts {
    const box = this.#box;
    setAttributes(box, {
      'data-presentation': plan.presentation,
      'data-role': plan.role,
      'data-backdrop': plan.backdrop,
      'data-material': plan.material,
      'data-transition': effectOf(plan),
      'data-adapted': plan.group !== 'manual' && '',
      'data-scoped': !!plan.scope && '',
    });
    render(template(plan, box, close), box);

    const part = (name: string): HTMLElement => box.querySelector(`[part=${name}]`)!;
    for (const slot of box.querySelectorAll<HTMLSlotElement>('slot[part]')) {
      slot.toggleAttribute('hidden', !slot.assignedNodes({ flatten: true }).length);
    }
    const icon = box.querySelector<HTMLSlotElement>('[name=close-icon]');
    icon?.parentElement!.toggleAttribute('data-own-icon', icon.assignedNodes({ flatten: true }).length > 0);
    const surface = part('surface');
    surface.toggleAttribute('data-bar', !!plan.closeButton || !!plan.lead || !part('header').hidden);
    this.#slotted = slottedIn(box);
    this.#parts ??= { box, surface, frame: surface.parentElement!, backdrop: part('backdrop'), body: part('body') };
    return this.#parts;
  }

  get hasNewContent(): boolean {
    return !isSameList(slottedIn(this.#box), this.#slotted);
  }

  /** Lets go of the content, which may be removed while it is closed. */
  forgetContent(): void {
    this.#slotted = [];
  }

  /** Clears what the last presenter wrote inline, for the next to start from. */
  resetPlace({ presentation }: Plan): void {
    const { box, frame, surface, backdrop } = this.#parts!;
    // What opens again in the same place is laid out only once, if it has kept that place.
    const keepsPlace = presentation === 'popover' && presentation === this.#placedAs;
    for (const node of [surface, backdrop, ...(keepsPlace ? [] : [box, frame])]) node.removeAttribute('style');
    surface.removeAttribute('data-cramped');
    this.#placedAs = presentation;
  }
}

function template(
  { decorations, lead, intro, outro, closeButton }: Plan,
  box: Element,
  close: (click: MouseEvent) => void,
): TemplateResult {
  const button = html`<button part="close" type="button" aria-label=${stringsFor(box).close} @click=${close}>
    <slot name="close-icon"></slot>
  </button>`;
  return html`
    <div part="backdrop" role="none"></div>
    <span data-x-guard aria-hidden="true"></span>
    <div class="mover" role="none">
      <div class="frame" part="frame" role="none">
        ${decorations}
        <div part="surface" role="none">
          <div class="bar" part="bar" role="none">
            ${lead}
            <slot name="header" part="header"></slot>
            ${closeButton ? button : nothing}
          </div>
          <div part="body" tabindex="-1">${intro}<slot></slot></div>
          ${outro}
          <slot name="footer" part="footer"></slot>
        </div>
      </div>
    </div>
    <span data-x-guard aria-hidden="true"></span>
  `;
}
