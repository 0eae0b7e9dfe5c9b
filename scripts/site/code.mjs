import hljs from 'highlight.js';
import { escape } from './escape.mjs';
import { icon } from './icons.mjs';

/** Languages that highlight.js knows under another name. */
const ALIASES = { vue: 'xml', svelte: 'xml', astro: 'xml', 'angular-html': 'xml' };

export function highlight(code, name) {
  const language = ALIASES[name] ?? name;
  return hljs.getLanguage(language) ? hljs.highlight(code, { language }).value : escape(code);
}

export const COPY_BUTTON = `<button class="tool copy" aria-label="Copy">${icon('copy')}</button>`;

/** Code to read and copy. It can scroll, so the keyboard must be able to reach it. */
export const codeBlock = (code, language) =>
  `<div class="code" data-copyable><pre tabindex="0"><code>${highlight(code, language)}</code></pre>${COPY_BUTTON}</div>`;
