export const popover = {
  markup: (id, content) =>
    `<button id="${id}" popovertarget="p${id}">Open</button><div id="p${id}" popover style="inset:auto;position-area:bottom">${content}</div>`,
  set: (element, isOpen) => element.togglePopover({ force: isOpen, source: element.previousElementSibling }),
  hide: (element) => element.hidePopover(),
};

const dialog = (content) => ({
  markup: `<dialog>${content}</dialog>`,
  show: (element) => element.showModal(),
  hide: (element) => element.close(),
});

export const overlays = (content) => ({
  popover: { markup: `<div popover>${content}</div>`, show: (element) => element.showPopover(), hide: popover.hide },
  alert: dialog(content),
  sheet: dialog(content),
});
