import { elementsOf } from './manifest.mjs';

const code = (text) => `\`${text}\``;
const cell = (text) => text.replaceAll('|', '\\|');
const signature = ({ name, kind, parameters = [] }) =>
  kind === 'method'
    ? `${name}(${parameters.map((parameter) => parameter.name + (parameter.optional ? '?' : '')).join(', ')})`
    : name;

function valuesOf({ type, description }) {
  const words = type?.text.match(/(?<=')[\w-]+(?=')/g);
  if (words?.every((word) => description.includes(code(word)))) return '';
  // Long lists are patterns, and others are open to any text. The sentence explains both.
  return words && words.length < 10 && !type.text.endsWith('| string') ? ` One of ${words.map(code).join(', ')}.` : '';
}

const TABLES = {
  attributes: [
    ['Attribute', 'Default', 'Meaning'],
    (entry) => [code(entry.name), entry.default ?? 'none', entry.description + valuesOf(entry)],
  ],
  members: [
    ['Property or method', 'Meaning'],
    (entry) =>
      !entry.attribute &&
      entry.privacy !== 'protected' && [code(`${entry.static ? 'static ' : ''}${signature(entry)}`), entry.description],
  ],
  events: [['Event', 'When'], (entry) => [code(entry.name), entry.description]],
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
    'Each attribute has a property in camel case, such as `closeButton`, and each event an exported class, such as `XHideEvent`. `npm run build` writes this page.';
  return `${['# API reference', intro, '## All three elements', ...tables(elements[0], isShared), ...sections].join('\n\n')}\n`;
}
