import { initialize } from '@ionic/core/components';
import { defineCustomElement as defineAlert } from '@ionic/core/components/ion-alert.js';
import { defineCustomElement as defineModal } from '@ionic/core/components/ion-modal.js';
import { defineCustomElement as definePopover } from '@ionic/core/components/ion-popover.js';

// It does not look at the reduced-motion setting.
initialize({ animated: !matchMedia('(prefers-reduced-motion: reduce)').matches });
for (const define of [defineAlert, defineModal, definePopover]) define();

export const popover = {
  markup: (id, content) => `<button id="${id}">Open</button><ion-popover trigger="${id}">${content}</ion-popover>`,
  hide: (element) => element.dismiss(),
  set: (element, isOpen) => (element.isOpen = isOpen),
};

export function createSheet(content) {
  document.body.insertAdjacentHTML(
    'beforeend',
    `<ion-modal><h2>Title</h2><div style="height:100%;overflow:auto">${content}</div></ion-modal>`,
  );
  const sheet = Object.assign(document.body.lastChild, { breakpoints: [0, 0.5, 1], initialBreakpoint: 0.5 });
  return { show: () => sheet.present(), hide: () => sheet.dismiss() };
}

const overlay = (tag, attributes, content) => ({
  markup: `<${tag} trigger="go" ${attributes}>${content}</${tag}>`,
  hide: popover.hide,
});

export const overlays = (content) => ({
  popover: overlay('ion-popover', '', content),
  alert: {
    ...overlay('ion-alert', 'header="Title" message="Some text"', ''),
    properties: { buttons: ['OK'] },
    seen: '.alert-message',
  },
  sheet: { ...overlay('ion-modal', '', content), properties: { breakpoints: [0, 0.5], initialBreakpoint: 0.5 } },
});
