import vue from '@vitejs/plugin-vue';

export default {
  plugins: [vue({ template: { compilerOptions: { isCustomElement: (tag) => tag.startsWith('x-') } } })],
  build: { rolldownOptions: { input: ['index.html', 'components.html'] } },
};
