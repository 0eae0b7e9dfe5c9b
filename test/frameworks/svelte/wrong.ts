import type { SvelteHTMLElements } from 'svelte/elements';

// @ts-expect-error -- there is no such placement
export const wrong: SvelteHTMLElements['x-popover'] = { placement: 'under' };
