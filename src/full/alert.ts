// The alert with all its features. Each export is a constant of this module, so that no bundler can go round it.
import { XAlert as bareXAlert } from '../elements/alert-element.js';
import { presentAlert as barePresentAlert } from '../functions/present-alert.js';
import { confirmAlert as bareConfirmAlert } from '../functions/present-alert.js';
import { promptAlert as barePromptAlert } from '../functions/present-alert.js';
import { enableConfirmAttribute as bareEnableConfirmAttribute } from '../functions/confirm-attribute.js';
import { featuresOf } from '../elements/feature-list.js';
import { complete, essentials, interactive } from '../elements/feature-sets.js';
import { actions } from '../features/actions/actions.js';
import { alerting } from '../features/alert/alert.js';
import { scopedBackdrop } from '../features/scoped-backdrop/scoped-backdrop.js';

featuresOf('alert').add(essentials, interactive, complete, scopedBackdrop, alerting, actions);

/** A question that needs an answer: a centred alert, or a confirmation dialog. */
export const XAlert = bareXAlert;
export type XAlert = bareXAlert;

/** Creates an alert, presents it in its turn, and removes it when it has closed. */
export const presentAlert = barePresentAlert;

/** Asks a yes-or-no question. Resolves true only if the user confirms. */
export const confirmAlert = bareConfirmAlert;

/** Asks for a line of text. Resolves with it, or with `null` if the user cancels. */
export const promptAlert = barePromptAlert;

/** Makes `data-x-confirm` work on any button, link or form, present now or added later. */
export const enableConfirmAttribute = bareEnableConfirmAttribute;
