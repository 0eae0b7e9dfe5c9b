import { html } from 'lit';

/** Splitting on a capturing pattern puts the matches at the odd places. */
const marked = (text, pattern) =>
  text.split(pattern).map((part, index) => (index % 2 ? html`<mark>${part}</mark>` : part));

export const searchResult = ({ page, heading, excerpt, pattern }, { id, href }) => html`
  <a id=${id} href=${href} role="option" tabindex="-1">
    <strong>${marked(heading, pattern)}</strong>
    <small>${page === heading ? '' : page}</small>
    <span>${marked(excerpt, pattern)}</span>
  </a>
`;
