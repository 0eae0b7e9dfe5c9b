import '@awesome.me/webawesome/dist/components/dialog/dialog.js';
import '@awesome.me/webawesome/dist/components/drawer/drawer.js';
import '@awesome.me/webawesome/dist/components/popover/popover.js';

export const popover = {
  markup: (id, content) =>
    `<button id="${id}">Open</button><wa-popover for="${id}" placement="bottom">${content}</wa-popover>`,
  hide: (element) => element.hide(),
};
