export default {
  build: {
    chunkSizeWarningLimit: 1000,
    rolldownOptions: { input: ['index.html', 'components.html'], checks: { moduleLevelDirective: false } },
  },
};
