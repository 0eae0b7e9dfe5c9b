import { elementsOf } from './manifest.mjs';

const code = (text) => `\`${text}\``;
const cell = (text) => text.replaceAll('|', '\\|');
const signature = ({ name, kind, parameters = [] }) =>
  kind === 'method'
    ? `${name}(${parameters.map((parameter) => parameter.name + (parameter.optional ? '?' : '')).join(', ')})`
    : name;

function valuesOf({ type }) {
  const words = type?.text.match(/(?<=')[\w-]+(?=')/g);
  // Long lists are patterns, and others are open to any text. The sentence explains both.
  return words && words.length < 10 && !type.text.endsWith('| string') ? ` One of ${words.map(code).join(', ')}.` : '';
}

const TABLES = {
  attributes: [
    ['Attribute', 'Property', 'Default', 'Meaning'],
    (entry) => [code(entry.name), code(entry.fieldName), entry.default ?? 'none', entry.description + valuesOf(entry)],
  ],
  members: [
    ['Property or method', 'Meaning'],
    (entry) => !entry.attribute && [code(`${entry.static ? 'static ' : ''}${signature(entry)}`), entry.description],
  ],
  events: [['Event', 'Class', 'When'], (entry) => [code(entry.name), code(entry.type.text), entry.description]],
  slots: [['Slot', 'Meaning'], (entry) => [entry.name ? code(entry.name) : 'default', entry.description]],
  cssParts: [['Part', 'Meaning'], (entry) => [code(entry.name), entry.description]],
  cssProperties: [
    ['Custom property', 'Default', 'Meaning'],
    (entry) => [code(entry.name), entry.default, entry.description],
  ],
  cssStates: [['Custom state', 'Meaning'], (entry) => [code(`:state(${entry.name})`), entry.description]],
};

function tables(element, include) {
  return Object.entries(TABLES).flatMap(([key, [headings, toRow]]) => {
    const rows = element[key]
      .filter((entry) => include(key, entry))
      .map(toRow)
      .filter(Boolean);
    const lines = [headings, headings.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`);
    return rows.length ? [lines.join('\n')] : [];
  });
}

/** The text of `docs/api.md`. */
export function apiReference(manifest) {
  const elements = elementsOf(manifest);
  const isShared = (key, entry) =>
    elements.every((element) =>
      element[key].some((other) => other.name === entry.name && other.description === entry.description),
    );
  const sections = elements.flatMap((element) => [
    `## \`<${element.tagName}>\``,
    element.description,
    ...tables(element, (key, entry) => !isShared(key, entry)),
  ]);
  const intro =
    '`npm run build` writes this page from `custom-elements.json`. The functions are in [Functions](functions.md).';
  return `${['# API reference', intro, '## All three elements', ...tables(elements[0], isShared), ...sections].join('\n\n')}\n`;
}
