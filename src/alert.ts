import { XAlert } from './elements/alert-element.js';
import { enableConfirmAttribute } from './functions/confirm-attribute.js';

XAlert.define();
enableConfirmAttribute();

export * from './shared-exports.js';
export { XAlert };
export { confirmAlert, presentAlert, promptAlert } from './functions/present-alert.js';
export type { AlertAction, AlertOptions, ConfirmOptions, PromptOptions } from './functions/present-alert.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-alert': XAlert;
  }
}
