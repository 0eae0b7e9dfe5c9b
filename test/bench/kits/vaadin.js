// It has no overlay sheet or drawer, so its dialog stands in for one.
import '@vaadin/confirm-dialog';
import '@vaadin/dialog';
import '@vaadin/popover';

export const popover = {
  markup: (id, content) =>
    `<button id="${id}">Open</button><vaadin-popover for="${id}" position="bottom">${content}</vaadin-popover>`,
  set: (element, isOpen) => (element.opened = isOpen),
  hide: (element) => (element.opened = false),
};
