import MarkdownIt from 'markdown-it';
import { codeBlock } from './code.mjs';
import { escape } from './escape.mjs';
import { liveExample } from './example.mjs';

/** Text up to this length is kept on one line if it is code, and may have a narrow column. */
const LONGEST_NAME = 26;

export const markdown = new MarkdownIt({ html: true });
const { rules } = markdown.renderer;

export const languageOf = (fence) => fence.info.trim().split(/\s/)[0];

/** The words of an inline token, without their markup. */
export function textOf(inline) {
  const words = inline.children.map(({ type, content }) => {
    if (type.endsWith('break')) return ' ';
    return type === 'text' || type === 'code_inline' ? content : '';
  });
  return words.join('');
}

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

// A wide table scrolls, so the keyboard must be able to reach it.
rules.table_open = () => '<div class="table" tabindex="0"><table>\n';
rules.table_close = () => '</table></div>\n';

rules.td_open = (tokens, index, options, environment, renderer) => {
  if (textOf(tokens[index + 1]).length > LONGEST_NAME) tokens[index].attrJoin('class', 'sentence');
  return renderer.renderToken(tokens, index, options);
};

rules.code_inline = (tokens, index) => {
  const { content } = tokens[index];
  return `<code${content.length > LONGEST_NAME ? '' : ' class="name"'}>${escape(content)}</code>`;
};

// Markdown has no way to leave out a header cell, and an empty one names nothing.
rules.th_open = (tokens, index, options, environment, renderer) => {
  const [opening, inline, closing] = tokens.slice(index, index + 3);
  if (!inline.content) {
    opening.tag = 'td';
    closing.tag = 'td';
  }
  return renderer.renderToken(tokens, index, options);
};
