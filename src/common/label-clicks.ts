import { pressId } from '../kernel/index.js';
import { afterEvent } from '../support/after-event.js';
import { pathOf } from '../support/listen.js';

/** For each element that has had the click of a label, the control on which the browser will repeat it. */
const labelled = new WeakMap<Element, { control: Element; press: number }>();

/** Whether this click is the browser's repeat, on a label's control, of one that `container` has just had. */
export function repeatsClick(event: Event, container: Element): boolean {
  const path = pathOf(event);
  const expected = labelled.get(container);
  if (expected?.press === pressId() && path.includes(expected.control)) return true;
  const { control } = (path.find((element) => element.localName === 'label') ?? {}) as Partial<HTMLLabelElement>;
  if (control && !path.includes(control)) {
    labelled.set(container, { control, press: pressId() });
    afterEvent(event, () => labelled.delete(container), 'default');
  }
  return false;
}
