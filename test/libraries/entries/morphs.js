export { default as alpineMorph } from '@alpinejs/morph';
export { default as Alpine } from 'alpinejs';
export { Idiomorph } from 'idiomorph';
export { default as morphdom } from 'morphdom';
