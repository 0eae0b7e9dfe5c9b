import GithubSlugger from 'github-slugger';
import { addressOf, linkBetween, targetOf } from './addresses.mjs';
import { textOf } from './inline-text.mjs';
import { languageOf, markdown } from './markdown.mjs';
import { readText } from './repository.mjs';

/** Gives each heading GitHub's id, and returns the stretch of tokens that each one starts. */
function splitIntoSections(tokens) {
  const slugger = new GithubSlugger();
  const sections = [];
  for (const [index, token] of tokens.entries()) {
    if (token.type !== 'heading_open') {
      const isHeadingText = tokens[index - 1]?.type === 'heading_open';
      if (!isHeadingText) sections.at(-1)?.tokens.push(token);
      continue;
    }
    const heading = textOf(tokens[index + 1]);
    const id = slugger.slug(heading);
    token.attrSet('id', id);
    sections.push({ id, heading, level: Number(token.tag.slice(1)), tokens: [] });
  }
  return sections;
}

/** Names each HTML example after its section, for screen readers. Returns their markup. */
function markExamples(sections) {
  const examples = [];
  for (const { heading, tokens } of sections) {
    for (const fence of tokens.filter((token) => token.type === 'fence' && languageOf(token) === 'html')) {
      examples.push(fence.content);
      fence.meta = { example: `Example ${examples.length}: ${heading}` };
    }
  }
  return examples;
}

/** Points links and pictures at the site instead of the repository. Returns the files that they name. */
function redirectLinks(tokens, file) {
  const linkedFiles = [];
  for (const token of tokens.flatMap(({ children }) => children ?? [])) {
    const attribute = { link_open: 'href', image: 'src' }[token.type];
    const target = attribute && targetOf(token.attrGet(attribute), file);
    if (!target) continue;
    token.attrSet(attribute, encodeURI(linkBetween(addressOf(file), addressOf(target.file))) + target.anchor);
    if (token.type === 'image') token.attrSet('vite-ignore', '');
    linkedFiles.push(target.file);
  }
  return linkedFiles;
}

/** One Markdown file, as the site needs it. */
export function readManualPage(file) {
  const tokens = markdown.parse(readText(file), {});
  const sections = splitIntoSections(tokens);
  const examples = markExamples(sections);
  const linkedFiles = redirectLinks(tokens, file);
  return {
    file,
    address: addressOf(file),
    title: sections[0]?.heading ?? file,
    sections,
    examples,
    linkedFiles,
    content: markdown.renderer.render(tokens, markdown.options, {}),
  };
}
