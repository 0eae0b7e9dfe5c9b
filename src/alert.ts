import { XAlert } from './elements/alert-element.js';

XAlert.define();

export * from './shared-exports.js';
export { XAlert };
export { confirmAlert, presentAlert, promptAlert } from './functions/present-alert.js';
export type { AlertAction, AlertOptions, ConfirmOptions, PromptOptions } from './functions/present-alert.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-alert': XAlert;
  }
}
