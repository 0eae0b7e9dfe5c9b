import '../../../dist/index.js';

export const popover = {
  markup: (id, content) => `<button id="${id}">Open</button><x-popover for="${id}">${content}</x-popover>`,
  hide: (element) => element.hide(),
};

export function createSheet(content) {
  document.body.insertAdjacentHTML(
    'beforeend',
    `<x-sheet detents="50% large"><h2 slot="header">Title</h2>${content}</x-sheet>`,
  );
  const sheet = document.body.lastChild;
  return { show: () => sheet.show(), hide: () => sheet.hide() };
}

export { overlays } from './x-popover-kit-markup.js';
