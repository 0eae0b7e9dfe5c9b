export default {
  build: { rolldownOptions: { input: ['index.html', 'components.html'], checks: { moduleLevelDirective: false } } },
};
