/** Any other click asks the browser for a new tab or window. */
export const isPlainClick = ({ ctrlKey, metaKey, shiftKey, altKey }) => !(ctrlKey || metaKey || shiftKey || altKey);

/** Follows a link once its sheet has closed: before that the page is inert, and cannot take the focus at the anchor. */
export async function followFrom(sheet, link, click) {
  click.preventDefault();
  await sheet.hide();
  location.assign(link.href);
}
