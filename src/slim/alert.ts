import { XAlert } from '../elements/alert-element.js';
import { featuresOf } from '../elements/feature-list.js';
import { essentials, interactive } from '../elements/feature-sets.js';
import { alerting } from '../features/alert/alert.js';
import { effects } from '../features/effects/effects.js';
import { enableConfirmAttribute } from '../functions/confirm-attribute.js';
import { incomplete } from './incomplete.js';

featuresOf('alert').add(incomplete, essentials, interactive, effects, alerting);
XAlert.define();
enableConfirmAttribute();

export { enableConfirmAttribute, XAlert };
export { confirmAlert, presentAlert, promptAlert } from '../functions/present-alert.js';
export type { AlertAction, AlertOptions, ConfirmOptions, PromptOptions } from '../functions/present-alert.js';

declare global {
  interface HTMLElementTagNameMap {
    'x-alert': XAlert;
  }
}
