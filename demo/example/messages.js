import { note } from './report.js';

function asText(value) {
  if (value?.constructor !== Object && !Array.isArray(value)) return String(value);
  try {
    return JSON.stringify(value);
  } catch {
    return String(value);
  }
}

/** Shows errors and console messages under the example, where a reader who edits it is looking. */
export function showMessages() {
  addEventListener('error', ({ message, target }) => note(message ?? `A <${target.localName}> failed to load.`), true);
  addEventListener('unhandledrejection', ({ reason }) => note(String(reason)));
  for (const level of ['log', 'warn', 'error']) {
    const write = console[level];
    console[level] = (...values) => {
      write(...values);
      note(values.map(asText).join(' '));
    };
  }
}
