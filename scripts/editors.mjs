import { mkdirSync, writeFileSync } from 'node:fs';
import { generateJetBrainsWebTypes } from 'custom-element-jet-brains-integration';
import { generateVsCodeCustomElementData } from 'custom-element-vs-code-integration';
import { elementsOf } from './manifest.mjs';

const outdir = 'dist/editors';

/** The attributes, and the properties under their own names, as members of a TypeScript type. */
function propsOf({ name, attributes, members }) {
  const properties = members.filter((member) => member.kind === 'field' && !member.readonly);
  const fields = new Map([...properties, ...attributes].map((entry) => [entry.name, entry]));
  return [...fields]
    .map(
      ([key, { fieldName = key, description }]) => `  /** ${description} */\n  '${key}'?: Kit.${name}['${fieldName}'];`,
    )
    .join('\n');
}

const camelCase = (name) => name.replace(/(^|-)(\w)/g, (_, __, letter) => letter.toUpperCase());

/** Svelte's own typings have these. They go on every element, because a custom button takes them too. */
const COMMAND_ATTRIBUTES = `
    /** The id of the element that this button commands. */
    commandfor?: string | undefined;
    /** What it asks of that element. */
    command?: '--show' | '--hide' | '--toggle' | (string & {}) | undefined;
  `;

const REACT_STYLE = 'CSSProperties | (CSSProperties & Record<`--${string}`, string | number | undefined>) | undefined';

const FRAMEWORKS = {
  react: {
    imports: "import type { CSSProperties, DetailedHTMLProps, HTMLAttributes } from 'react';",
    listener: (event) => `on${event}`,
    // React 18 passes `className` on to a custom element as it is, so it needs `class`.
    tag: (name) =>
      `Omit<DetailedHTMLProps<HTMLAttributes<Kit.${name}>, Kit.${name}>, 'style'> & ${name}Props & { class?: string; style?: ${REACT_STYLE} }`,
    augment: (tags) =>
      `declare module 'react' {\n  interface HTMLAttributes<T> {${COMMAND_ATTRIBUTES}}\n  namespace JSX {\n    interface IntrinsicElements {\n${tags}\n    }\n  }\n}`,
  },
  vue: {
    imports: "import type { HTMLAttributes, PublicProps } from 'vue';",
    listener: (event) => `on${camelCase(event)}`,
    tag: (name) => `new () => Kit.${name} & { $props: HTMLAttributes & PublicProps & ${name}Props }`,
    augment: (tags) =>
      `declare module 'vue' {\n  interface HTMLAttributes {${COMMAND_ATTRIBUTES}}\n  interface GlobalComponents {\n${tags}\n  }\n}`,
  },
  svelte: {
    imports: "import type { HTMLAttributes } from 'svelte/elements';",
    listener: (event) => `on${event}`,
    tag: (name) => `HTMLAttributes<Kit.${name}> & ${name}Props`,
    augment: (tags) => `declare module 'svelte/elements' {\n  interface SvelteHTMLElements {\n${tags}\n  }\n}`,
  },
};

/** Writes each framework's typings, for its components and the plain tags, and completion data for VS Code and JetBrains editors. */
export function writeEditorSupport(manifest) {
  mkdirSync(outdir, { recursive: true });
  const elements = elementsOf(manifest);
  for (const [framework, { imports, listener, tag, augment }] of Object.entries(FRAMEWORKS)) {
    const interfaces = elements.map((element) => {
      const listeners = element.events.map(
        ({ name, type }) => `  '${listener(name)}'?: (event: Kit.${type.text}) => void;`,
      );
      return `interface ${element.name}Props {\n${propsOf(element)}\n${listeners.join('\n')}\n}`;
    });
    const tags = elements.map(({ tagName, name }) => `      '${tagName}': ${tag(name)};`).join('\n');
    const parts = [
      `${imports}\nimport type * as Kit from '../index.js';`,
      ...interfaces,
      augment(tags),
      `export * from '../frameworks/${framework}/index.js';\n`,
    ];
    writeFileSync(`${outdir}/${framework}.d.ts`, parts.join('\n\n'));
  }
  generateVsCodeCustomElementData(structuredClone(manifest), { outdir, hideLogs: true });
  generateJetBrainsWebTypes(structuredClone(manifest), { outdir, hideLogs: true, packageJson: false });
}
