import { svelte } from '@sveltejs/vite-plugin-svelte';
import { svelteTesting } from '@testing-library/svelte/vite';

export default {
  plugins: [svelte(), svelteTesting()],
  build: { rolldownOptions: { input: ['index.html', 'components.html'] } },
};
