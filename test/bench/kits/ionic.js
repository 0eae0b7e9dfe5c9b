import { initialize } from '@ionic/core/components';
import { defineCustomElement as defineAlert } from '@ionic/core/components/ion-alert.js';
import { defineCustomElement as defineModal } from '@ionic/core/components/ion-modal.js';
import { defineCustomElement as definePopover } from '@ionic/core/components/ion-popover.js';

// It does not look at the reduced-motion setting.
initialize({ animated: false });
for (const define of [defineAlert, defineModal, definePopover]) define();

export const popover = {
  markup: (id, content) => `<button id="${id}">Open</button><ion-popover trigger="${id}">${content}</ion-popover>`,
  hide: (element) => element.dismiss(),
};

export function showSheet(content) {
  document.body.innerHTML = `<ion-modal><h2>Title</h2><div style="height:100%;overflow:auto">${content}</div></ion-modal>`;
  return Object.assign(document.body.firstChild, { breakpoints: [0, 0.5, 1], initialBreakpoint: 0.5 }).present();
}
