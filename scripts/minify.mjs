import { transformSync } from 'esbuild';
import { minify } from 'terser';

const OWN_NOTICE = '/*! x-popover-kit (MIT) */';
const NOTICE = '/*! x-popover-kit (MIT), with Lit (BSD-3-Clause, Google LLC) and Floating UI (MIT) */';

/** Has Chromium compile the whole file while it loads, which is otherwise half of a first click. It must come first. */
const COMPILE_HINT = '//# allFunctionsCalledOnLoad';

/** These are safe here, since the kit calls no function with `new` that is not a class. */
const ARROWS = { unsafe_arrows: true, unsafe_methods: true };

const minifyCss = (css) => transformSync(css, { loader: 'css', minify: true, target: 'safari15.4' }).code.trim();

/** No template of the kit has white space that matters at the end of a line. */
const minifyHtml = (html) => html.replace(/(?<=[>}`])\s*\n\s*(?=[<$`])/g, '').replace(/(?<=[>}]) (?=\$\{|<)/g, '');

/** A Vite plugin that shrinks Lit's `css` and `html` literals, which no JavaScript minifier looks into. */
export const minifyTemplates = () => ({
  name: 'minify-templates',
  enforce: 'pre',
  transform(code, id) {
    if (!/\/src\/.*\.ts$/.test(id)) return;
    // The lines that were saved follow the literal, so that line numbers in source maps stay right.
    const keepingLines = (before, after) => after + '\n'.repeat(before.split('\n').length - after.split('\n').length);
    return {
      code: code
        .replace(/\bcss`([^`]*)`/g, (literal, css) => keepingLines(literal, `css\`${minifyCss(css)}\``))
        .replace(/\bhtml`(?:[^`]|(?<=html)`[^`]*`)*?(?<!html)`/g, (literal) =>
          keepingLines(literal, minifyHtml(literal)),
        ),
      map: null,
    };
  },
});

/** A Vite plugin that minifies a whole bundle, to ASCII so that no page's encoding can garble it. */
export const minifyBundle = () => ({
  name: 'minify-bundle',
  renderChunk: {
    order: 'post',
    async handler(source, { moduleIds }, { format }) {
      const notice = moduleIds.some((id) => id.includes('node_modules')) ? NOTICE : OWN_NOTICE;
      const preamble = `${COMPILE_HINT}\n${notice}`;
      const { code, map } = await minify(source, {
        ecma: 2021,
        module: format === 'es',
        compress: { passes: 3, ...ARROWS },
        format: { ascii_only: true, comments: false, preamble },
        sourceMap: true,
      });
      return { code, map };
    },
  },
});

/** A Vite plugin that simplifies each module, as not every app's minifier does. Names and line breaks stay, for debugging. */
export const simplifyModules = () => ({
  name: 'simplify-modules',
  renderChunk: {
    order: 'post',
    async handler(source) {
      const { code, map } = await minify(source, {
        ecma: 2021,
        module: true,
        mangle: false,
        compress: { passes: 2, sequences: false, directives: false, keep_classnames: true, ...ARROWS },
        format: {
          beautify: true,
          indent_level: 2,
          comments: /[@#]__PURE__|@vite-ignore|webpackIgnore/,
          preserve_annotations: true,
        },
        sourceMap: true,
      });
      return { code, map };
    },
  },
});
