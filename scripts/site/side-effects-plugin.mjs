import { inRepository } from './repository.mjs';

/** A Vite plugin that keeps the site's own modules. The `sideEffects` list of the package would have them dropped. */
export const sideEffectsPlugin = () => ({
  name: 'site-side-effects',
  transform(code, id) {
    if (id.startsWith(inRepository('demo/')) && id.endsWith('.js')) return { code, moduleSideEffects: true };
  },
});
