// Loaded when the search first opens.
import MiniSearch from 'minisearch';
import entries from 'virtual:search-entries';

const EXCERPT_LEAD = 24;
const EXCERPT_LENGTH = 160;

// The default leaves `<`, `=` and backticks in a word.
const tokenize = (text) => text.match(/[\p{L}\p{N}]+/gu) ?? [];

const index = new MiniSearch({
  fields: ['heading', 'words', 'page', 'prose', 'code'],
  storeFields: ['heading', 'page', 'prose', 'isReference'],
  tokenize,
  searchOptions: {
    boost: { heading: 4, words: 4, page: 1.5, code: 0.4 },
    // A page that teaches a thing comes before one that lists it.
    boostDocument: (id, term, { isReference }) => (isReference ? 0.4 : 1),
    combineWith: 'AND',
    prefix: true,
  },
});
index.addAll(entries);

/** The same for "Drop-downs" and "dropdown". */
const keyOf = (words) =>
  words
    .toLowerCase()
    .replace(/[^\p{L}\p{N}]/gu, '')
    .replace(/s$/, '');
const teaches = ({ words }, key) => !!key && words.split(',').map(keyOf).includes(key);
const allowOneSlip = { fuzzy: (term) => (term.length > 4 ? 1 : false) };

/** The stretch of a section's text around its first match. */
function excerpt(prose, pattern) {
  const match = prose.search(pattern);
  const start = match > EXCERPT_LEAD ? prose.lastIndexOf(' ', match - EXCERPT_LEAD) + 1 : 0;
  const end = prose.indexOf(' ', start + EXCERPT_LENGTH);
  return `${start ? '… ' : ''}${end < 0 ? prose.slice(start) : `${prose.slice(start, end)} …`}`;
}

/** All the sections that match, with those that teach a usual word first. */
function rank(query) {
  const key = keyOf(query);
  const teachers = entries.filter((entry) => teaches(entry, key));
  const others = index.search(query).filter(({ id }) => !teachers.some((teacher) => teacher.id === id));
  const found = [...teachers.map((teacher) => ({ ...teacher, terms: [...tokenize(query), key] })), ...others];
  return found.length ? found : index.search(query, allowOneSlip);
}

/** `pattern` captures the words that matched, which hold only letters and digits. */
export function search(query) {
  return rank(query).map(({ id, page, heading, prose, terms }) => {
    const longestFirst = [...terms].sort((one, other) => other.length - one.length);
    const pattern = new RegExp(`\\b(${longestFirst.join('|')})`, 'i');
    return { address: id, page, heading, pattern, excerpt: excerpt(prose, pattern) };
  });
}
