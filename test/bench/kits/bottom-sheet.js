import { registerSheetElements } from 'pure-web-bottom-sheet';

registerSheetElements();

export function createSheet(content) {
  document.body.insertAdjacentHTML(
    'beforeend',
    `<bottom-sheet-dialog-manager><dialog><bottom-sheet swipe-to-dismiss nested-scroll tabindex="0">
      <div slot="snap" style="--snap:100%"></div><div slot="snap" style="--snap:50%" class="initial"></div>
      <h2 slot="header">Title</h2>${content}</bottom-sheet></dialog></bottom-sheet-dialog-manager>`,
  );
  const dialog = document.querySelector('dialog');
  return { show: () => dialog.showModal(), hide: () => dialog.close() };
}
