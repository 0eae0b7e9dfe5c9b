import MarkdownIt from 'markdown-it';
import { codeBlock } from './code.mjs';
import { escape } from './escape.mjs';
import { liveExample } from './example.mjs';
import { textOf } from './inline-text.mjs';
import { tableRules } from './tables.mjs';

/** Code up to this length is kept on one line. */
const LONGEST_NAME = 26;

export const markdown = new MarkdownIt({ html: true });
const { rules } = markdown.renderer;

export const languageOf = (fence) => fence.info.trim().split(/\s/)[0];

rules.fence = (tokens, index) => {
  const fence = tokens[index];
  const code = fence.content.trimEnd();
  return fence.meta?.example ? liveExample(code, fence.meta.example) : codeBlock(code, languageOf(fence));
};

rules.code_block = (tokens, index) => codeBlock(tokens[index].content.trimEnd(), 'text');

// The link stands beside the heading, so that it is no part of the heading's name.
rules.heading_open = (tokens, index, options, environment, renderer) =>
  `<div class="heading">${renderer.renderToken(tokens, index, options)}`;

rules.heading_close = (tokens, index) => {
  const [opening, inline] = tokens.slice(index - 2, index);
  const label = escape(`Link to ${textOf(inline)}`);
  return `</${opening.tag}><a href="#${escape(opening.attrGet('id'))}" aria-label="${label}">#</a></div>\n`;
};

rules.code_inline = (tokens, index) => {
  const { content } = tokens[index];
  return `<code${content.length > LONGEST_NAME ? '' : ' class="name"'}>${escape(content)}</code>`;
};

Object.assign(rules, tableRules);
