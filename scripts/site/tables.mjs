import { textOf } from './inline-text.mjs';

/** Writes its column's name on each cell, which a phone shows in place of the header. Returns the names. */
function labelCells(table) {
  const columns = table.filter((token, index) => table[index - 1]?.type === 'th_open').map(textOf);
  const cells = table.filter(({ type }) => type === 'td_open');
  for (const [index, cell] of cells.entries()) cell.attrSet('data-column', columns[index % columns.length]);
  return columns;
}

/** How markdown-it renders the tokens of a table. */
export const tableRules = {
  table_open(tokens, start) {
    const end = tokens.findIndex(({ type }, index) => index > start && type === 'table_close');
    const columns = labelCells(tokens.slice(start, end));
    // It can scroll, so the keyboard must be able to reach it.
    return `<div class="table${columns.length > 2 ? ' wide' : ''}" tabindex="0"><table>\n`;
  },

  table_close: () => '</table></div>\n',

  // Markdown has no way to leave out a header cell, and an empty one names nothing.
  th_open(tokens, index, options, environment, renderer) {
    const [opening, inline, closing] = tokens.slice(index, index + 3);
    if (!inline.content) {
      opening.tag = 'td';
      closing.tag = 'td';
    }
    return renderer.renderToken(tokens, index, options);
  },
};
