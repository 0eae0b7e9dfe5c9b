import { html, nothing, render, type TemplateResult } from 'lit';
import type { Parts, Plan } from './plan.js';
import { strings } from './strings.js';
import { setAttribute } from '../support/tree.js';

/** What an element adds to the surface that all share. */
export interface Extras {
  /** Behind the surface. */
  skin?: TemplateResult;
  /** In the body, before the default slot. */
  intro?: TemplateResult;
  /** After the body. */
  actions?: TemplateResult;
}

/** Adds the box to the shadow root. It stays hidden until it has a level. */
export function createBox(root: ParentNode): HTMLElement {
  const box = document.createElement('div');
  box.dataset.xLayer = '';
  root.append(box);
  return box;
}

export function drawSurface(box: HTMLElement, plan: Plan, extras: Extras, close: () => void): Parts {
  if (box.dataset.presentation !== plan.presentation) {
    for (const element of [box, box.querySelector('.frame')]) element?.removeAttribute('style');
    // Placing corrects this guess. When it is right, the skin is styled and laid out along with the rest.
    box.toggleAttribute('data-arrow', !!plan.bubble && !plan.bubble.noArrow);
  }
  setAttribute(box, 'data-presentation', plan.presentation);
  setAttribute(box, 'data-role', plan.role);
  setAttribute(box, 'data-backdrop', plan.backdrop);
  setAttribute(box, 'data-material', plan.material);
  box.toggleAttribute('data-adapted', !!plan.isPopover);

  const closeButton = (): TemplateResult =>
    html`<button part="close" type="button" aria-label=${strings.close} @click=${close}></button>`;
  render(
    html`
      <div part="backdrop"></div>
      <span data-x-guard></span>
      <div class="frame">
        ${extras.skin}
        <div part="handle" hidden></div>
        <div part="surface">
          <div class="bar">
            <slot name="header" part="header"></slot>
            ${plan.closeButton ? closeButton() : nothing}
          </div>
          <div part="body" tabindex="-1">${extras.intro}<slot></slot></div>
          ${extras.actions}
          <slot name="footer" part="footer"></slot>
        </div>
      </div>
      <span data-x-guard></span>
    `,
    box,
  );

  for (const slot of box.querySelectorAll<HTMLSlotElement>('slot[part]')) {
    slot.hidden = !slot.assignedNodes({ flatten: true }).length;
  }
  const part = (name: string): HTMLElement => box.querySelector(`[part=${name}]`)!;
  const surface = part('surface');
  surface.toggleAttribute('data-bar', !!plan.closeButton || !part('header').hidden);
  return {
    box,
    surface,
    frame: surface.parentElement!,
    backdrop: part('backdrop'),
    handle: part('handle'),
    body: part('body'),
  };
}
