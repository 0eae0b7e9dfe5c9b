import { enableConfirmAttribute, XAlert } from './full/alert.js';

XAlert.define();
enableConfirmAttribute();

export * from './functions/shared-exports.js';
export { enableConfirmAttribute, XAlert };
export { confirmAlert, presentAlert, promptAlert } from './full/alert.js';
export type { AlertAction, AlertOptions, ConfirmOptions, PromptOptions } from './functions/present-alert.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-alert': XAlert;
  }
}
