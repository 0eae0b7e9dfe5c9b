export const popover = {
  markup: (id, content) =>
    `<button id="${id}" popovertarget="p${id}">Open</button><div id="p${id}" popover style="inset:auto;position-area:bottom">${content}</div>`,
  set: (element, isOpen) => element.togglePopover({ force: isOpen, source: element.previousElementSibling }),
  hide: (element) => element.hidePopover(),
};
