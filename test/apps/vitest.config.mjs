const project = (environment) => ({ test: { name: environment, environment, include: ['*.spec.js'] } });

export default { test: { projects: ['jsdom', 'happy-dom'].map(project) } };
