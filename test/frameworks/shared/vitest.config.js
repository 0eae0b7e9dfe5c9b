export default {
  test: {
    projects: ['jsdom', 'happy-dom'].map((environment) => ({
      extends: './vite.config.js',
      test: { name: environment, environment, globals: true, include: ['dom.spec.*'] },
    })),
  },
};
