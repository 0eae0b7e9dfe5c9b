export default defineNuxtConfig({
  css: ['x-popover-kit/cloak.css'],
  vue: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('x-') } },
});
