// Loaded when the search first opens.
import MiniSearch from 'minisearch';
import entries from 'virtual:search-entries';

const MOST_RESULTS = 12;
const EXCERPT_LEAD = 24;
const EXCERPT_LENGTH = 160;

const index = new MiniSearch({
  fields: ['heading', 'page', 'prose', 'code'],
  storeFields: ['heading', 'page', 'prose'],
  // The default leaves `<`, `=` and backticks in a word.
  tokenize: (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [],
  searchOptions: {
    boost: { heading: 4, page: 1.5, code: 0.4 },
    combineWith: 'AND',
    prefix: true,
    fuzzy: (term) => (term.length > 4 ? 1 : false),
  },
});
index.addAll(entries);

/** The stretch of a section's text around its first match. */
function excerpt(prose, pattern) {
  const match = prose.search(pattern);
  const start = match > EXCERPT_LEAD ? prose.lastIndexOf(' ', match - EXCERPT_LEAD) + 1 : 0;
  const end = prose.indexOf(' ', start + EXCERPT_LENGTH);
  return `${start ? '… ' : ''}${end < 0 ? prose.slice(start) : `${prose.slice(start, end)} …`}`;
}

/** The best sections. `pattern` captures the words that matched, which hold only letters and digits. */
export function search(query) {
  const best = index.search(query).slice(0, MOST_RESULTS);
  return best.map(({ id, page, heading, prose, terms }) => {
    const longestFirst = [...terms].sort((one, other) => other.length - one.length);
    const pattern = new RegExp(`\\b(${longestFirst.join('|')})`, 'i');
    return { address: id, page, heading, pattern, excerpt: excerpt(prose, pattern) };
  });
}
