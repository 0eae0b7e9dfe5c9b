import '@awesome.me/webawesome/dist/components/button/button.js';

export { default as Sortable } from 'sortablejs';
