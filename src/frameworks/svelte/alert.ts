import { XAlert } from '../../elements/alert-element.js';
import { createComponent, type Component, type ComponentProps } from './component.js';

export type AlertProps = ComponentProps<XAlert>;

/** A question that needs an answer: a centred alert, or a confirmation dialog. */
export const Alert: Component<XAlert> = createComponent({ tag: 'x-alert', element: XAlert });
