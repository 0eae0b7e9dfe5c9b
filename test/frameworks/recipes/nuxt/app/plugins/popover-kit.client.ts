export default defineNuxtPlugin(() => {
  onNuxtReady(() => import('x-popover-kit'));
});
