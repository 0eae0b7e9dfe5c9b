import { textOf } from './inline-text.mjs';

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

/** What the search looks through: one entry for each section of the manual. */
export const searchEntries = (manual) =>
  manual.flatMap(({ address, label, sections }) =>
    sections.map(({ id, heading, level, tokens }) => ({
      id: `${address}#${id}`,
      page: label,
      heading: level === 1 ? label : heading,
      prose: proseOf(tokens),
      code: codeOf(tokens),
    })),
  );
