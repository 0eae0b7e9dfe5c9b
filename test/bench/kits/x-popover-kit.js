import '../../../dist/index.js';

export const popover = {
  markup: (id, content, attributes = '') =>
    `<button id="${id}">Open</button><x-popover for="${id}" ${attributes}>${content}</x-popover>`,
  hide: (element) => element.hide(),
};

export function showSheet(content) {
  document.body.innerHTML = `<x-sheet detents="medium large"><h2 slot="header">Title</h2>${content}</x-sheet>`;
  return document.body.firstChild.show();
}
