import { enableConfirmAttribute, XAlert } from '../../full/alert.js';
import { kindOf } from '../kind.js';
import { createComponent, type Component, type ComponentProps } from './component.js';

export type AlertProps<Item = unknown, Value = unknown> = ComponentProps<XAlert, Item, Value>;

/** A question that needs an answer: a centred alert, or a confirmation dialog. */
export const Alert: Component<XAlert> = createComponent('Alert', kindOf(XAlert, enableConfirmAttribute));
