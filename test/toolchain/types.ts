// Compiled against the installed package. Each expected error fails the compilation if it goes away.
import { presentAlert, presentPopover, promptAlert, XPopover, type Reason } from 'x-popover-kit';
import { anchorTo } from 'x-popover-kit/anchor';
import { XSheet } from 'x-popover-kit/classes';

const popover: XPopover = document.createElement('x-popover');
popover.placement = 'bottom-start';
// @ts-expect-error -- there is no such placement
popover.placement = 'under';
// @ts-expect-error -- it is read-only
popover.presentation = 'sheet';

export const reasons: Reason[] = [];
popover.addEventListener('x-hide', (event) => reasons.push(event.reason));
popover.addEventListener('x-dismiss', (event) => event.respondWith(Promise.resolve(true)));

const { value } = await presentAlert({
  actions: [{ label: 'Keep', value: 'keep' }, { label: 'Two', value: 2 }, { label: 'Bare' }],
});
export const inferred: 'keep' | 2 | 'Bare' | undefined = value;
// @ts-expect-error -- no action has this value
export const impossible = value === 'drop';

export const ok: 'ok' | undefined = (await presentAlert({ heading: 'Saved' })).value;
export const text: string | null = await promptAlert({ validate: async (name) => (name ? undefined : 'Required') });
// @ts-expect-error -- a popover has no edge
await presentPopover({ edge: 'top' });

export const stop: () => void = anchorTo(document.body, { x: 0, y: 0 }, { placement: 'top' });
export class Drawer extends XSheet {}
Drawer.define('my-drawer');
