// It has no overlay sheet or drawer, so its dialog stands in for one.
import '@vaadin/confirm-dialog';
import '@vaadin/context-menu';
import '@vaadin/dialog';
import '@vaadin/popover';
import '@vaadin/tooltip';

export const popover = {
  markup: (id, content) =>
    `<button id="${id}">Open</button><vaadin-popover for="${id}" position="bottom">${content}</vaadin-popover>`,
  set: (element, isOpen) => (element.opened = isOpen),
  hide: (element) => (element.opened = false),
};

export const overlays = (content) => ({
  popover: { markup: `<vaadin-popover for="go" position="bottom">${content}</vaadin-popover>`, hide: popover.hide },
  tooltip: {
    markup: '<vaadin-tooltip for="go" text="A tip" hover-delay="0"></vaadin-tooltip>',
    seen: '[role=tooltip]',
  },
  alert: {
    markup: '<vaadin-confirm-dialog header="Title"><p class="seen">Some text</p></vaadin-confirm-dialog>',
    show: (element) => (element.opened = true),
    hide: popover.hide,
  },
});
