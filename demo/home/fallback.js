// Imported before the kit: with `?fallback` in the address, this page is an engine without the Popover API.
export const isFallback = new URLSearchParams(location.search).has('fallback');

if (isFallback) {
  for (const name of ['showPopover', 'hidePopover', 'togglePopover', 'popover']) delete HTMLElement.prototype[name];
}
