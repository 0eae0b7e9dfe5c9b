import * as events from '../support/events.js';
import { dashed } from '../support/parse.js';

/** The event that a prop listens to: `x-after-show` for `onAfterShow`, because there is an `XAfterShowEvent`. */
export function eventTypeOf(prop: string): string | undefined {
  const name = prop.slice(2);
  if (!prop.startsWith('on') || !(`X${name}Event` in events)) return undefined;
  return `x${dashed(name)}`;
}

export const callbackProps = (): string[] => Object.keys(events).map((name) => name.replace(/^X(.+)Event$/, 'on$1'));
