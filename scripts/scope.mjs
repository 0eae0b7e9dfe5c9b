// What a run covers: a sample of each kind, or with `--all` everything.

export const runsAll = () => Boolean(process.env.TEST_ALL);

/** The cases for this run. */
export const sampled = (always, onlyWithAll) => (runsAll() ? [...always, ...onlyWithAll] : always);

/** One app for each of the package's framework entries. */
export const appsWithComponents = () => sampled(['react-19', 'vue', 'svelte'], ['react-18']);
