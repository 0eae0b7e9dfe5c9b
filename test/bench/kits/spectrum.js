import '@spectrum-web-components/dialog/sp-dialog-wrapper.js';
import '@spectrum-web-components/overlay/sp-overlay.js';
import '@spectrum-web-components/popover/sp-popover.js';
import '@spectrum-web-components/tray/sp-tray.js';

export const popover = {
  markup: (id, content) =>
    `<button id="${id}">Open</button><sp-overlay trigger="${id}@click" type="auto" placement="bottom"><sp-popover>${content}</sp-popover></sp-overlay>`,
  hide: (element) => (element.open = false),
};
