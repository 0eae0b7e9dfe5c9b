import '@awesome.me/webawesome/dist/components/dialog/dialog.js';
import '@awesome.me/webawesome/dist/components/drawer/drawer.js';
import '@awesome.me/webawesome/dist/components/dropdown/dropdown.js';
import '@awesome.me/webawesome/dist/components/tooltip/tooltip.js';
import '@awesome.me/webawesome/dist/components/popover/popover.js';

export const popover = {
  markup: (id, content) =>
    `<button id="${id}">Open</button><wa-popover for="${id}" placement="bottom">${content}</wa-popover>`,
  hide: (element) => element.hide(),
};

const byProperty = { show: (element) => (element.open = true), hide: (element) => (element.open = false) };
const item = (text) => `<wa-dropdown-item class="seen">${text}</wa-dropdown-item>`;

export const overlays = (content) => ({
  popover: { markup: `<wa-popover for="go" placement="bottom">${content}</wa-popover>`, hide: popover.hide },
  tooltip: { markup: '<wa-tooltip for="go" show-delay="0"><span class="seen">A tip</span></wa-tooltip>' },
  menu: {
    markup: `<wa-dropdown><button id="go" slot="trigger">Open</button>${['Cut', 'Copy', 'Paste'].map(item).join('')}</wa-dropdown>`,
    hide: byProperty.hide,
  },
  alert: { markup: `<wa-dialog label="Title">${content}</wa-dialog>`, ...byProperty },
  sheet: { markup: `<wa-drawer label="Title" placement="bottom">${content}</wa-drawer>`, ...byProperty },
});
