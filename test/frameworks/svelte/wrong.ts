import type { ComponentProps } from 'svelte';
import type { SvelteHTMLElements } from 'svelte/elements';
import type { Popover } from 'x-popover-kit/svelte';

// @ts-expect-error -- there is no such placement
export const wrong: SvelteHTMLElements['x-popover'] = { placement: 'under' };
// @ts-expect-error -- nor for the component
export const wrongProps: ComponentProps<typeof Popover> = { placement: 'under' };
