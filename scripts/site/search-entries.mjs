import { textOf } from './inline-text.mjs';
import { USUAL_WORDS } from './usual-words.mjs';

const isProse = ({ type }, index, tokens) => type === 'inline' && tokens[index - 1].type !== 'th_open';

/** Each cell of a table row and each paragraph ends with a mark, so that an excerpt does not run them together. */
function proseOf(tokens) {
  const passages = tokens.filter(isProse).map(textOf);
  const sentences = passages.filter(Boolean).map((text) => (/[.:?!]$/.test(text) ? text : `${text} ·`));
  return sentences.join(' ').replace(/ ·$/, '');
}

function codeOf(tokens) {
  const fences = tokens.filter(({ type }) => type === 'fence');
  return fences.map(({ content }) => content).join(' ');
}

/** The name of a section in `USUAL_WORDS`. */
function placeOf(file, { id, level }) {
  const page = file.replace(/^docs\/|\.md$/g, '');
  return level === 1 ? page : `${page}#${id}`;
}

/** What the search looks through: one entry for each section of the manual. */
export function searchEntries(manual) {
  const places = manual.flatMap(({ file, sections }) => sections.map((section) => placeOf(file, section)));
  const lost = Object.keys(USUAL_WORDS).filter((place) => !places.includes(place));
  if (lost.length) throw new Error(`usual-words.mjs names sections that the manual lacks: ${lost.join(', ')}.`);
  return manual.flatMap(({ file, address, label, group, sections }) =>
    sections.map((section) => ({
      id: `${address}#${section.id}`,
      page: label,
      isReference: group === 'Reference',
      heading: section.level === 1 ? label : section.heading,
      words: USUAL_WORDS[placeOf(file, section)] ?? '',
      prose: proseOf(section.tokens),
      code: codeOf(section.tokens),
    })),
  );
}
